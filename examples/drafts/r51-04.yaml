# An invented 04 series, which no one has proposed.
id: r51-04
title: Regulation No. 51, 04 series (an example)
amends: r51-03-s9
summary: A fourth phase for cars, and a cap of 2.5 m/s².
in_force: 2028-07-01
extensions: {paragraph: "11.17", from: 2031-07-01}
set:
  cap: 2.5
replace: [limit-table]
insert: [phase-4]
