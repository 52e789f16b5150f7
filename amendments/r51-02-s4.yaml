id: r51-02-s4
title: Regulation No. 51, 02 series, proposed Supplement 4
amends: r51-02
source: ECE/TRANS/WP.29/2006/31
status: proposal
summary: Method B, to be recorded beside Method A, and its form.
rules: r51/02/s4
insert:
  - acceleration
  - acceleration-cap
  - background
  - both-methods
  - bus-test-mass
  - calibration
  - certificates
  - driving
  - engine-speed-ceiling
  - engine-speed-check
  - extra-load-limit
  - final-level
  - four-readings
  - gear-control
  - gear-means
  - gear-selection
  - gear-to-try
  - gear-weighting
  - gearbox-claims
  - heavy-gaps
  - heavy-gear-selection
  - heavy-level
  - heavy-runs
  - heavy-targets
  - instruments
  - light-runs
  - light-test-mass
  - low-power
  - low-power-bound
  - masses
  - next-gear
  - not-locked
  - off-centre-load
  - partial-power-factor
  - power-to-mass-ratio
  - preparation
  - rated-power
  - readings-needed
  - reference-length
  - required-runs
  - rounding
  - side-mean
  - sides
  - silencer
  - silencer-conditioning
  - single-ratio
  - site
  - slow-gear-below-cap
  - stationary-modes
  - stationary-positions
  - stationary-readings
  - stationary-result
  - stationary-target
  - stationary-value
  - target-accelerations
  - target-mass
  - target-speed-only
  - test-mass
  - test-speed
  - unlike-runs
  - urban-level
  - valid-runs
  - vehicle-class
  - weather
  - weather-bounds
charts:
  acceleration:
    title: Acceleration by gear
    bars: {of: a_wot_test, marked: gears, mark: used}
    lines:
      - {at: a_urban, colour: grey, dashed: true}
      - {at: a_wot_ref}
      - {at: cap, colour: red, dashed: true}
nothing_to_check:
  "1": States the scope.
  "2": Defines terms, which the dossier's keys follow.
  Annex 9: A form, which reports fill in.
  Annex 10, 3.2.2: Refers to the instruments of 1.1.
  Annex 10, 3.2.5.3.1.1: Its case of a flow at 90° only chooses between two places for the microphone.
encoded_in:
  Annex 10, 2.1: background, whose table ends at 15 dB
  Annex 10, 2.2.4: preparation
  Annex 10, 2.2.5: preparation
  Annex 10, 3.1.2.1.2: vehicle-class
  Annex 10, 3.1.2.1.2.2: acceleration
  Annex 10, 3.1.2.1.2.4: target-accelerations, low-power-bound
  Annex 10, 3.1.2.1.3: partial-power-factor
  Annex 10, 3.1.2.1.6: test-speed
  Annex 10, 3.1.2.2: vehicle-class
  Annex 10, 3.1.2.2.1.1: heavy-targets
  Annex 10, 3.1.2.2.1.2: heavy-targets
  Annex 10, 3.1.2.2.2: driving, which takes the dossier's word for the 5 m
  Annex 10, 3.1.3.1: vehicle-class; partial-power-factor reaches kP = 0 through a maximum
  Annex 10, 3.1.3.2: vehicle-class
  Annex 10, 3.2.5.2: stationary-positions
  Annex 10, 3.2.5.3.1.2: stationary-positions
  Annex 10, 3.2.5.3.2.2: stationary-readings
