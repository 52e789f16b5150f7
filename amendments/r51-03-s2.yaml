id: r51-03-s2
title: Regulation No. 51, 03 series, Supplement 2
amends: r51-03-s1
source: ECE/TRANS/WP.29/2017/71
status: in_force
in_force: 2018-02-10
in_force_evidence: secondary
summary: ASEP is rewritten, with one anchor and new points, margins and bounds.
renumber:
  Annex 7, 2.5: Annex 7, 2.4
  Annex 7, 2.6: Annex 7, 2.5.2
  Annex 7, 4: Annex 7, 3.5
  Annex 7, 5.1: Annex 7, 5.2
  Annex 7, 5.2: Annex 7, 5.3.1
  Annex 7, 5.3: Annex 7, 5.4
  Annex 7, 6.1: Annex 7, 4.1
  Annex 7, 6.2: Annex 7, 4.2.1
cite:
  Reference run in another gear: Annex 7, 5.1.2
  Reference sound not assessed: Annex 7, 5.1
  asep-acceleration: Annex 7, 2.5.3
  asep-change-up: Annex 7, 2.5.1
  Gear that the runs leave out: Annex 7, 2.3
  Gear without ASEP runs: Annex 7, 2.3
  Margin of the L_urban method: Annex 7, 4.2.2
  Urban level within its bound: Annex 7, 4.2.2
rules: r51/03/s2
replace:
  - asep-margin-not-locked
  - asep-urban-bound
  - reference-bound
revise:
  reference-sound:
    replace:
      - Reference run off its speed
      - Reference sound measured
      - Reference sound calculated
      - Loud reference run that does not count
      - Reference sound within its bound
    insert:
      - Simulation in place of a loud measurement
      - Measurement that stands
      - Simulation alone
      - Methods that disagree
  asep-speed-limit:
    insert: [Speed limit of the lowest gear, Speed limit without locked gears]
    delete: [Speed limit of 80 km/h]
insert:
  - diesel-hybrid
  - asep-anchor-range
  - asep-end-points
  - asep-late-acceleration
  - asep-negative-slope
  - asep-other-track
  - asep-valid-gears
  - fast-reference-gear
  - reference-slope
delete: [asep-last-point, asep-second-anchor]
