id: r51-03-s3
title: Regulation No. 51, 03 series, Supplement 3
amends: r51-03-s2
source: ECE/TRANS/WP.29/2018/7
status: in_force
in_force: 2018-10-16
in_force_evidence: secondary
summary: Ranges of test mass, a virtual two-axle vehicle, cold tests, a lower test speed, single ratios, summed power.
extensions: {paragraph: "11.9", from: 2020-04-16}
cite:
  Single ratio: Annex 3, 3.1.2.1.4.3
  Single ratio with several gears: Annex 3, 3.1.2.1.4.3
rules: r51/03/s3
replace:
  - bus-test-mass
  - light-test-mass
  - next-gear
  - off-centre-load
  - rated-power
  - series-hybrid-date
  - silencer-conditioning
  - single-ratio
  - slow-gear-below-cap
  - test-speed
insert:
  - cold-test
  - gear-i-on-record
  - measured-past-bb
  - production-claims
  - production-factors
  - production-gears
  - sound-enhancement
  - speed-steps
  - virtual-vehicle
confirm:
  - acceleration-cap
  - gear-selection
  - engine-speed-ceiling
  - engine-speed-check
  - extra-load-limit
  - target-mass
  - test-mass
  - Air too hot
  - Air too cold
  - ASEP applies
  - ASEP does not apply
  - Level of the anchor
  - Anchor
  - Anchor of gear i and below
  - Allowance in production
  - Limits in production
  - Height of the weather instruments
nothing_to_check:
  "1": States the scope.
  "2.27": Defines a term.
  "2.28": Defines a term.
  "3.3": Leaves the choice of a test vehicle to the technical service.
  Annex 1: Entries of the forms.
  Annex 3, 3.1.2.1.4: Points to flow charts.
  Annex 3, 3.1.2.2.1: Points to flow charts.
  Annex 4, Appendix: A flow chart.
encoded_in:
  "2.24": acceleration, virtual-vehicle
  Annex 3, 2.2.1: vehicle-class; target-mass has the 0.95 and the 1.05 as a tolerance
  Annex 3, 2.2.7.1: target-mass
  Annex 3, 2.2.7.4: extra-load-limit
  Annex 3, 3.1.2.1: driving, vehicle-class; measured-past-bb takes the dossier's word for the 20 m
  Annex 3, 3.1.2.1.4.1: test-speed
  Annex 3, 3.1.2.1.5: measured-past-bb and driving take the dossier's word for the 20 m, 5 m and 2.5 m
  Annex 4, 1: silencer-conditioning
  Annex 6, 2.1: light-test-mass, vehicle-class
  Annex 6, 3: production-allowance, production-sampling
