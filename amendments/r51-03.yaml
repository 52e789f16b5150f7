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
  - extra-load-limit
  - heavy-gaps
  - heavy-gear-selection
  - target-speed-only
  - power-to-mass-ratio
  - rounding
  - series-hybrid-date
  - acceleration-cap from r51-02-s4
  - air-retest
  - site
revise:
  stationary-positions:
    replace: [Microphone at a horizontal outlet, Microphone at a vertical outlet, Outlets that share a position]
    insert: [Microphone far from a vertical outlet]
    delete: [Microphone at an outlet under the body]
  heavy-runs:
    replace: [Both targets apply, Heavy run without a gear among others]
    insert: [Heavy run without its speed, Heavy run without its engine speed, Heavy run in its gear, Runs of one test]
    delete: [Run off the target engine speed, Heavy run without its speeds, Heavy run that counts]
  preparation:
    replace: [Tyres]
    insert: [Tread]
insert:
  - air-positions
  - conditioning-ways
  - test-mode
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
unconfirmed: [light-test-mass]
cite:
  # The instruments, the stationary test and compressed air
  calibration: Annex 3, 1.2
  certificates: Annex 3, 1.3
  air-scope: "6.2.1.1"
  free-field: Annex 5, 1
  No stationary test: "6.2.1.1"
delete_forms: [method-b]
forms:
  addendum:
    title: Addendum to the communication form
    source: >-
      UN Regulation No. 51, 03 series; items numbered as in Annex 1, Appendix 1, consolidated to Supplement 9. Those with
      no number are from the communication form itself, and from Annex 3, 4.1.
    when: [pass_by, L_urban or L_final, no production]
    items:
      - {label: Approval number, value: details.approval_number}
      - {label: Make, value: details.make}
      - {label: Vehicle type, value: details.type}
      - {label: Category, value: vehicle.category}
      - {label: Manufacturer and address, value: [details.manufacturer, details.manufacturer_address]}
      - {label: Manufacturer's representative and address, value: details.representative}
      - {item: 1, heading: The vehicle}
      - {item: 1.1, heading: Engine or motor}
      - {item: 1.1.1, label: Who makes it, value: details.engine_manufacturer}
      - {item: 1.1.2, label: Its maker's code for it, value: details.engine_code or details.engine_type}
      - {item: 1.1.3, label: Rated power, value: "{vehicle.rated_power_kw}[ at {vehicle.rated_speed_rpm}]"}
      - {item: 1.1.4, label: "Turbo- or supercharger: make, type", value: details.pressure_charger}
      - {item: 1.1.5, label: "Air filter: make, type", value: details.air_filter}
      - item: 1.1.6
        label: "Intake silencer: make, type"
        value: [details.intake_silencer_manufacturer, details.intake_silencer_model, details.intake_silencer_type]
      - item: 1.1.7
        label: "Exhaust silencer: make, type"
        value: [details.exhaust_silencer_manufacturer, details.exhaust_silencer_model, details.exhaust_silencer_type]
      - {item: 1.1.8, label: "Catalytic converter: make, type", value: details.catalyst}
      - {item: 1.1.9, label: "Particulate filter: make, type", value: details.particulate_trap}
      - {item: 1.2, heading: Transmission}
      - {item: 1.2.1, label: Kind of transmission, value: details.transmission or vehicle.gearbox}
      - {item: 1.3, label: "Parts that reduce noise, outside the engine", value: details.insulation}
      - {item: 2, heading: Results}
      - {item: 2.1, label: "Level in motion, by Annex 3", value: result}
      - item: 2.1.1
        label: Mode in which it was driven
        value: mode or details.driving_mode
        rows: pass_by.runs
        counted: true
        as: list
      - {item: 2.2, label: "Level at rest, in each mode", value: "{L_stationary_by_mode or L_stationary}[ at {n_stationary}]"}
      - {item: 2.2.1, label: "Compressed air: service brake", value: L_source.service_brake, where: L_air}
      - {item: 2.2.2, label: "Compressed air: parking brake", value: L_source.parking_brake, where: L_air}
      - {item: 2.2.3, label: "Compressed air: pressure regulator", value: L_source.regulator, where: L_air}
      - {item: 2.3, heading: For checks in use of a hybrid whose engine cannot run at rest}
      - {item: 2.3.1, label: "Gear i, or the selector's position", value: gears.1 or details.selector_position}
      - {item: 2.3.2, label: Position of any operating switch at full throttle, value: details.operating_switch}
      - item: 2.3.3
        label: Accelerator pressed, before line AA'; for each gear, if they differ
        value: details.pre_acceleration_by_gear or pass_by.pre_acceleration_m
      - {label: Mean speed in gear i where full throttle begins, value: details.speed_at_full_throttle}
      - {item: 2.3.4, label: "L_wot in gear i, on the louder side", value: L_wot, gear: pass_by.1}
      - {item: 2.4, heading: Method}
      - {item: 2.4.1, label: Tested indoors, value: site.indoor}
      - {item: 3, label: Remarks, value: details.remarks}
      - {label: Technical service that ran the tests, value: details.technical_service}
      - {label: Date of its test report, value: details.report_date}
      - {label: Number of its test report, value: details.report_number}
      - {label: Grounds for an extension, value: details.extension_reason}
      - {label: Place, value: details.place}
      - {label: Date}
      - {signature: Signature}
  asep-declaration:
    title: Declaration on the additional sound emission provisions
    source: UN Regulation No. 51, 03 series; after Annex 7, Appendix 1
    when: [asep is pass or deemed, verdict is compliant or incomplete, result, limit, no production]
    statements:
      - >-
        We, {details.manufacturer}, declare that the vehicle type named below meets paragraph 6.2.3 of UN Regulation
        No. 51, 03 series.
      - We have assessed the type's sound emission adequately, and we declare this in good faith.
    items:
      - {label: Manufacturer, value: details.manufacturer}
      - {label: Vehicle type, value: details.type}
      - {label: Date}
      - {label: Authorised representative, value: details.signatory}
      - {signature: Signature of the representative}
quantities:
  air_readings_due: {means: readings that a retest of compressed air still needs}
