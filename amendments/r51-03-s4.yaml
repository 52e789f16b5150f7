id: r51-03-s4
title: Regulation No. 51, 03 series, Supplement 4
amends: r51-03-s3
source: ECE/TRANS/WP.29/2018/63
status: in_force
in_force: 2018-12-29
in_force_evidence: secondary
summary: A tolerance for the lines AA' and BB'; testing indoors; bounds on the acceleration under a measure.
extensions: {paragraph: "11.10", from: 2020-05-01}
rules: r51/03/s4
replace:
  - line-tolerance
insert:
  - acceleration-measures
  - indoor
delete: [outdoors]
