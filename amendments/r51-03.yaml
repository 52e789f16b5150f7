id: r51-03
title: Regulation No. 51, 03 series
amends: r51-asep-2011
source: 03 series of amendments
status: in_force
in_force: 2016-01-20
in_force_evidence: secondary
summary: The cap is 2.0 m/s² again; limits in three phases; PMR on the mass in running order; a table of precisions.
inherited_evidence: secondary
renumber:
  Annex 5: Annex 4
  Annex 6: Annex 5
  Annex 7: Annex 6
  Annex 10: Annex 7
  "11.4": "11.6"
series: {paragraph: "11.2.2", required_from: 2016-07-01}
rules: r51/03/base
replace:
  - asep-margin
  - asep-margin-not-locked
  - asep-urban-bound
  - asep-urban-method
  - production-allowance
  - phase
  - preparation
  - extra-load-limit
  - heavy-gaps
  - heavy-gear-selection
  - heavy-runs
  - target-speed-only
  - power-to-mass-ratio
  - rounding
  - series-hybrid-date
  - acceleration-cap from r51-02-s4
  - air-retest
  - site
  - stationary-positions
insert:
  - asep-change-up
  - asep-gaps
  - asep-levels
  - asep-sides
  - asep-statement
  - asep-type-limit
  - asep-van-exemption
  - change-up
  - microvan
  - microvan-date
  - heavy-change-up
  - heavy-gear-warning
  - heavy-gear-windows
  - heavy-gears-shown
  - heavy-no-engine-speed
  - heavy-not-locked
  - heavy-test-level
  - heavy-tests
  - heavy-transmission
  - standard-length
  - engine-not-at-rest
  - hidden-outlet
  - stationary-tachometer
  - line-tolerance
  - track-standard
without_ruling:
  - Partial power factor with two gears
  - Result
  - Highest engine speed
  - Level of the anchor
  - Reference gear 3
  - Series hybrid in time
  - Small N1
  - Weather instruments
rulings:
  Partial power factor with two gears: This holds whenever two gears are used, also where the faster is above the cap.
  Series hybrid in time: The date is held against that of the approval.
  Reading corrected for background: The table is read at the gap rounded to a whole decibel.
unconfirmed: [light-test-mass]
cite:
  # The instruments, the stationary test and compressed air
  calibration: Annex 3, 1.2
  certificates: Annex 3, 1.3
  air-scope: "6.2.1.1"
  free-field: Annex 5, 1
  No stationary test: "6.2.1.1"
quantities:
  air_readings_due: {means: readings that a retest of compressed air still needs}
