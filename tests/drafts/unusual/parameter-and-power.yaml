id: parameter-and-power
title: A draft for tests
amends: r51-03-s8
insert: [parameter-and-power]
