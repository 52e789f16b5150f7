id: r51-03-s1
title: Regulation No. 51, 03 series, Supplement 1
amends: r51-03
source: ECE/TRANS/WP.29/2016/4
status: in_force
in_force: 2016-10-08
in_force_evidence: secondary
summary: Each side is calculated to the end.
rules: r51/03/s1
replace: [sides]
