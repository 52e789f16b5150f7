id: by-place
title: A draft for tests
amends: r51-03-s8
insert: [by-place]
