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
cite:
  Engine speed of the anchor: Annex 9, Appendix 1, 3.2.4.4.2
  Expected sound of the power train: Annex 9, Appendix 1, 3.4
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
  - stationary-tachometer
  - stationary-target
  - stationary-value
  - Air reading
  - Air reading marked invalid
  - Air readings that do not settle
  - No air readings
  - Source of vented air
  - Too few air readings
  - Two air readings within 2 dB

  # The coast-by, indoor tests, and conditions that a dossier may state
  - acceleration-measures
  - air-positions
  - asep-stable-acceleration
  - coast-by-conditions
  - coast-by-line
  - coast-by-runs
  - conditioning-ways
  - diesel-hybrid
  - indoor
  - reference-point
  - surface-temperature
  - test-mode
  - tyre-other-track
  - vehicle-readiness

  # RD-ASEP
  - part-load-anchor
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

# From here on: what `rules audit --whole` needs to account for each paragraph of the consolidated text.
not_encoded:
  "3.4.2": Who may measure the tyres on another track. A dossier has no key for the laboratory or its witness.
  4.1; 4.2: The maker's lasting marks on the silencer's parts. They are inspected on the parts, and a dossier has no key for them.
  Annex 3, 2.2.3.4.1, footnote: Snow, traction and special tyres are left out on request. A dossier has no key for the request.
  Annex 3, Appendix 3, 2.4.4.2 (c): Windows and roof are closed in a coast-by. It is worded as a demand, but listed as advice.
  Annex 3, 2.2.2.4: The soundproofing that a vehicle without its body has to carry.
  Annex 8, 3; 4: The tyres' sound under torque, and a small room. ISO 362-3 has the method, and is not at hand.
  Annex 9, 1.1: That RD-ASEP is witnessed, and driven on the track of Annex 3 in like weather.
  Annex 9, 4.3, footnote: That tests on different tracks need papers on how little the tracks differ. A dossier has no key for them.
  Annex 9, 4.4: The speed and pedal travel that the authority sets for a run. The number of runs is checked.
  Annex 9, 4.5.1; 4.5.2: How an RD-ASEP run is driven, with no change up. A dossier marks one that went wrong as not valid.
slips:
  2.18; 11.9: The number is printed twice.
  "2.27": Its number closes 2.26.3, and its words stand under a second 2.26.
  Annex 3, Appendix 3, 2.1 bis: A supplement's wording for Annex 6, 2.1 is left over at the end of the appendix.
  Annex 8, 2.3 bis: Two paragraphs share the number.
  Annex 9, Appendix 1, 3.2.4.4.2: There is no 3.2.4.4.1.
nothing_to_check:
  "1": States the scope, which an edition's categories give.
  1, footnote: Says where ASEP and RD-ASEP are found; its 100 km/h only describes Annex 9.
  "2": Definitions.
  2.2.1.3; 2.3: Tell one vehicle type from another, which is settled before a dossier is drawn up.
  2.4; 2.4 (a); 2.6; 2.6 (l); 2.7: Define a mass and two dimensions, which the dossier states ready measured.
  2.8.1; 2.8.2: Define the power by another regulation's test, whose result the dossier states.
  2.11.2: Defines the point of a heavy vehicle at which its speeds are read.
  2.10; 2.14; 2.26.2: Define terms that Annex 3 uses.
  2.11, footnote; 2.18, footnote: Explain terms, or repeat an earlier footnote.
  3.1; 3.2.1; 3.2.2; 3.2.3; 3.2.4; 3.2.5: Say who applies, and which papers go with the application.
  3.3; 3.4.1; 3.5: Share out tasks among the manufacturer, the technical service and the authority.
  "4.3": Lets a part carry several approval numbers.
  5.1.1, footnote; 5.8, footnote: Concerns reports that are sent in by choice.
  5.2; 5.3; 5.4; 5.4.1; 5.4.2; 5.5; 5.6; 5.7; 5.8: The number, notice and mark that follow an approval.
  6.1.1; 6.1.2: Ask for a durable design in general words, with no figure and no test.
  6.2.1.2: Says into which papers the results go.
  7.1; 7.1.1; 7.1.2; 7.2; 7.3: How an authority handles a modification.
  8.1; 8.2: Refer to the 1958 Agreement's procedures, and say how often the authority inspects.
  9.1; 9.2; 10.1: What authorities do when an approval is withdrawn or production ends.
  11.1; 11.2.3; 11.2.4; 11.2.5; 11.3.3; 11.3.4; 11.4.3; 11.4.4; 11.5: >-
    Say which approvals a Contracting Party has to accept, or may still grant for itself, not what a vehicle has to meet.
  "11.7": Ended years before this edition.
  12.1; 12.2; 12.3: Concern the authorities and the laboratories that they name.
  Annex 1, 0.3, footnote; Annex 1, Appendix 2, 0.3, footnote; 1.2, footnote; 2, footnote; 2.2, footnote; 3, footnote: >-
    Say how to fill in a form.
  Annex 1, Appendix 2, 2.1.2.2, footnote; 2.3, footnote; 3.2.1.3, footnote; 4, footnote; 7.1, footnote: >-
    Say how to fill in a form.
  Annex 1; Annex 1, Appendix 2, 2.2; 3.2.2.1; 3.2.2.2: Entries of the forms.
  Annex 2; Annex 2, footnote: Examples of the approval mark.
  Annex 3, 2.1; 2.2.2.3; 3.2; 3.2.5.3; Annex 6, 1; Annex 7, 3.2: Introduce the paragraphs that follow.
  Annex 3, 3.2.1: Says into which form the results go.
  Annex 3, 3.2.5.3.1.6; Annex 3, Appendix 1, Figure 1; Figure 2; Figure 3a; Figure 3b; Figure 3c; Figure 3d: >-
    Drawings of positions that the paragraphs give in words.
  Annex 3, Appendix 1, Figure 4a; Figure 4b; Figure 4c; Figure 4d; Figure 4e; Figure 4f: >-
    Flow charts that restate the paragraphs, whose words the rules follow.
  Annex 3, Appendix 1, Figure 5a; Figure 5b; Figure 5c; Figure 5d; Figure 6: >-
    Flow charts that restate the paragraphs, whose words the rules follow.
  Annex 3, Appendix 2, Figure 7a; Figure 7b; Figure 7c; Annex 4, Appendix, Figure 2: >-
    Flow charts that restate the paragraphs, whose words the rules follow.
  Annex 7, Appendix 1: The form of the manufacturer's statement, which 6.2.3.3 demands.
  Annex 3, Appendix 3, 2.4; 2.4.1; 2.4.1 (a) to (b); 2.5.2.1: Say which vehicle may carry the tyres, and what then binds it.
  Annex 3, Appendix 3, 2.4.4.2; 2.4.4.2 (a) to (b): Advice on avoiding other sounds.
  Annex 3, Appendix 3, 5; 5.1.4.1, footnote; 5.1.6.3; Annex 9, Appendix 5: Entries of the forms.
  Annex 4, Appendix; Annex 4, Appendix, 3; 4; 7: Describe one apparatus for pulsation; any other with like results serves.
  Annex 8, 2.1: Describes the method, and allows stored data of the tyres.
  Annex 9, 1.3; 1.4; Annex 9, Appendix 1, 1; 2.8; 3.2; 3.9: Point to other paragraphs.
  Annex 9, 2; 2.1, footnote; 2.3; 2.4; Annex 9, Appendix 3: Definitions and symbols.
  Annex 9, 3.1; 3.2; 3.3; 3.3, footnote; 3.1, footnote: Allow for tracks on which not every run can be driven.
encoded_in:
  "2.8": rated-power
  "2.11.1": vehicle-class
  2.11.1 (a) to (c): reference-length
  "2.18.4": gear-selection
  Annex 1, Appendix 1; Annex 1, Appendix 1, 2.3.3: r51-03 declares the form addendum
  Annex 3, 4; 4.1; 4.1 (a) to (e); 4.2: r51-03 declares the form addendum, with a hybrid's data in its item 2.3
  "2.26.1": heavy-runs
  "2.26.3": asep-late-acceleration
  "5.1": limit-check
  "5.1.1": rd-asep
  5.1.1 (a) to (c): rd-asep-parameters
  6.2.3 (a) to (b): asep-n1-exemption
  6.2.3 (c): asep-van-exemption
  "6.3.1": silencer, silencer-conditioning
  8.1.1; 8.1.2: production-sampling
  "11.2.1": r51-03 requires the series from 1 July 2016
  "11.2.2": r51-03 leaves older approvals under the 02 series
  11.4.2; 11.4.5: phase
  11.8 (a) to (e): microvan
  "11.9": r51-03-s3 reaches extensions after those 18 months
  "11.10": r51-03-s4 reaches extensions from 1 May 2020
  "11.11": r51-03-s5 reaches extensions from 1 May 2020
  "11.12": r51-03-s6 reaches extensions after those 12 months
  "11.13": r51-03-s7 reaches no extension
  "11.14": r51-03-s8 reaches approvals first granted under Supplement 7

  Annex 3, 1.1: instruments, air-conditions; indoor takes the dossier's word for the check of an array at 50 km/h
  Annex 3, 1.2; 2.1.3.2.2; 2.1.3.2.3: air-conditions
  Annex 3, 2.1.3.2.4: air-readings
  Annex 3, 2.2.2.2: vehicle-class, extra-load-limit; target-mass has the 50 kg/kW, and the 0.95 and 1.05 as a tolerance
  Annex 3, 2.2.2.3.4: extra-load-limit
  Annex 3, 2.2.3.5; 2.2.3.6: preparation
  Annex 3, 3.1.2.1: test-speed; measured-past-bb takes the dossier's word for the 20 m
  Annex 3, 3.1.2.1.2; 3.1.2.1.4; 3.1.2.2; 3.1.2.2.1; 3.1.3.4.1; 3.1.3.4.2; Annex 6, 2.1: vehicle-class
  Annex 3, 3.1.2.1.2.2: acceleration, asep-late-acceleration; the formula with the 20 is that of 3.1.2.1.2.1
  Annex 3, 3.1.2.1.2.4: low-power-bound; target-accelerations takes a_urban, with its 0.63 and 0.09, from 3.1.2.1.2.3
  Annex 3, 3.1.2.1.3: partial-power-factor, vehicle-class
  Annex 3, 3.1.2.1.4.1 (a) to (c): gear-selection, acceleration-cap
  Annex 3, 3.1.2.1.4.1 (d): engine-speed-ceiling, engine-speed-check, next-gear, speed-steps, test-speed
  Annex 3, 3.1.2.1.4.1 (e): gear-selection, acceleration-cap
  Annex 3, 3.1.2.1.4.2 (a): not-locked, acceleration-cap
  Annex 3, 3.1.2.1.4.2 (b): not-locked-ceiling, speed-steps
  Annex 3, 3.1.2.1.5: measured-past-bb and driving take the dossier's word for the 20 m, 5 m and 2.5 m
  Annex 3, 3.1.2.2: rounding
  Annex 3, 3.1.2.2.1.1 (a) to (f): heavy-gear-selection takes 35, 30 and 40 km/h from the target speed and its range
  Annex 3, 3.1.2.2.1.2 (a) to (f): heavy-not-locked
  Annex 3, 3.1.2.2.1.3 (a) to (c): heavy-no-engine-speed
  Annex 3, 3.1.3.1: background, measured-past-bb, vehicle-class; driving takes the dossier's word for the 5 m
  Annex 3, 3.1.3.4.1.2: low-power-bound; partial-power-factor reaches kP = 0 through a maximum
  Annex 3, 3.2.2: instruments
  Annex 3, 3.2.3.1; 3.2.5.2: stationary-positions
  Annex 3, 3.2.5.3.1.1: stationary-positions; which of two positions is taken, as at 90°, is not checked
  Annex 3, 3.2.5.3.1.2: stationary-positions, whose rule for 3.2.5.3.1.3 has the 0.3 m
  Annex 3, 3.2.5.3.2.2: stationary-readings, whose rules for 3.2.5.3.2.3 have the 3 % and the 1 second
  Annex 3, 3.2.6.1: stationary-value; 72.5 as 73 and 72.4 as 72 are examples of its rounding
  Annex 3, 3.2.6.2: stationary-value
  Annex 3, Appendix 2, 1: tyre-correction, vehicle-class
  Annex 3, Appendix 2, 2; 2.1 (a) to (c); 2.2; 2.3; 3; 3.1; 3.2.5; 3.4: tyre-correction
  Annex 3, Appendix 2, 2.4: cold-test; tyre-sound counts colder air as 0 °C
  Annex 3, Appendix 2, 3.2.1: tyre-sound, which takes each run's own speed; 50 km/h is the usual one
  Annex 3, Appendix 2, 3.2.2 (a) to (c); 3.3.2; 3.3.2 (a) to (c); 3.3.3: tyre-sound
  Annex 3, Appendix 2, 3.3.4 (a) to (b): tyre-fallback
  Annex 3, Appendix 3, 2.1 bis; 2.1 bis (a) to (b): production-gears, light-test-mass, vehicle-class
  Annex 3, 2.1.2; 2.1.2 (a) to (f); 2.1.3.1.1; 2.1.3.1.3; 2.1.3.1.4; 3: indoor
  Annex 3, 2.1.3.1.2: indoor, weather-bounds
  Annex 3, 2.2.3.4.2: vehicle-readiness takes the dossier's word for the 100 km
  Annex 3, Appendix 1, Table 1: vehicle-class; part-load-anchor has the exponent 0.5 as a square root
  Annex 3, Appendix 2, 4.1 (a) to (c); 4.3.2; 4.5: tyre-other-track
  Annex 3, Appendix 2, 4.3.1: tyre-other-track, which takes each run's own speed; 50 km/h is the usual one
  Annex 3, Appendix 3, 1; 1.1: instruments
  Annex 3, Appendix 3, 2.1: site, track-standard
  Annex 3, Appendix 3, 2.2: coast-by-runs, weather-bounds; coast-by-line counts colder air as 0 °C
  Annex 3, Appendix 3, 2.4.2; 2.4.4.1; 2.4.4.1 (a) to (e); 2.5.3.1; 2.5.3.2: coast-by-conditions
  Annex 3, Appendix 3, 2.5.1: tyre-coast-by; coast-by-conditions takes the dossier's word for the 100 km
  Annex 3, Appendix 3, 2.5.4: coast-by-conditions takes the dossier's word for the 10 min
  Annex 3, Appendix 3, 3.1: coast-by-conditions takes the dossier's word for the 1 km/h
  Annex 3, Appendix 3, 4: coast-by-runs
  Annex 3, Appendix 3, 4.2: tyre-sound
  Annex 3, Appendix 3, 4.3: coast-by-line, whose rule for 3.2 asks for the 6 readings
  Annex 4, 1.2.1; 1.2.3 (a) to (f); 1.3.1; 1.3.4: conditioning-ways
  Annex 4, 1.2.3: conditioning-ways takes the dossier's word for the 5, 10, 15 and 30 minutes of each 6 hours
  Annex 4, 1.3.6: conditioning-ways
  Annex 7, 5.4: reference-bound, where the 3,500 kg only ends the category N1
  Annex 8; Annex 8, 1 (a) to (d); 2.3; 2.3 (a) to (b); 2.3 bis: indoor
  Annex 8, 4, footnote: asep-other-track
  Annex 9, 1.2: rd-asep takes the dossier's word for the 75 dB, as vehicle.sound_enhancement
  Annex 9, 4.3: rd-asep-runs, which holds the speed and the acceleration against 0, and so the performance too
  Annex 9, 4.5.3: rd-asep-readings takes the dossier's readings as made up to 20 m past BB'
  Annex 9, 5.3; 5.4: rd-asep
  Annex 9, Appendix 1, 2.2.1; 3.2.3.1.1; 3.2.3.1.2; 3.2.4.1.1; 3.2.4.1.2: rd-asep-anchor
  Annex 9, Appendix 1, 2.2.1.2: rd-asep-anchor, test-speed
  Annex 9, Appendix 1, 2.7: rd-asep-reference-levels, whose sum of levels has the 10 and the 0.1; 2.7 is a formula's name
  Annex 9, Appendix 1, 3.1: rd-asep-expected
  Annex 9, Appendix 1, 3.2.3.2.1; 3.2.3.3.1; 3.2.3.4.1: rd-asep-hybrids takes the engine speed for 50 km/h or 2.0 m/s² as stated
  Annex 9, Appendix 1, 3.2.3.4.2; 3.2.4; 3.2.4.2.2; 3.2.4.3.2; 3.2.4.4.2; 3.2.4.4.3: rd-asep-hybrids
  Annex 9, Appendix 1, 3.2.5: rd-asep-low-power, low-power-bound
  Annex 9, Appendix 1, 3.6.1.1: rd-asep-readings; the 50 % to 80 % of S are only advice
  Annex 9, Appendix 1, 3.6.3.1: rd-asep-readings
  Annex 9, Appendix 2: rd-asep-parameters, test-speed, speed-steps
  Annex 9, Appendix 4; Annex 9, Appendix 4, 2.4; 2.5; 2.6; 2.7: rd-asep-reference-levels
  Annex 9, Appendix 4, 3.2.1; 3.2.2; 3.6.3.1: rd-asep-readings
  Annex 9, Appendix 4, 3.2.3.2.2; 3.2.3.3.2; 3.2.3.4.2; 3.2.4.2.2; 3.2.4.3.1; 3.2.4.3.2; 3.2.4.4.3: rd-asep-hybrids
  Annex 9, Appendix 4, 3.2.4.4.2: rd-asep-hybrids, rd-asep-model
  Annex 9, Appendix 4, 3.2.5.1; 3.2.5.2.1; 3.2.5.2.2: rd-asep-low-power
  Annex 9, Appendix 4, 3.3; 3.5; 3.6.2; 3.6.3.2; 3.6.3.3; 3.7; 3.8: rd-asep-expected
  Annex 9, Appendix 4, 3.4: rd-asep-expected, rd-asep-model
  Annex 4, 1; 1 (a) to (b): silencer-conditioning
  Annex 6, 2: production-sampling
  Annex 6, 2.1 (a): production-gears, production-factors
  Annex 6, 2.1 (b): light-test-mass
  Annex 7: asep-scope
  Annex 7, 2.2: asep-runs, asep-series
  Annex 7, 2.3: asep-planning
  Annex 7, 2.4: asep-end-points has the 0.95 as 5 % below the ceiling
  Annex 7, 3.2.1: asep-slope, whose sums start at 1 and give dB for 1,000 min⁻¹
  Annex 7, 3.2.2: asep-slope caps the slope for 1,000 min⁻¹; asep-negative-slope holds it against 0
  Annex 7, 4.2.1 (a) to (f): asep-urban-method, whose 50 is the 50 km/h
  Annex 7, 5.1.1: reference-speed, reference-sound
  "2.24": >-
    acceleration, air-readings, asep-control-range, asep-end-points, asep-late-acceleration, asep-margin-not-locked,
    asep-points, asep-urban-bound, engine-speed-ceiling, gear-means, tyre-sound; the table only quotes the 5 %, 2.0 m/s²,
    3,500 kg and 20 °C of the paragraphs that it names, and 4.3 and 5.2 are references
numbers:
  1, footnote: "100"
  "2.2.1.2": 2 4
  "2.2.2.2": 2 4
  "2.4": "90"
  "2.6": "200"
  "2.11.1": "3500"
  "2.11.2": "3500"
  "2.15": "2"
  "2.18.4": 2 5
  "2.24": >-
    10 10 10 0.1 0.01 0.01 0.1 0.1 0.1 0.01 0.01 0.01 0.01 0.01 0.01 0.01 0.01 5 2 2 0.01 3500 10 10 2 3500 2 3500 0.1
    0.1 0.1 0.1 0.1 0.1 1 20 10 0.1 0.1 0.1 0.1 0.1 0.1 0.1 0.1 0.1 0.1 0.1 0.1 0.1 5.2 0.1 2 2 2 2
  "2.26": "3"
  "2.26.2": "3500"
  "5.1.1": 2023-07-01 12 60
  "5.2": "2"
  "6.2.1.1": "2800"
  "6.2.2": >-
    1 120 72 70 68 120 160 73 71 69 160 75 73 71 200 4 75 74 72 450 2.5 72 70 69 2.5 3.5 74 72 71 3.5 135 75 73 72 3.5
    135 75 74 72 150 76 74 73 150 250 78 77 76 250 80 78 77 2.5 72 71 69 2.5 74 73 71 135 77 75 74 135 78 76 75 150 79
    77 76 150 250 81 79 77 250 82 81 79
  "6.2.2.1": 2.5 850 2.5
  "6.2.2.2": 2 1 2
  "6.2.2.3": "2"
  "6.2.2.4": "2"
  "6.2.2.5": 2.5 660 35 1100 2.5
  "6.2.3": 0.15 660 35 850 40 2.5 850 40
  "8.2": "2"
  "11.2.1": "2016-07-01"
  "11.2.3": "2022-06-30"
  "11.2.4": "2022-07-01"
  "11.3.1": 2020-07-01 2022-07-01
  "11.3.3": 2022-06-30 2023-06-30
  "11.3.4": 2022-07-01 2023-07-01
  "11.4.1": 2024-07-01 2026-07-01
  "11.4.3": 2026-06-30 2027-06-30
  "11.4.4": 2026-07-01 2027-07-01
  "11.6": "2025-06-30"
  "11.7": "2019-06-30"
  "11.8": 2023-12-31 2.5 2.5 800 660 1495 300 1500
  "11.9": "18"
  "11.10": "2020-05-01"
  "11.11": "2020-05-01"
  "11.12": "12"
  "11.15": "5"
  Annex 1: 210 297
  Annex 1, 0.3, footnote: "123"
  Annex 1, Appendix 2, 0.3, footnote: "123"
  Annex 1, Appendix 2, 2.2, footnote: 75 90 2.2
  Annex 1, Appendix 2, 3.2.1.1: 4 2
  Annex 1, Appendix 2, 3.2.1.3, footnote: "3.1416"
  Annex 2: 8 2 8 33
  Annex 3, 1.1: 50 30
  Annex 3, 1.2: 2 0.5
  Annex 3, 1.3: 12 24
  Annex 3, 1.4: 2 0.5
  Annex 3, 1.5: 1 1 5 5
  Annex 3, 2.1.3.1.2: 5 40
  Annex 3, 2.1.3.2.1: 1.2 0.02
  Annex 3, 2.1.3.2.2: 5 40 5 60 5
  Annex 3, 2.1.3.2.3: "5"
  Annex 3, 2.1.3.2.4: 10 10 10 15 10 11 12 13 14 15 0.5 0.4 0.3 0.2 0.1 0
  Annex 3, 2.2.2.2: 0.9 1.2 0.9 1.2 50 0.95 1.05 75 5 2 2 2 2 2 3500 0.9 1.2 3500 50 0.9 1.1 3500 50 0.9 1.1
  Annex 3, 2.2.2.3.1: 2 50 5 75 0.75 0.75 0.75 0.75 0.75 5
  Annex 3, 2.2.2.3.3: 2 2 2 2 2
  Annex 3, 2.2.2.3.4: 2 2 2 2 2 2 75 0.75 0.75 0.75 2
  Annex 3, 2.2.3.4.1: "1.6"
  Annex 3, 2.2.3.4.2: 100 10
  Annex 3, 2.2.3.5: "2"
  Annex 3, 3.1.1: 2 10 0.05 10 0.05 2 4 7.5 0.05 1.2 0.02
  Annex 3, 3.1.2.1: 3500 20 50 1
  Annex 3, 3.1.2.1.1: "1000"
  Annex 3, 3.1.2.1.2: 3500 0 5 2.5
  Annex 3, 3.1.2.1.2.1: 3.6 3.6 20 4
  Annex 3, 3.1.2.1.2.2: 4 3.6 3.6 20 3.6 3.6 10
  Annex 3, 3.1.2.1.2.3: 0.63 0.09
  Annex 3, 3.1.2.1.2.4: 1.59 1.41 25 0.63 0.09 25
  Annex 3, 3.1.2.1.3: "3500"
  Annex 3, 3.1.2.1.4: "3500"
  Annex 3, 3.1.2.1.4.1: 5 2 2 2 2 2 2 2.5 40 40 50 80 2 2 2
  Annex 3, 3.1.2.1.4.2: 2 2.5 40 2
  Annex 3, 3.1.2.1.4.3: 2 2
  Annex 3, 3.1.2.1.5: 20 5 2.5 2
  Annex 3, 3.1.2.1.6: 50 1 1 25
  Annex 3, 3.1.2.2: 3500 4 10 0.1 3500 70 74 35 5 85 89 35 5
  Annex 3, 3.1.2.2.1: "3500"
  Annex 3, 3.1.2.2.1.1: 35 2 2 2 25 30 40 45 2
  Annex 3, 3.1.2.2.1.2: 2 25 35 35 45 2 2 25 30 40 45 2 5
  Annex 3, 3.1.2.2.1.3: 2 25 35 35 45 25 35 35 45
  Annex 3, 3.1.2.2.2: 5 2
  Annex 3, 3.1.3.1: 3500 0.1 3500 5 0.1
  Annex 3, 3.1.3.3: 4 4 2
  Annex 3, 3.1.3.4.1: "3500"
  Annex 3, 3.1.3.4.1.2: 4 0.1 1 2 0.1 0.01 0 25 1
  Annex 3, 3.1.3.4.2: 3500 0.1 1 2 0.1 1 2 2
  Annex 3, 3.2.4: "10"
  Annex 3, 3.2.5.1: "3"
  Annex 3, 3.2.5.3.1.1: 0.5 0.01 45 5 0.2 2 90
  Annex 3, 3.2.5.3.1.2: "0.3"
  Annex 3, 3.2.5.3.1.3: 2 0.3
  Annex 3, 3.2.5.3.1.4: 0.5 0.01 0.2
  Annex 3, 3.2.5.3.1.5: 0.2 0.2 0.5 0.2 0.5 0.2 0.5 0.2 0.5 0.2
  Annex 3, 3.2.5.3.2.1: 75 5000 3750 5000 7500 50 7500 5
  Annex 3, 3.2.5.3.2.2: 3 1 0.1
  Annex 3, 3.2.5.3.2.3: 3 1
  Annex 3, 3.2.6.1: 2 3 3 0.1 3 2 3 1 72.5 73 72.4 72
  Annex 3, 4.1: "2"
  Annex 3, Appendix 1, Figure 4b: "2"
  Annex 3, Appendix 1, Figure 4c: 2 2 1 2 2 2 1
  Annex 3, Appendix 1, Figure 4d: 2.5 40 1 1 50 50
  Annex 3, Appendix 1, Figure 4e: 2 2
  Annex 3, Appendix 1, Figure 4f: 2.5 95 40
  Annex 3, Appendix 1, Figure 5a: 25 30 40 45 2 2 2
  Annex 3, Appendix 1, Figure 5b: 25 30 5 25 35 40 45 35 45 2 2
  Annex 3, Appendix 1, Figure 5d: 25 35 35 45 35 45 2 3500 35 5 30 40 2 5 5 25 35 25 35 5 5 35 45 35 45
  Annex 3, Appendix 1, Table 1: 2 2 2 3.6 20 192.9 0.5 2 3500 3500
  Annex 3, Appendix 2, 1: "3500"
  Annex 3, Appendix 2, 2.4: 5 0 0 0
  Annex 3, Appendix 2, 3.2.1: "50"
  Annex 3, Appendix 2, 3.2.3: 20 3.4 3 15
  Annex 3, Appendix 2, 3.3.3: 20 3.4 3 15
  Annex 3, Appendix 2, 4.3.1: "50"
  Annex 3, Appendix 2, Figure 7b: 20 3.4 3.4 3 3 15 15
  Annex 3, Appendix 3, 2.2: 5 0
  Annex 3, Appendix 3, 2.4.3: 3.5 5
  Annex 3, Appendix 3, 2.5.1: 4 80 100
  Annex 3, Appendix 3, 2.5.2.2: 20 90
  Annex 3, Appendix 3, 2.5.4: "10"
  Annex 3, Appendix 3, 3.1: "1"
  Annex 3, Appendix 3, 3.2: 0.1 0.1 6
  Annex 3, Appendix 3, 3.3: 40 60
  Annex 3, Appendix 3, 4.1: "50"
  Annex 3, Appendix 3, 4.2: 20 3.4 3 15
  Annex 3, Appendix 3, 4.3: "6"
  Annex 3, Appendix 3, 4.4: "0.1"
  Annex 3, Appendix 3, 5.1.6.3: "3.5"
  Annex 3, Appendix 3, 2.1 bis: 3500 0.9 1.2
  Annex 4, 1: "3"
  Annex 4, 1.1: "10000"
  Annex 4, 1.1.1: 50 20
  Annex 4, 1.1.2: 2 2
  Annex 4, 1.1.3: 10 3
  Annex 4, 1.2.2: 6 6 12
  Annex 4, 1.2.3: 6 5 10 15 30 2 6
  Annex 4, 1.3.2: "2500"
  Annex 4, 1.3.3: 100 35 40 10
  Annex 4, 1.3.5: "75"
  Annex 4, 1.3.6: 50 75
  Annex 4, 1.3.8: "48"
  Annex 4, Appendix, 3: "40"
  Annex 4, Appendix, 4: 0.05 2.5
  Annex 4, Appendix, 7: 60 120 0.5
  Annex 5, 2: 2 1 2 1 2 3 4
  Annex 5, 3: "72"
  Annex 5, Appendix, Figure 1: 2 7 1.2
  Annex 6, 2.1: 3500 0.9 1.2
  Annex 6, 2.2: "2800"
  Annex 6, 3: 1 2
  Annex 7, 1, footnote: "1"
  Annex 7, 2.3: 20 5 2 0.222 0.9 70 80 70 80
  Annex 7, 2.4: 4 4 20 20 3 5 1.2 1.2 5 0.95 3 2 2 3
  Annex 7, 2.5.2: "0.1"
  Annex 7, 2.5.3: "0.01"
  Annex 7, 3.1: "2"
  Annex 7, 3.2.1: 4 1 1000 or 4 1 1000 1 1 1
  Annex 7, 3.2.2: 0.1 5 1000 0
  Annex 7, 3.3: 1000 1000 1
  Annex 7, 3.4: "2"
  Annex 7, 3.5: 3 2 2 3
  Annex 7, 4.2.1: 50 0.15 50
  Annex 7, 4.2.2: "3"
  Annex 7, 5.1.1: "61"
  Annex 7, 5.1.2: 50 1 61 61 61 1
  Annex 7, 5.2: 3 4 1.9 4 1.9
  Annex 7, 5.3.1: "61"
  Annex 7, 5.3.2: "1000"
  Annex 7, 5.4: 76 4 140 75 79 4 140 75 78 2000 78 2000 3500 79 1 2 1 150 2 150
  Annex 7, Appendix 1: 210 297
  Annex 8, 2.2: "10"
  Annex 8, 2.3: "2"
  Annex 8, 4, footnote: "1"
  Annex 9, 1.2: "75"
  Annex 9, 2.1, footnote: 75 2 66 7.5
  Annex 9, 4.3: 0 100 0 4 0 35 80
  Annex 9, 4.4: 25 10 3 10 15 15 15
  Annex 9, 4.5.1: 20 5 20
  Annex 9, 4.5.3: 2 20 0.1 0.1 10
  Annex 9, 4.5.4.1: "0.01"
  Annex 9, 4.5.4.2: "0.1"
  Annex 9, 5.2: 2 2
  Annex 9, 5.3: "2"
  Annex 9, 5.4: "2"
  Annex 9, Appendix 1, 2.2.1.1: "2"
  Annex 9, Appendix 1, 2.2.1.2: 4 0.1 0.1 10 0.1 50 0.1 10
  Annex 9, Appendix 1, 2.7: 1.1 2.7 1.1 10 10 10 0.1 10 0.1 10 0.1 10 or 1.1 2.7 1.1 10 10 100.1 100.1 100.1 10
  Annex 9, Appendix 1, 3.2.1: 1000 0.01
  Annex 9, Appendix 1, 3.2.2: 30 1000
  Annex 9, Appendix 1, 3.2.3.2.1: "50"
  Annex 9, Appendix 1, 3.2.3.3.1: "2"
  Annex 9, Appendix 1, 3.2.3.4.1: 50 2
  Annex 9, Appendix 1, 3.2.4.2.1: 30 1000
  Annex 9, Appendix 1, 3.2.4.3.1: 20 1000
  Annex 9, Appendix 1, 3.2.4.4.2: 30 1000 20 1000
  Annex 9, Appendix 1, 3.2.5: 25 25
  Annex 9, Appendix 1, 3.2.5.2.2: 30 1000
  Annex 9, Appendix 1, 3.6.1.1: 50 80
  Annex 9, Appendix 1, 3.6.3.2: "10"
  Annex 9, Appendix 2: >-
    50 50 50 40 40 40 90 90 95 20 20 20 40 40 40 60 60 60 115 85 115 5000 5000 5000 50 50 50 105 75 105 5000 5000 5000
    0.17 0.17 0.17 0.4 0.4 0.4
  Annex 9, Appendix 3: 0.1 0.1 0.1 0.1 10 10 0.01 0.1 2 0.1 2 0.1 2 10 2 0.1 2 0.1 2 10 1000 0.01 2 0.1
  Annex 9, Appendix 5: 51.03 10 11 12 13 14 15
