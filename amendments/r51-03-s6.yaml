id: r51-03-s6
title: Regulation No. 51, 03 series, Supplement 6
amends: r51-03-s5
source: ECE/TRANS/WP.29/2020/4
status: in_force
in_force: 2020-09-25
in_force_evidence: secondary
summary: The stationary result is a mean.
extensions: {paragraph: "11.12", from: 2021-09-25}
rules: r51/03/s6
replace:
  - production-factors
  - stationary-value
  - hidden-outlet
insert:
  - asep-stable-acceleration
  - reference-point
  - fixed-engine-speed
delete: [heavy-gear-warning]
rulings:
  Mode of the approval: The text lets a mode that is not on record be determined anew. A dossier then leaves
    production.same_mode out; a test that is known to be in another mode is invalid.
quantities:
  L_stationary_by_mode: {means: stationary level in each mode, unit: dB(A), reported: true}
