id: r51-03-s9
title: Regulation No. 51, 03 series, Supplement 9
amends: r51-03-s8
source: the English text of the 03 series, consolidated to Supplement 9
status: in_force
in_force: 2024-01-05
in_force_evidence: unconfirmed
summary: RD-ASEP is reported on a data sheet. No verdict changes.
extensions: {paragraph: "11.14", first_approved_from: 2023-01-04}
later_amendments: Supplements after 9 are not encoded; one may apply on this date.
confirm:
  # Limits and dates
  - derived-from-n1
  - limit
  - limit-check
  - limit-table
  - microvan
  - microvan-date
  - off-road
  - petrol-bus
  - phase
  - small-van
  - special-purpose

  # Light vehicles in motion
  - acceleration
  - acceleration-cap
  - change-up
  - driving
  - engine-speed-ceiling
  - engine-speed-check
  - final-level
  - four-readings
  - gear-control
  - gear-i-in-tolerance
  - gear-means
  - gear-selection
  - gear-to-try
  - gear-weighting
  - light-runs
  - light-test-mass
  - louder-cruising
  - low-power
  - low-power-bound
  - masses
  - measured-past-bb
  - next-gear
  - no-gear-below-cap
  - not-locked
  - not-locked-ceiling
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
  - sides-at-once
  - single-ratio
  - slow-gear-below-cap
  - sound-enhancement
  - speed-steps
  - standard-length
  - target-accelerations
  - test-mass
  - test-speed
  - tyre-coast-by
  - tyre-correction
  - tyre-doubt
  - tyre-fallback
  - tyre-sound
  - urban-level
  - valid-runs
  - vehicle-class

  # Heavy vehicles in motion
  - bus-test-mass
  - extra-load-limit
  - heavy-change-up
  - heavy-gaps
  - heavy-gear-selection
  - heavy-gear-windows
  - heavy-gears-shown
  - heavy-level
  - heavy-no-engine-speed
  - heavy-not-locked
  - heavy-runs
  - heavy-targets
  - heavy-test-level
  - heavy-tests
  - heavy-transmission
  - off-centre-load
  - target-mass
  - target-speed-only
  - Virtual vehicle with two axles

  # The site and the instruments
  - background
  - calibration
  - certificates
  - cold-test
  - instruments
  - line-tolerance
  - silencer
  - silencer-conditioning
  - track-standard
  - weather
  - weather-bounds
  - Height of the weather instruments
  - Microphones and lines
  - Site

  # The stationary test and compressed air
  - air-limit
  - air-result
  - air-retest
  - air-scope
  - engine-not-at-rest
  - fixed-engine-speed
  - hidden-outlet
  - stationary-modes
  - stationary-positions
  - stationary-readings
  - stationary-result
  - stationary-target
  - stationary-value
  - Air reading
  - Air reading marked invalid
  - Air readings that do not settle
  - No air readings
  - Source of vented air
  - Too few air readings
  - Two air readings within 2 dB

  # ASEP and production
  - asep-acceleration
  - asep-anchor
  - asep-anchor-range
  - asep-bounds
  - asep-change-up
  - asep-claims
  - asep-control-range
  - asep-declarations
  - asep-end-points
  - asep-gaps
  - asep-late-acceleration
  - asep-levels
  - asep-limit-line
  - asep-louder-cruising
  - asep-margin
  - asep-margin-not-locked
  - asep-method
  - asep-n1-exemption
  - asep-negative-slope
  - asep-other-track
  - asep-planning
  - asep-points
  - asep-presumption
  - asep-result
  - asep-runs
  - asep-scope
  - asep-series
  - asep-series-hybrid
  - asep-sides
  - asep-slope
  - asep-speed-limit
  - asep-statement
  - asep-type-limit
  - asep-uncorrected
  - asep-urban-bound
  - asep-urban-method
  - asep-valid-gears
  - asep-van-exemption
  - fast-reference-gear
  - production-allowance
  - production-claims
  - production-factors
  - production-gears
  - production-sampling
  - reference-bound
  - reference-gear
  - reference-slope
  - reference-sound
  - reference-speed
  - series-hybrid-date
