# The charts that every edition starts with.
charts:
  limit:
    title: The result against the limit
    when: [result, no limit_phase_1]
    steps: {of: limit}
    lines: [{at: result, colour: blue, dashed: true}]
  limit-by-phase:
    title: The result against the limit of each phase
    when: result
    steps: {of: limit_phase_*, label: phase, marked: phase, mark: applies}
    lines: [{at: result, colour: blue, dashed: true}]

# The forms that every edition starts with: whose report it is, and who signs it.
forms:
  report-head:
    title: Noise test report
    source: The items are passby's own.
    place: head
    items:
      - {label: Make, value: details.make}
      - {label: Type, value: details.type}
      - {label: Manufacturer, value: [details.manufacturer, details.manufacturer_address]}
      - {label: Technical service, value: details.technical_service}
      - {label: Report number, value: details.report_number}
      - {label: Date of the report, value: details.report_date}
  report-foot:
    title: For the technical service
    source: The items are passby's own.
    place: foot
    items:
      - {label: Place, value: details.place}
      - {label: Date}
      - {label: Name, value: details.signed_by}
      - {signature: Signature}

# The quantities that rules work out. A report lists those marked reported, in this order.
quantities:
  PMR: {means: power-to-mass ratio, unit: kW/t, decimals: 1, reported: true}
  a_urban: {means: target acceleration, unit: m/s², decimals: 2, reported: true}
  a_wot_ref: {means: reference acceleration, unit: m/s², decimals: 2, reported: true}
  m_target: {means: target mass, unit: kg, reported: true}
  m_xload: {means: extra load, unit: kg, reported: true}
  gears: {means: gears of the test, reported: true}
  k: {means: weighting of the two gears, decimals: 2, reported: true}
  kP: {means: partial power factor, decimals: 2, reported: true}
  L_TR_ref: {means: tyre sound at 20 °C, unit: dB(A), decimals: 1, reported: true}
  slp_ref: {means: rise of the tyre sound for a tenfold speed, unit: dB, decimals: 1, reported: true}
  L_wot_rep: {means: level under acceleration, unit: dB(A), decimals: 1, reported: true}
  L_crs_rep: {means: level at constant speed, unit: dB(A), decimals: 1, reported: true}
  L_urban: {means: urban level, unit: dB(A), decimals: 1, reported: true}
  L_final: {means: final level of a heavy vehicle, unit: dB(A), decimals: 1, reported: true}
  method_a_gears: {means: gears of Method A, reported: true}
  result: {means: result, unit: dB(A), reported: true}
  limit: {means: limit, unit: dB(A), reported: true}
  asep: {means: outcome of ASEP, reported: true}
  n_BB_ASEP: {means: "highest engine speed of ASEP's control range", unit: rpm, decimals: 0, reported: true}
  asep_slopes: {means: slope of each gear, unit: dB/1000 rpm, decimals: 1, reported: true}
  L_ref: {means: reference sound, unit: dB(A), decimals: 1, reported: true}
  n_stationary: {means: engine speed of the stationary test, unit: rpm, decimals: 0, reported: true}
  L_stationary: {means: stationary level, unit: dB(A), reported: true}
  rd_asep: {means: "outcome of RD-ASEP, which changes no verdict", reported: true}
  rd_asep_case: {means: "case of RD-ASEP's assessment", reported: true}
  L_ACC_ANCHOR: {means: "level of RD-ASEP's acceleration anchor", unit: dB(A), decimals: 1, reported: true}
  L_CRS_ANCHOR: {means: "level of RD-ASEP's constant-speed anchor", unit: dB(A), decimals: 1, reported: true}
  n_ACC_ANCHOR: {means: "engine speed of RD-ASEP's acceleration anchor", unit: rpm, decimals: 0, reported: true}
  n_CRS_ANCHOR: {means: "engine speed of RD-ASEP's constant-speed anchor", unit: rpm, decimals: 0, reported: true}
  L_TEST_EXP: {means: "expected level of an RD-ASEP run", unit: dB(A), decimals: 2, reported: true}
  L_air: {means: level of the compressed air, unit: dB(A), reported: true}
  air_limit: {means: limit of the compressed air, unit: dB(A), reported: true}
  production_limit: {means: highest result that the approved level allows in production, unit: dB(A), reported: true}
  V_C: {means: residual voids of the track, unit: "%", decimals: 2, reported: true}
  alpha: {means: absorption coefficient of the track, decimals: 3, reported: true}
  TD: {means: texture depth of the track, unit: mm, decimals: 3, reported: true}
  P_n: {means: rated power, unit: kW}
  m_ro: {means: mass in running order, unit: kg}
  m_t: {means: test mass, unit: kg}
  l: {means: length that counts in the acceleration, unit: m}
  v_test: {means: test speed, unit: km/h}
  v_test_not_locked: {means: test speed of a gearbox that is not locked, unit: km/h}
  n_BB_not_locked: {means: "mean engine speed at BB' of a gearbox that is not locked", unit: rpm, decimals: 0}
  v_test_lowest: {means: lowest test speed that a gear may go down to, unit: km/h}
  a_next_gear: {means: acceleration of a run in the gear after a lowered one, unit: m/s², decimals: 2}
  cap: {means: highest acceleration allowed in a test gear, unit: m/s²}
  a_wot_test: {means: acceleration reached, unit: m/s², decimals: 2}
  a_wot_i: {means: "acceleration of gear i, the highest gear that reaches the reference", unit: m/s², decimals: 2}
  a_below_cap: {means: acceleration of the first gear below the cap, unit: m/s², decimals: 2}
  v_BB: {means: "mean speed at BB'", unit: km/h, decimals: 1}
  n_BB: {means: "mean engine speed at BB'", unit: rpm, decimals: 0}
  n_MAX: {means: "highest engine speed allowed at BB'", unit: rpm}
  n_too_high: {means: engine speed of a gear that passes the ceiling, unit: rpm, decimals: 0}
  L_wot: {means: mean level under acceleration, unit: dB(A), decimals: 1}
  L_crs: {means: mean level at constant speed, unit: dB(A), decimals: 1}
  phase_due: {means: phase that the date calls for}
  phase: {means: phase of the limits}
  L_declared: {means: declared level, unit: dB(A)}
  limit_phase_1: {means: limit in phase 1, unit: dB(A)}
  limit_phase_2: {means: limit in phase 2, unit: dB(A)}
  limit_phase_3: {means: limit in phase 3, unit: dB(A)}
  m_xload_max: {means: most extra load that the rear axle allows, unit: kg}
  m_t_two_axles: {means: test mass of the vehicle with two axles, unit: kg}
  m_t_aim: {means: mass that the vehicle is loaded to, unit: kg}
  m_unladen: {means: unladen mass, unit: kg}
  v_target: {means: "target speed at BB'", unit: km/h}
  test_speed_span: {means: how far a heavy vehicle's run may end from the first of its test, unit: km/h}
  n_target: {means: target engine speed at rest, unit: rpm}
  L_outlet: {means: level of an outlet, unit: dB(A)}
  K2: {means: "constant of the tyres' class", unit: °C}
  v_tyres: {means: speed of the tyres, unit: km/h}
  air: {means: air temperature, unit: °C}
  v_TR_ref: {means: reference speed of the tyres, unit: km/h}
  air_coasting: {means: air temperature in the coast-by, unit: °C}
  L_coasting: {means: reading of the coast-by, unit: dB(A), decimals: 1}
  L_TR_i: {means: reading of the coast-by at 20 °C, unit: dB(A), decimals: 2}
  L_TR_DB: {means: tyre sound on the other track, unit: dB(A), decimals: 2}
  L_indoor: {means: level of the power train indoors, unit: dB(A), decimals: 1}
  L_TR_day: {means: "tyre sound at the run's temperature", unit: dB(A), decimals: 2}
  L_PT: {means: sound of the power train in a reading, unit: dB(A), decimals: 2}
  L_corrected: {means: reading brought to 20 °C, unit: dB(A), decimals: 2}
  PMR_laden: {means: power for each laden tonne, unit: kW/t, decimals: 1}
  ratio: {means: engine speed for each km/h, unit: rpm/(km/h), decimals: 1}
  v_BB_ASEP: {means: "highest speed of ASEP's control range", unit: km/h}
  a_wot_ASEP: {means: acceleration of an ASEP run, unit: m/s², decimals: 2}
  a_PP_BB: {means: "acceleration from PP' to BB'", unit: m/s², decimals: 2}
  v_BB_2: {means: speed at which P2 has to end, unit: km/h, decimals: 1}
  v_BB_3: {means: speed at which P3 has to end, unit: km/h, decimals: 1}
  L_wot_measured: {means: "louder side's level under acceleration, with no tyre correction", unit: dB(A), decimals: 1}
  L_anchor: {means: level of the anchor, unit: dB(A), decimals: 1}
  n_anchor: {means: engine speed of the anchor, unit: rpm, decimals: 0}
  regression: {means: slope of the regression line, unit: dB/1000 rpm, decimals: 2}
  slope: {means: slope of a gear, unit: dB/1000 rpm, decimals: 1}
  x: {means: margin over the line, unit: dB, decimals: 1}
  L_ASEP: {means: expected level of a point, unit: dB(A), decimals: 2}
  L_bound: {means: highest level allowed at a point, unit: dB(A), decimals: 2}
  L_repeated: {means: "mean of a point's three runs", unit: dB(A), decimals: 2}
  L_urban_ASEP: {means: "how far a point's urban level lies above L_urban", unit: dB, decimals: 2}
  L_urban_ASEP_max: {means: bound of L_urban_ASEP, unit: dB, decimals: 1}
  usual_reference_gear: {means: reference gear by the gearbox}
  reference_gear: {means: gear of the reference sound}
  n_ref: {means: engine speed of the reference sound, unit: rpm, decimals: 0}
  L_ref_class: {means: bound of the reference sound before increases, unit: dB(A)}
  L_ref_max: {means: bound of the reference sound, unit: dB(A)}
  L_ref_measured: {means: reference sound by direct measurement, unit: dB(A), decimals: 1}
  L_ref_simulated: {means: reference sound by simulation, unit: dB(A), decimals: 1}
  L_other_side: {means: "level of the other side, from a run of its own", unit: dB(A)}
  limit_of_type: {means: limit without the allowance of production, unit: dB(A)}
  L_urban_for_ASEP: {means: urban level that ASEP goes by, unit: dB(A), decimals: 1}
  L_crs_for_ASEP: {means: level at constant speed that ASEP goes by, unit: dB(A), decimals: 1}
  L_as_measured: {means: "mean level, with no tyre correction", unit: dB(A), decimals: 1}
  L_wot_rep_as_measured: {means: "level under acceleration, with no tyre correction", unit: dB(A), decimals: 1}
  L_crs_rep_as_measured: {means: "level at constant speed, with no tyre correction", unit: dB(A), decimals: 1}
  kP_as_measured: {means: "partial power factor, with no tyre correction", decimals: 2}
  L_urban_as_measured: {means: "urban level, with no tyre correction", unit: dB(A), decimals: 1}
  share_of_approval: {means: "acceleration, beside the one that the approval's kP stands for", unit: "%", decimals: 0}
  excess: {means: "how far an RD-ASEP run lies above the dossier's own expected_db", unit: dB}
  rd_asep_runs_above: {means: RD-ASEP runs above their expected level}
  rd_asep_excess: {means: largest excess of an RD-ASEP run, unit: dB, decimals: 2}
  a_full_load: {means: "acceleration that an anchor at part load is worked up to", unit: m/s², decimals: 2}
  kP_part_load: {means: "share of the load that was held back", decimals: 2}
  L_full_load: {means: "anchor's level, worked up to full load", unit: dB(A), decimals: 1}
  n_full_load: {means: "anchor's engine speed, worked up to full load", unit: rpm, decimals: 0}
  L_ACC_measured: {means: "anchor's level under acceleration, as measured", unit: dB(A), decimals: 1}
  L_CRS_measured: {means: "anchor's level at constant speed, as measured", unit: dB(A), decimals: 1}
  v_BB_ACC_ANCHOR: {means: "anchor's speed at BB'", unit: km/h, decimals: 1}
  a_ACC_ANCHOR: {means: "anchor's acceleration", unit: m/s², decimals: 2}
  va_ANCHOR: {means: "anchor's performance", unit: m²/s³, decimals: 1}
  kP_ANCHOR: {means: "anchor's partial power factor", decimals: 2}
  v_TEST: {means: "reference speed of RD-ASEP", unit: km/h, decimals: 1}
  n_ACC: {means: "engine speed assigned to the acceleration test", unit: rpm, decimals: 0}
  n_CRS: {means: "engine speed assigned to the constant-speed test", unit: rpm, decimals: 0}
  x_TR: {means: "tyres' share of the energy at constant speed", decimals: 3}
  theta_TR_LO: {means: "lower slope of the tyres' sound", unit: dB}
  theta_TR_HI: {means: "upper slope of the tyres' sound", unit: dB}
  theta_PT_LO: {means: "lower slope of the power train's sound", unit: dB}
  theta_PT_HI: {means: "upper slope of the power train's sound", unit: dB}
  n_SHIFT_PT: {means: "shift of the engine speed for the power train's sound", unit: rpm}
  theta_DYN_LO: {means: "lower slope of the dynamic sound", unit: dB}
  theta_DYN_HI: {means: "upper slope of the dynamic sound", unit: dB}
  n_SHIFT_DYN: {means: "shift of the engine speed for the dynamic sound", unit: rpm}
  beta: {means: "slope of the sound of a higher performance", unit: dB}
  alpha_1: {means: "first form factor of the load"}
  alpha_2: {means: "second form factor of the load"}
  L_REF_TR: {means: "reference level of the tyres", unit: dB(A), decimals: 2}
  L_REF_PT: {means: "reference level of the power train", unit: dB(A), decimals: 2}
  L_REF_DYN: {means: "reference level of the dynamics", unit: dB(A), decimals: 2}
  L_REF_TR_ADJ: {means: "level of the tyres at the acceleration anchor", unit: dB(A), decimals: 2}
  L_REF_PT_ADJ: {means: "level of the power train at the acceleration anchor", unit: dB(A), decimals: 2}
  dL_DYN: {means: "dynamic delta of the vehicle", unit: dB, decimals: 2}
  a_MAX_REF: {means: "acceleration of the reference run", unit: m/s², decimals: 2}
  kappa_REF: {means: "ratio of the reference run", unit: km/h per 1000 rpm, decimals: 2}
  L_louder: {means: "reading of the louder side", unit: dB(A), decimals: 1}
  L_TEST: {means: "level of an RD-ASEP run", unit: dB(A), decimals: 1}
  n_BB_TEST: {means: "engine speed at BB', measured or virtual", unit: rpm, decimals: 0}
  a_TEST: {means: "acceleration of an RD-ASEP run", unit: m/s², decimals: 2}
  va_TEST: {means: "performance of an RD-ASEP run", unit: m²/s³, decimals: 1}
  kappa_TEST: {means: "ratio of an RD-ASEP run", unit: km/h per 1000 rpm, decimals: 2}
  LOAD_TEST: {means: "load of an RD-ASEP run", decimals: 2}
  L_TR_EXP: {means: "expected sound of the tyres", unit: dB(A), decimals: 2}
  L_PT_EXP: {means: "expected sound of the power train", unit: dB(A), decimals: 2}
  L_DYN_EXP: {means: "expected base sound of the dynamics", unit: dB(A), decimals: 2}
  dL_DYN_va: {means: "sound of a higher performance", unit: dB, decimals: 2}
  dL_DYN_EXP: {means: "expected dynamic delta", unit: dB, decimals: 2}
  dL_AVAS: {means: "tolerance for an alerting system", unit: dB, decimals: 2}
  over_expected: {means: "how far an RD-ASEP run lies above its expected level", unit: dB, decimals: 2}
  capacity: {means: engine capacity that counts, unit: cm³}
  limit_class: {means: limit before increases, unit: dB(A)}
  deduction: {means: what each reading loses for the instruments' inaccuracy, unit: dB}
  v_approach: {means: road speed of the approach, unit: km/h}
  n_approach: {means: highest engine speed of the approach, unit: rpm}
  v_series: {means: approach speed of a series, unit: km/h}
  v_AA_target: {means: "speed at which a run has to reach AA'", unit: km/h}
  n_AA_target: {means: "engine speed at which a run has to reach AA'", unit: rpm}
  position: {means: position of the selector in which no run changed down}
  first_gear: {means: lowest gear of Method A}
  short_gear: {means: gear that is not shown to reach the rated engine speed}
  L_measured: {means: reading after any background correction, unit: dB(A)}
  L_pair: {means: higher of two readings that agree, unit: dB(A)}
  L_retest: {means: value after a retest, unit: dB(A)}
  L_open: {means: lowest value that an open retest could give, unit: dB(A)}
  L_side: {means: value of a side, unit: dB(A)}
  L_side_best: {means: "value of a side, should its open retest pass", unit: dB(A)}
  L_series: {means: level of a gear or approach speed, unit: dB(A)}
  L_series_best: {means: "level of a gear or approach speed, should its open retests pass", unit: dB(A)}
  L_method_a: {means: level by Method A, unit: dB(A)}
  L_method_a_best: {means: "level by Method A, should the open retests pass", unit: dB(A)}
  L_position: {means: level of vented air at one position, unit: dB(A)}
  L_source: {means: level of one source of vented air, unit: dB(A)}
  voids: {means: residual voids of a core, unit: "%"}
  absorption: {means: absorption coefficient of a core}
  alpha_low: {means: "a core's highest absorption coefficient in the lower band"}
  alpha_high: {means: "a core's highest absorption coefficient in the upper band"}
  V_C_max: {means: highest residual voids allowed, unit: "%"}
  alpha_max: {means: highest absorption coefficient allowed}
  TD_min: {means: least texture depth allowed, unit: mm}
  TD_deviation: {means: standard deviation of the texture depth, unit: mm, decimals: 3}
  P_low: {means: least advised share that passes a sieve, unit: "%", decimals: 1}
  P_aim: {means: advised share that passes a sieve, unit: "%", decimals: 1}
  P_high: {means: most advised share that passes a sieve, unit: "%", decimals: 1}
