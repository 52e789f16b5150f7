id: r51-03-s5
title: Regulation No. 51, 03 series, Supplement 5
amends: r51-03-s4
source: ECE/TRANS/WP.29/2019/4/Rev.1
status: in_force
in_force: 2019-10-15
in_force_evidence: secondary
summary: ASEP's reference gear is 4 for manuals of six gears too; the anchor at part load.
extensions: {paragraph: "11.11", from: 2020-05-01}
rules: r51/03/s5
replace: [reference-gear]
insert: [part-load-anchor]
