id: r117-04-s1
title: Regulation No. 117, 04 series, Supplement 1
regulation: r117
source: the English text of the 04 series, consolidated to Supplement 1
status: in_force
summary: The rolling sound of tyres in a coast-by test, its limits, and conformity of production.
rules: r117/04
without_vehicle: [tyre, coast_by]
notes:
  - Only rolling sound is judged, whatever the date. Wet grip, rolling resistance, snow and ice are not.

sections:
  tyre:
    means: the tyre type under test
    keys:
      tyre_class: {means: tyre class, words: [C1, C2, C3], label: class}
      use: {means: category of use, words: [normal, snow, special], headers: [category of use]}
      width_mm:
        means: nominal section width
        unit: mm
        possible: [50, 1500]
        likely: [100, 500]
        headers: [section width, nominal section width]
        optional: true
      reference_load_kg: {means: reference load Q_r, unit: kg, possible: [10, 20000], headers: [Qr], optional: true}
      reference_pressure_kpa:
        means: reference pressure P_r; for classes C2 and C3
        unit: kPa
        possible: [50, 2000]
        headers: [Pr]
        optional: true
      severe_snow: {means: classified for severe snow conditions, type: flag, absent_is_false: true, headers: [3PMSF]}
      extra_load: {means: extra load or reinforced, type: flag, absent_is_false: true, headers: [reinforced, XL]}
      traction: {means: traction tyre, type: flag, absent_is_false: true}

tests:
  coast_by:
    means: the coast-by test of a tyre
    clause: "6.1"
    keys:
      wheelbase_m: {means: wheelbase of the test vehicle, unit: m, possible: [0.5, 15], optional: true}
      correct_on_mean: {means: correct on the mean surface temperature, type: flag, absent_is_false: true}
    tables:
      wheels:
        means: the tested tyres
        keys:
          load_kg: {means: test load Q_t, unit: kg, possible: [1, 20000], headers: [Qt, test load]}
          pressure_kpa: {means: test pressure P_t, unit: kPa, possible: [10, 2000], headers: [Pt, test pressure]}
      runs:
        means: the runs
        keys:
          speed_kmh: {means: speed at PP', unit: km/h, possible: [1, 250], headers: [<speed>, <speed> + <pp>]}
          surface_temperature_c:
            means: temperature of the test surface
            unit: °C
            label: surface
            possible: [-60, 100]
            headers: [surface, surface + <temperature>, track + <temperature>, road + <temperature>, Fahrbahntemperatur]
          left_db:
            means: level on the left
            unit: dB(A)
            possible: [10, 150]
            likely: [50, 100]
            headers: [<left level>]
            optional: true
          right_db:
            means: level on the right
            unit: dB(A)
            possible: [10, 150]
            likely: [50, 100]
            headers: [<right level>]
            optional: true
          valid: {means: false if the run was spoilt, type: flag, optional: true}

facts:
  RollingPoint:
    means: a point of the regression
    keys:
      run: {means: the run's number, type: whole}
      side: {means: the side, type: text}
      tau: {means: logarithm of the speed over V_ref}
      level: {means: corrected level, unit: dB(A)}

quantities:
  L_R: {means: rolling sound level at the reference speed, unit: dB(A), decimals: 1, reported: true}
  result: {means: result, unit: dB(A), reported: true}
  limit: {means: limit, unit: dB(A), reported: true}
  limit_production: {means: limit with the allowance for production, unit: dB(A)}
  production_allowance: {means: allowance for production, unit: dB(A)}
  instrument_allowance: {means: deduction for the instruments' inaccuracy, unit: dB(A)}
  V_ref: {means: reference speed, unit: km/h}
  V_min: {means: lowest test speed, unit: km/h}
  V_max: {means: highest test speed, unit: km/h}
  P_r: {means: reference pressure, unit: kPa}
  P_min: {means: lowest test pressure, unit: kPa, decimals: 1}
  P_max: {means: highest test pressure, unit: kPa, decimals: 1}
  theta_ref: {means: reference temperature of the surface, unit: °C}
  theta_mean: {means: mean surface temperature, unit: °C, decimals: 2}
  theta: {means: temperature that a run is corrected for, unit: °C, decimals: 1}
  K: {means: temperature coefficient, unit: dB(A)/°C, decimals: 2}
  L_i: {means: corrected level, unit: dB(A), decimals: 2}
  slope: {means: slope of the regression line, unit: dB(A), decimals: 1}

insert:
  - rolling-conditions
  - rolling-correction
  - rolling-declared
  - rolling-limit-check
  - rolling-limit-table
  - rolling-loads
  - rolling-pressures
  - rolling-readings
  - rolling-regression
  - rolling-speeds

charts:
  regression:
    title: Corrected levels and their regression line
    when: [L_R]
    points:
      of: coast_by.runs
      x: speed_kmh
      x_label: speed, km/h
      y: [L_i]
      y_label: level at the reference temperature, dB(A)
      logarithmic: x
      regression: true
      marks: [{x: V_ref, y: L_R}]

forms:
  tyre:
    title: Test report on a tyre's rolling sound
    source: >-
      UN Regulation No. 117, 04 series; items numbered as in Annex 3, Appendix 1. Items 9 and 10 of Part 1 stand last,
      so that the signature closes both parts.
    when: [coast_by, L_R, no production]
    items:
      - {heading: "Part 1: the report"}
      - {item: 1, label: Technical service or approval authority, value: details.technical_service}
      - {item: 2, label: Manufacturer and address, value: [details.manufacturer, details.manufacturer_address]}
      - {item: 3, label: Number of the report, value: details.report_number}
      - {item: 4, label: Make and type, value: [details.make, details.type]}
      - {item: 5, label: Class, value: tyre.tyre_class}
      - {item: 6, label: Use, value: tyre.use}
      - {item: 6.1, label: For severe snow, value: tyre.severe_snow or "no"}
      - {item: 6.2, label: For traction, value: tyre.traction or "no"}
      - {item: 7, label: "Result, by Annex 3, 4.4", value: "{result} at {V_ref}"}
      - {item: 8, label: Remarks, value: details.remarks}
      - {heading: "Part 2: the test"}
      - {item: 1, label: Tested on, value: test_date}
      - {item: 2, label: "The vehicle: make, model, year and any changes", value: details.test_vehicle}
      - {item: 2.1, label: Its wheelbase, value: coast_by.wheelbase_m in mm}
      - {item: 3, label: Where the track lies, value: details.track_location}
      - {item: 3.1, label: "Certified to ISO 10844:2014 on", value: details.track_certified_on}
      - {item: 3.2, label: Certified by, value: details.track_certified_by}
      - {item: 3.3, label: How it was certified, value: details.track_certification}
      - {item: 4, heading: The tyres}
      - {item: 4.1, label: Size, value: details.tyre_sizes}
      - {item: 4.2, label: Load index and speed symbol, value: details.service_description}
      - {item: 4.3, label: Reference pressure, value: P_r or tyre.reference_pressure_kpa}
      - {item: 4.4, label: Load and cold pressure, rows: coast_by.wheels, value: [load_kg, pressure_kpa]}
      - {label: "Loads as shares of the reference load, %", value: details.load_shares}
      - {item: 4.5, label: Width code of the rim, value: details.rim_width_code}
      - {item: 4.6, label: Kind of thermometer, value: details.temperature_sensor}
      - item: 5
        label: Runs that count, with speed, surface temperature and levels
        rows: coast_by.runs
        where: L_i
        value: [speed_kmh, surface_temperature_c, "left {left_db}", "right {right_db}"]
      - label: Their levels, corrected for the surface's temperature
        rows: coast_by.runs
        value: ["left {L_i.left}", "right {L_i.right}"]
      - {label: Direction of each run, value: details.directions}
      - {label: Air temperature, value: conditions.air_temperature_c}
      - {item: 5.1, label: Slope of the regression, value: slope}
      - {item: 5.2, label: "Level by Annex 3, 4.3", value: L_R}
      - {heading: "Part 1, concluded"}
      - {item: 9, label: Date}
      - {item: 10, signature: Signature}

not_encoded:
  "1.1": The tyres that the Regulation leaves out. Every tyre of a dossier is taken to be in its scope.
  2.6.2; 2.6.3: The classes by load index and speed. The dossier's word is taken for tyre_class.
  3; 4; 5; 7: The application, the markings, the approval and its extension.
  6.2; 6.4; Annex 5; Annex 9: Wet grip, of new and of worn tyres.
  6.3; 8.5; Annex 6: Rolling resistance.
  6.5; Annex 7; Annex 8: Performance on snow and on ice. The dossier's word is taken for severe_snow.
  6.6; 6.7; 6.8: The tread of traction, special use and off-road tyres. The dossier's word is taken for them.
  8.1; 8.2; 8.3; 9: How and how often production is sampled, and the penalties.
  "12": The transitional provisions. None of them chooses a limit for sound or a correction.
  Annex 3, 1.1; 1.1.2; 1.1.3; 1.2; 1.3.1; 1.3.2; 1.4: The instruments, their accuracy and their positions.
  Annex 3, 1.3: The thermometers' accuracy of 1 °C.
  Annex 3, 2.1; Annex 4: The test site and its surface.
  Annex 3, 2.4.1; 2.4.4; 2.5.1; 2.5.4: The test vehicle, and how many tyres are fitted and how they are prepared.
  Annex 3, 3.1: How the vehicle is driven.
  Annex 3, 3.2: That the speeds are about equally spaced.

nothing_to_check:
  1.2; 10; 11; 11.1: Duties of the Contracting Parties and their authorities.
  2; 2.8; 2.18; 2.18 (a) to (f); 2.19.11; 2.20.3; 2.20.5; 2.20.9, footnote: Definitions.
  Annex 1; Annex 1, 8, footnote; Annex 1, 8.1; Annex 1, 16.1, footnote: Entries of the form.
  Annex 2; Annex 2, Appendix 1; Annex 2, Appendix 2; Annex 2, Appendix 3: Examples of marks.
  Annex 3, Appendix 1; Annex 3, Appendix 1, 7; Annex 3, Appendix 1, Part 2, 5.2: Entries of the test report.
  Annex 3: Introduces the method.

encoded_in:
  6.1.1; 6.1.2; 6.1.3: rolling-limit-table
  "8": rolling-limit-check
  Annex 3, 2.4.2: rolling-loads
  Annex 3, 4: rolling-readings takes the dossier's word for an abnormal reading
  Annex 3, 2.5.3: rolling-pressures has the exponent, which the text prints in pieces as 1 and 25
  Annex 3, 4.3: rolling-regression; its 16 readings follow from rolling-readings, and its sums start at 1

slips:
  "2.2": The number is printed at the end of the paragraph before.
  Annex 5, 3.4: The number is out of its order.
  Annex 3, Appendix 1, Part 2, 1; Annex 5, Part 2, 1; Annex 6, Appendix 3, Part 2, 1: A further part is numbered afresh.
  Annex 7, Appendix 2, Part 2, 1; Annex 7, Appendix 3, Part 2, 1: A further part is numbered afresh.
  Annex 8, Appendix 2, Part 2, 1; Annex 8, Appendix 2, Part 3, 1; Annex 8, Appendix 2, Part 4, 1: A further part is numbered afresh.

numbers:
  "6.1.1": 185 70 185 245 71 245 275 72 275 74 1
  "6.1.2": 72 73 72 73 73 75 74 75 74 75
  "6.1.3": 73 75 73 75 74 76 75 77 75 77
