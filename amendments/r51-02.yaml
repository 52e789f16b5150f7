id: r51-02
title: Regulation No. 51, 02 series
regulation: r51
source: 02 series of amendments
status: in_force
in_force: 1995-04-18
in_force_evidence: secondary
summary: Method A and its limits, compressed air, the test track.
rules: r51/02/base
categories: [M1, M2, M3, N1, N2, N3]
renumber: {Annex 4: Annex 8}
insert:
  - air-conditions
  - air-limit
  - air-readings
  - air-result
  - air-retest
  - air-scope
  - declared-level
  - free-field
  - full-throttle
  - full-throttle-runs
  - impossible-runs
  - outdoors
  - method-a-approach
  - method-a-conditions
  - method-a-fast-car
  - method-a-heavy-gears
  - method-a-increases
  - method-a-light-gears
  - method-a-limit-check
  - method-a-limit-table
  - method-a-lowered-approach
  - method-a-readings
  - method-a-result
  - method-a-retest
  - method-a-transmission
  - method-a-valid-runs
  - test-in-motion
  - unlikely-data
  - unlikely-figures
  - vehicle-figures
  - motorcycle-claims from r41-03
  - production-not-encoded
  - track-absorption from r41-03
  - track-age from r41-03
  - track-cores from r41-03
  - track-design from r41-03
  - track-guidance from r41-03
  - track-texture from r41-03
  - track-unlikely from r41-03
  - track-upkeep from r41-03
  - track-verdict from r41-03
  - track-voids from r41-03
borrow_forms: {track: r41-03}
notes:
  - The text of the 02 series was not at hand, so its paragraph numbers are unconfirmed.
not_encoded:
  "8": The text of the 02 series' check of production is not at hand.
  Annex 3, 1: The text on Method A's instruments is not at hand; the bounds of Method B stand in.
  Annex 3, 2: The text on Method A's site and preparation is not at hand; the bounds of Method B stand in.
  Annex 3, 3.2: The text of the 02 series' own stationary test is not at hand.
