id: by-key-name
title: A draft for tests
amends: r51-03-s8
insert: [by-key-name]
