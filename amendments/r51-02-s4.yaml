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
forms:
  method-b:
    title: Vehicle and test data, Method B
    source: UN Regulation No. 51; items numbered as in Annex 9 of ECE/TRANS/WP.29/2006/31
    when: [pass_by, L_urban or L_final, no production]
    items:
      - {item: 1, label: Make, value: details.make}
      - {item: 2, label: Vehicle type, value: details.type}
      - {item: 2.1, label: "Maximum mass, with any semi-trailer", value: vehicle.max_laden_mass_kg}
      - {item: 3, label: Manufacturer and address, value: [details.manufacturer, details.manufacturer_address]}
      - {item: 4, label: Manufacturer's representative and address, value: details.representative}
      - {item: 5, heading: Engine}
      - {item: 5.1, label: Manufacturer, value: details.engine_manufacturer}
      - {item: 5.2, label: Type, value: details.engine_type}
      - {item: 5.3, label: Model, value: details.engine_model}
      - {item: 5.4, label: Rated power, value: "{vehicle.rated_power_kw}[ at {vehicle.rated_speed_rpm}]"}
      - {item: 5.5, label: Kind of engine, value: vehicle.propulsion}
      - {item: 5.6, label: Two-stroke or four-stroke, value: details.engine_cycle}
      - {item: 5.7, label: Capacity, value: vehicle.engine_capacity_cm3}
      - {item: 6, label: Transmission, value: vehicle.gearbox}
      - {item: 6.1, label: Number of gears, value: vehicle.forward_gears}
      - {item: 7, heading: Equipment}
      - {item: 7.1, heading: Exhaust silencer}
      - {item: 7.1.1, label: Manufacturer or agent, value: details.exhaust_silencer_manufacturer}
      - {item: 7.1.2, label: Model, value: details.exhaust_silencer_model}
      - {item: 7.1.3, label: Type and drawing number, value: details.exhaust_silencer_type}
      - {item: 7.2, heading: Intake silencer}
      - {item: 7.2.1, label: Manufacturer or agent, value: details.intake_silencer_manufacturer}
      - {item: 7.2.2, label: Model, value: details.intake_silencer_model}
      - {item: 7.2.3, label: Type and drawing number, value: details.intake_silencer_type}
      - {item: 7.3, heading: Sound insulation}
      - {item: 7.3.1, label: "Parts, as the manufacturer defines them", value: details.insulation}
      - {item: 7.3.2, label: Manufacturer or agent, value: details.insulation_manufacturer}
      - {item: 7.4, heading: Tyres}
      - {item: 7.4.1, label: "Sizes, by axle", value: details.tyre_sizes}
      - {item: 8, heading: Measurements}
      - {item: 8.1, label: Vehicle length, value: vehicle.length_m in mm}
      - {item: 8.2, label: "Accelerator pressed, before line AA'", value: pass_by.pre_acceleration_m}
      - item: 8.2.1
        label: Engine speeds in gear i
        value: ["{n_aa} rpm at AA'", "{n_bb} rpm at BB'"]
        gear: pass_by.1
        rows: pass_by.runs
        where: test is not crs
        counted: true
        as: mean
      - item: 8.2.2
        label: Engine speeds in gear i+1
        value: ["{n_aa} rpm at AA'", "{n_bb} rpm at BB'"]
        gear: pass_by.2
        rows: pass_by.runs
        where: test is not crs
        counted: true
        as: mean
      - {item: 8.3, label: "Approval number of the tyre type; failing that:", value: details.tyre_type_approval}
      - {item: 8.3.1, label: Tyre manufacturer, value: details.tyre_manufacturer}
      - {item: 8.3.2, label: "Trade name, speed and load index, by axle", value: details.tyre_description}
      - {item: 8.3.3, label: "Tyre sizes, by axle", value: details.tyre_sizes}
      - {item: 8.3.4, label: "Tyre approval number, if any", value: details.tyre_approval}
      - {item: 8.4, heading: Sound level in motion}
      - {label: "Test result, L_urban", value: L_urban or L_final}
      - {label: "At full throttle, L_wot", value: L_wot_rep or L_final}
      - {label: "At constant speed, L_crs", value: L_crs_rep}
      - {label: "Partial power factor, kP", value: kP}
      - {item: 8.5, heading: Sound level at rest}
      - {label: Position and direction of the microphone, value: details.stationary_microphone}
      - {label: Test result, value: L_stationary}
      - {item: 8.6, heading: Sound level of compressed air}
      - {label: Service brake, value: L_source.service_brake, where: L_air}
      - {label: Parking brake, value: L_source.parking_brake, where: L_air}
      - {label: Pressure regulator, value: L_source.regulator, where: L_air}
      - {item: 9, label: Vehicle submitted for approval on, value: details.submitted_on}
      - {item: 10, label: Technical service that ran the tests, value: details.technical_service}
      - {item: 11, label: Date of its test report, value: details.report_date}
      - {item: 12, label: Number of its test report, value: details.report_number}
      - {item: 13, label: Place of the approval mark on the vehicle, value: details.approval_mark_position}
      - {item: 14, label: Place, value: details.place}
      - {item: 15, label: Date}
      - {item: 16, signature: Signature}
      - {item: 17, label: Enclosed drawings and list of noise-reducing parts, value: details.enclosures}
      - {item: 18, label: Grounds for an extension, value: details.extension_reason}
      - {item: 19, label: Remarks, value: details.remarks}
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
