id: r51-03-s7
title: Regulation No. 51, 03 series, Supplement 7
amends: r51-03-s6
source: E/ECE/324/Rev.1/Add.50/Rev.3/Amend.7
status: in_force
in_force: 2023-01-04
in_force_evidence: secondary
summary: A lower ceiling on the engine speed, the tyre correction, and RD-ASEP.
extensions: {paragraph: "11.13"}
renumber: {"Annex 3, 3.1.3.1": "Annex 3, 3.1.3.4.1.2"}
cite:
  # Light vehicles in motion
  Engine, drive and fans: Annex 3, 2.2.3.1
  Gears of the test: Annex 3, 3.1.3.4.1.2
  Mean speed at BB': Annex 3, 3.1.3.4.1.2
  More runs cannot help: Annex 3, 2.1.3.2.4
  Run in cold air: Annex 3, 2.1.3.2.2
  Run in hot air: Annex 3, 2.1.3.2.2
  Run in too much wind: Annex 3, 2.1.3.2.3
  Run marked invalid: Annex 3, 3.1.3.3
  Tread: Annex 3, 2.2.3.4.1
  Tyres: Annex 3, 2.2.3.4.1
  final-level: Annex 3, 3.1.3.4.1.2
  four-readings: Annex 3, 3.1.3.3
  light-test-mass: Annex 3, 2.2.2.2
  masses: Annex 3, 2.2.2.1
  readings-needed: Annex 3, 3.1.3.3
  side-mean: Annex 3, 3.1.3.4.1.2
  sides: Annex 3, 3.1.3.4.1.2
  test-mass: Annex 3, 2.2.2.1

  # Heavy vehicles in motion
  bus-test-mass: Annex 3, 2.2.2.2
  target-mass: Annex 3, 2.2.2.3.1
  Trucks are loaded to a target: Annex 3, 2.2.2.2
  Vehicle with more axles: Annex 3, 2.2.2.3.3
  Two-axle mass not stated: Annex 3, 2.2.2.3.3
  extra-load-limit: Annex 3, 2.2.2.3.1
  off-centre-load: Annex 3, 2.2.2.3.2
  virtual-vehicle: Annex 3, 2.2.2.3.4
  heavy-level: Annex 3, 3.1.3.4.2
  heavy-test-level: Annex 3, 3.1.3.4.2
  Readings of a test that counts: Annex 3, 3.1.3.3

  # The site, the weather and the stationary test
  Advice after a spoilt session: Annex 3, 2.1.3.2
  Air too cold: Annex 3, 2.1.3.2.2
  Air too hot: Annex 3, 2.1.3.2.2
  Too much wind: Annex 3, 2.1.3.2.3
  Weather record: Annex 3, 2.1.3.2
  Free field: Annex 3, 2.1.1
  Height of the weather instruments: Annex 3, 2.1.3.2.1
  Site: Annex 3, 2.1.3.2.1
  Track to the current standard: Annex 3, 2.1.1
  Track to another standard: Annex 3, 2.1.1
  Track's standard not stated: Annex 3, 2.1.1
  Reading marked invalid: Annex 3, 3.2.6.1
  Outlet that was measured: Annex 3, 3.2.6.1
  Three readings within 2 dB: Annex 3, 3.2.6.1
  Too few stationary readings: Annex 3, 3.2.6.1
  Stationary readings that do not settle: Annex 3, 3.2.6.1
  Value of an outlet: Annex 3, 3.2.6.1
  Stationary result: Annex 3, 3.2.7
  Cold room: Annex 3, 2.1.3.1.2
  Power train above the room's background: Annex 3, 2.1.3.2.4
  Power train with no background stated: Annex 3, 2.1.3.2.4
  background: Annex 3, 2.1.3.2.4
  cold-test: Annex 3, 2.1.3.2.2
  silencer: Annex 3, 2.2.3.7
  silencer-conditioning: Annex 3, 2.2.3.7
  stationary-modes: Annex 3, 3.2.6.3
  stationary-value: Annex 3, 3.2.6.3
  weather-bounds: Annex 3, 2.1.3.2
rules: r51/03/s7
replace:
  - rated-power
  - microvan-date
  - sound-enhancement
  - engine-speed-ceiling
  - series-hybrid-date
revise:
  instruments:
    replace: [Engine speed and road speed, Weather instruments]
    delete: [Road speed at single points]
  limit-check:
    replace: [Result, Result within the limit]
insert:
  - coast-by-conditions
  - coast-by-line
  - coast-by-runs
  - surface-temperature
  - tyre-other-track
  - vehicle-readiness
  - asep-uncorrected
  - gear-i-in-tolerance
  - no-gear-below-cap
  - not-locked-ceiling
  - sides-at-once
  - tyre-coast-by
  - tyre-doubt
  - rd-asep
  - rd-asep-anchor
  - rd-asep-expected
  - rd-asep-hybrids
  - rd-asep-low-power
  - rd-asep-model
  - rd-asep-number
  - rd-asep-parameters
  - rd-asep-readings
  - rd-asep-reference-levels
  - rd-asep-runs
  - tyre-correction
  - tyre-fallback
  - tyre-sound
delete: [gear-i-on-record]
charts:
  rd-asep:
    title: "RD-ASEP: each run against its expected level"
    points: {of: rd_asep.runs, x_label: run, y: L_TEST, bound: L_TEST_EXP, bound_label: expected}
rulings:
  "Case c: the first gear below the cap": Figure 4c also takes a gear at the cap itself; the prose, which is followed, does not.
  "Case d: the test speed has to be lowered": Where the runs cannot show the selection, the test is incomplete. At the
    lowered speed the selection starts again, as the prose says; Figure 4d would always use two gears.
secondary:
  - Figures of the dossier's own for the model
  - asep-van-exemption
