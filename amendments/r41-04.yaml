id: r41-04
title: Regulation No. 41, 04 series
amends: r41-03
source: Regulation No. 41, Revision 2
status: in_force
in_force: 2012-04-13
in_force_evidence: secondary
summary: A test in motion like Method B; limits by the PMR; a bound for the level under acceleration; ASEP.
rules: r41/04
inherited_evidence: secondary
supersedes: [{test: method_a, by: [pass_by, declared], from: 2014-01-01}]
# The text was not at hand, so a borrowed rule cites the nearest paragraph that is attested.
cite: {test-in-motion: "6"}
renumber:
  "3.2": "3"
  "6.2.1.3": "6.2.3"
  "6.3.2": "6"
  Annex 3, 1.5.3: Annex 3, 1.4
  Annex 10, 2.1: Annex 3, 1
  Annex 10, 3.1.2.1.2.1: Annex 3, 1.4
  Annex 10, 3.1.2.1.4: Annex 3, 1.3.3
  Annex 10, 3.1.2.1.4.1: Annex 3, 1.3.3.3.1.3
  Annex 10, 3.1.2.1.4.2: Annex 3, 1.3.3
  Annex 10, 3.1.3: Annex 3, 1.4
  Annex 10, 3.1.3.1: Annex 3, 1.4
replace:
  - motorcycle-claims
  - motorcycle-instruments
  - motorcycle-limit-check
  - motorcycle-limit-table
  - motorcycle-preparation
  - motorcycle-site
  - track-verdict
insert:
  - acceleration
  - asep-anchor
  - asep-control-range
  - asep-engine-speed
  - asep-further-runs
  - asep-limit-line
  - asep-planning
  - asep-points
  - asep-presumption
  - asep-readings
  - asep-result
  - asep-runs
  - asep-scope
  - asep-speeds
  - exhaust-modes
  - gear-selection
  - low-power
  - lowered-speed
  - motorcycle-runs
  - not-locked
  - power-to-mass-ratio
  - production-acceleration
  - readings-needed
  - reference-length
  - required-runs
  - rounding
  - second-gear-relief
  - side-mean
  - target-accelerations
  - test-mass
  - test-speed
  - urban-level
  - vehicle-class
  - weather-bounds
  - background from r51-02-s4
  - engine-speed-check from r51-02-s4
  - final-level from r51-02-s4
  - four-readings from r51-02-s4
  - gear-control from r51-02-s4
  - gear-means from r51-02-s4
  - gear-to-try from r51-02-s4
  - gear-weighting from r51-02-s4
  - gearbox-claims from r51-02-s4
  - next-gear from r51-02-s4
  - partial-power-factor from r51-02-s4
  - sides from r51-02-s4
  - unlike-runs from r51-02-s4
  - valid-runs from r51-02-s4
delete:
  - motorcycle-approach
  - motorcycle-background
  - motorcycle-capacity
  - motorcycle-dates
  - motorcycle-gears
  - motorcycle-raised-approach
  - motorcycle-readings
  - motorcycle-result
  - motorcycle-selector
  - motorcycle-speeds
  - motorcycle-third-gear
  - motorcycle-transmission
  - motorcycle-valid-runs
unconfirmed:
  - motorcycle-stationary-positions
  - motorcycle-stationary-readings
  - motorcycle-stationary-result
  - motorcycle-stationary-target
rulings:
  Partial power factor with two gears: kP has the formula of Regulation No. 51, which goes by a_wot_ref with two gears.
dated_notes:
  - from: 2017-02-09
    says: The 04 series is encoded as first published. From 2017-02-09 a supplement takes first gear out of ASEP.
  - from: 2019-10-15
    says: From 2019-10-15 a supplement fixes two further ASEP conditions, each a mean of three runs. It is not encoded.
settles: ["6"]
charts:
  acceleration:
    title: Acceleration by gear
    bars: {of: a_wot_test, marked: gears, mark: used}
    lines:
      - {at: a_urban, colour: grey, dashed: true}
      - {at: a_wot_ref}
  asep:
    title: "ASEP: each point against its limit line"
    points:
      of: asep.runs
      x: n_PP
      x_label: engine speed at PP′, rpm
      judged: dB(A)
      label: P{point}
      over_anchor: x
forms:
  motorcycle:
    title: Motorcycle and test data
    source: >-
      UN Regulation No. 41, from the 04 series. No text of its prescribed form was at hand, so the items and their numbers are
      passby's own.
    when: [pass_by, result, no production]
    items:
      - {item: 1, label: Make, value: details.make}
      - {item: 2, label: Type, value: details.type}
      - {item: 3, label: Manufacturer and address, value: [details.manufacturer, details.manufacturer_address]}
      - {item: 4, heading: The motorcycle}
      - {item: 4.1, label: Engine capacity, value: vehicle.engine_capacity_cm3}
      - {item: 4.2, label: Rated power, value: "{vehicle.rated_power_kw}[ at {vehicle.rated_speed_rpm}]"}
      - {item: 4.3, label: Transmission, value: [vehicle.gearbox, "{vehicle.forward_gears} gears"]}
      - item: 4.4
        label: Exhaust silencer
        value: [details.exhaust_silencer_manufacturer, details.exhaust_silencer_model, details.exhaust_silencer_type]
      - {item: 5, heading: Sound level in motion}
      - {item: 5.1, label: Gears of the test, value: gears}
      - {item: 5.2, label: Result, value: result}
      - {item: 5.3, label: Limit, value: limit}
      - {item: 5.4, label: Result in each exhaust mode, value: result_by_mode}
      - {item: 5.5, label: "Power-to-mass ratio, PMR", value: PMR}
      - {item: 5.6, label: "At full throttle, L_wot", value: L_wot_rep}
      - {item: 5.7, label: "At constant speed, L_crs", value: L_crs_rep}
      - {item: 5.8, label: "Partial power factor, kP", value: kP}
      - {item: 5.9, label: Additional sound emission provisions, value: asep}
      - {item: 6, label: Sound level at rest, value: "{L_stationary}[ at {n_stationary}]"}
      - {item: 7, label: Verdict on the tests in the dossier, value: verdict}
      - {item: 8, label: Technical service that ran the tests, value: details.technical_service}
      - {item: 9, label: Number of its test report, value: details.report_number}
      - {item: 10, label: Date of its test report, value: details.report_date}
      - {item: 11, label: Remarks, value: details.remarks}
      - {item: 12, label: Place, value: details.place}
      - {item: 13, label: Date}
      - {item: 14, signature: Signature}
not_encoded:
  "6.3": Of the further provisions only ASEP's runs are encoded; the rest of the text was not at hand.
quantities:
  mode: {means: exhaust mode whose values the report gives, reported: true}
  result_by_mode: {means: result in each exhaust mode, unit: dB(A), reported: true}
  m_ref: {means: kerb mass with the rider, unit: kg}
  v_usual: {means: test speed before any lowering, unit: km/h}
  v_error_max: {means: largest error of the road speed, unit: km/h}
  v_step: {means: test speed that the steps of a gear have reached, unit: km/h}
  a_wot_lowest: {means: acceleration of the lowest gear tried, unit: m/s², decimals: 2}
  L_wot_result: {means: level under acceleration at a whole decibel, unit: dB(A)}
  L_wot_max: {means: bound of the level under acceleration, unit: dB(A)}
  n_range: {means: range from idling to rated engine speed, unit: rpm}
  n_AA_ASEP: {means: "lowest engine speed of ASEP's control range", unit: rpm, decimals: 0}
  v_reach: {means: "speed at which a gear reaches ASEP's highest engine speed", unit: km/h, decimals: 1}
  v_BB_2: {means: speed at which P2 has to end, unit: km/h, decimals: 1}
  n_PP: {means: "engine speed at PP'", unit: rpm, decimals: 0}
  slope_below: {means: slope of the limit line below the anchor, unit: dB/1000 rpm}
