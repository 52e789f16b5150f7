id: by-extra
title: A draft for tests
amends: r51-03-s8
insert: [by-extra]
