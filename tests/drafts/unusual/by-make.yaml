id: by-make
title: A draft for tests
amends: r51-03-s8
insert: [by-make]
