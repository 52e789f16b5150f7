id: r41-03
title: Regulation No. 41, 03 series
regulation: r41
source: Regulation No. 41, Revision 1, Amendment 1
status: in_force
in_force: 2000-02-05
in_force_evidence: primary
summary: Motorcycles in motion and at rest, their limits, production, and the test track's surface.
rules: r41/03
categories: [L3]
without_vehicle: [track]
renumber: {"6.2.2": "6.2.1.3"}
insert:
  - declared-level from r51-02
  - motorcycle-approach
  - motorcycle-background
  - motorcycle-capacity
  - motorcycle-claims
  - motorcycle-dates
  - motorcycle-deduction
  - motorcycle-gears
  - motorcycle-instruments
  - motorcycle-limit-check
  - motorcycle-limit-table
  - motorcycle-preparation
  - motorcycle-production
  - motorcycle-raised-approach
  - motorcycle-readings
  - motorcycle-result
  - motorcycle-selector
  - motorcycle-silencer
  - motorcycle-site
  - motorcycle-speeds
  - motorcycle-stationary-positions
  - motorcycle-stationary-readings
  - motorcycle-stationary-result
  - motorcycle-stationary-target
  - motorcycle-third-gear
  - motorcycle-transmission
  - motorcycle-valid-runs
  - track-absorption
  - track-age
  - track-cores
  - track-design
  - track-guidance
  - track-texture
  - track-unlikely
  - track-upkeep
  - track-verdict
  - track-voids
  - full-throttle from r51-02
  - full-throttle-runs from r51-02
  - impossible-runs from r51-02
  - test-in-motion from r51-02
  - unlikely-data from r51-02
  - unlikely-figures from r51-02
  - vehicle-figures from r51-02
forms:
  motorcycle:
    title: Motorcycle and test data
    source: >-
      UN Regulation No. 41, 03 series. No text of its prescribed form was at hand, so the items and their numbers are
      passby's own.
    when: [method_a, result, no production]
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
      - {item: 6, label: Sound level at rest, value: "{L_stationary}[ at {n_stationary}]"}
      - {item: 7, label: Verdict on the tests in the dossier, value: verdict}
      - {item: 8, label: Technical service that ran the tests, value: details.technical_service}
      - {item: 9, label: Number of its test report, value: details.report_number}
      - {item: 10, label: Date of its test report, value: details.report_date}
      - {item: 11, label: Remarks, value: details.remarks}
      - {item: 12, label: Place, value: details.place}
      - {item: 13, label: Date}
      - {item: 14, signature: Signature}
  track:
    title: Documentation of the test surface
    source: Items numbered as in Annex 4 of UN Regulation No. 41, 03 series
    when: [track, no production]
    items:
      - {item: 6.1.1, label: Location, value: track.location}
      - {item: 6.1.2, heading: Materials}
      - {label: Binder, value: track.mix.binder}
      - {label: "Hardness of the binder, PEN", value: track.mix.binder_pen}
      - {label: Aggregate, value: track.mix.aggregate}
      - {label: Maximum theoretical density, value: track.mix.max_density_kg_m3}
      - {label: Thickness of the wearing course, value: track.layer_thickness_mm}
      - {label: "Grading curve: share that passes", rows: track.grading, as: list, value: "{passing_percent} at {size_mm}"}
      - {item: 6.1.3, label: Compaction, value: track.laying.compaction}
      - {item: 6.1.4, heading: Conditions during laying}
      - {label: Temperature of the mix, value: track.laying.mix_temperature_c}
      - {label: Air temperature, value: track.laying.air_temperature_c}
      - {label: Wind speed, value: track.laying.wind_speed_ms}
      - {item: 6.1.5, label: Laid on, value: track.laid_on}
      - {label: Contractor, value: track.contractor}
      - {item: 6.1.6, heading: Test results}
      - {item: 6.1.6.1, label: Residual voids, rows: track.cores, value: voids_percent}
      - {label: Mean, value: V_C}
      - item: 6.1.6.2
        label: Where these cores were drilled
        rows: track.cores
        where: voids_percent
        value: position or "not stated"
      - item: 6.1.6.3
        label: Sound absorption coefficient
        rows: track.cores
        value: ["lower band {alpha_low}", "upper band {alpha_high}", "both {absorption}"]
      - {label: Mean, value: alpha}
      - item: 6.1.6.4
        label: Where these cores were drilled
        rows: track.cores
        where: absorption_low or absorption_high
        value: position or "not stated"
      - {item: 6.1.6.5, label: "Texture depth, mean", value: TD}
      - {label: Number of measurements, value: track.texture_depth_mm.count}
      - {label: Standard deviation, value: TD_deviation}
      - {item: 6.1.6.6, label: Tested by, value: track.tested_by}
      - {label: Equipment, value: track.equipment}
      - {item: 6.1.6.7, label: Cores drilled on, value: track.cores_taken_on}
      - {label: Cores tested on, value: track.cores_tested_on}
      - {label: Texture measured on, value: track.texture_measured_on}
      - {item: 6.2, label: Requirements on the surface, value: outcome.track}
not_encoded:
  "6": Amendment 1 changes only parts of this paragraph, and the rest of its text is not at hand.
nothing_to_check:
  "2.2.2": Says what makes a type.
  "2.2.3": Says what makes a type.
  "2.3": Defines the exhaust system.
  "2.4": Says what makes a type of exhaust system.
  "2.5": Defines the parts of an exhaust system.
  "5.4.1": Lists the countries' numbers.
  "6.1.1": Deleted, and its number given to another paragraph.
  "6.1.2": Deleted.
  "6.1.3": Renumbered.
  "6.2.1.3": Points to the limits under their new annex number.
  "7": Concerns how authorities extend an approval.
  "12.1": Binds the Contracting Parties.
  "12.6": Binds the Contracting Parties.
  Annex 2: Shows examples of the approval mark.
  Annex 3, 1.5.1: Says what the communication form records.
  Annex 3, 2.5.1: Says what the communication form records.
  Annex 3, Appendix: Figures of the two sites.
  Annex 4, 1: States the annex's purpose.
  Annex 4, 3.2.1.2: The nominal 8 mm is judged by its tolerance.
  Annex 4, 3.2.2: >-
    The sieves of 0.063 mm and 2 mm define the fractions, and 60 and 80 divide the binder's grades. The 45 % of crushed
    sand, and 50.5 %, 40.2 % and 9.3 % of the aggregate, restate figures that the rules hold. The 8 mm is nominal, the
    10 mm is the band's, and the 100 % of crushed faces is part of what mix.sound_chippings states.
  Annex 4, 4.1: Its free patches of 200 by 300 mm are advice to the builder.
  Annex 4, 4.2: The dossier gives each core's coefficients for 400 to 800 Hz and for 800 to 1,600 Hz ready measured.
  Annex 4, 4.3: The patch test itself is that of ISO 10844:1994.
  Annex 4, 5.1: Its first 6 to 12 months describe how a surface ages, and demand nothing.
  Annex 4, 5.3: Says how much of a track has to be repaved.
encoded_in:
  "8": motorcycle-production
  "12.2": motorcycle-dates
  "12.5": motorcycle-dates
  Annex 3, 1.4.3.1.2.4: motorcycle-third-gear, which takes the 100 % as S itself
  Annex 3, 1.4.3.2.2.1: motorcycle-approach
  Annex 3, 2.2: motorcycle-instruments
  Annex 4, 6.1.1: track-upkeep
  Annex 4, 6.1.2: track-upkeep
  Annex 4, 6.1.3: track-upkeep
  Annex 4, 6.1.4: track-upkeep
  Annex 4, 6.1.5: track-age, track-upkeep
  Annex 4, 6.1.6: track-cores, track-absorption, track-texture, track-upkeep
