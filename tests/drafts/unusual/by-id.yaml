id: by-id
title: A draft for tests
amends: r51-03-s8
insert: [by-id]
