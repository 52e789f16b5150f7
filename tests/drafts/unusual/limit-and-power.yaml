id: limit-and-power
title: A draft for tests
amends: r51-03-s8
insert: [limit-and-power]
