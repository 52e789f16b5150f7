id: limit-and-mass
title: A draft for tests
amends: r51-03-s8
insert: [limit-and-mass]
