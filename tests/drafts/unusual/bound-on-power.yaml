id: bound-on-power
title: A draft for tests
amends: r51-03-s8
insert: [bound-on-power]
