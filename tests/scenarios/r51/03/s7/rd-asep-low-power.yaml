# The expected values come from a separate calculation by the formulas of Annex 9.
---
name: Below a PMR of 25 the constant-speed test is virtual
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 34.8}
  pass_by:
    part_load: false
    runs: [
      &a {test: wot, v_aa: 47.2, v_pp: 50.0, v_bb: 52.6, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 69.0, L_CRS_ANCHOR: 67.9, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 1670, v_TEST: 50, va_ANCHOR: 12.6,
      dL_DYN: 14.1314, 'L_TEST_EXP (run 2)': 79.3693, 'L_TEST_EXP (run 3)': 66.9365}
---
name: At 25 it is measured
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: hybrid, rated_power_kw: 35}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 47.2, v_pp: 50.0, v_bb: 52.6, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: {engine_off: [crs], n_acc_anchor_rpm: 2084, n_crs_anchor_rpm: 1226}
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 69.0, L_CRS_ANCHOR: 67.5, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 1230, v_TEST: 50, va_ANCHOR: 12.6,
      dL_DYN: 14.9881, 'L_TEST_EXP (run 2)': 81.3159, 'L_TEST_EXP (run 3)': 67.221}
---
name: In a locked gear it has that gear's engine speed
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 34.8, gearbox: manual}
  pass_by:
    gear_control: locked
    runs: [
      &a {test: wot, v_aa: 47.5, v_pp: 50.0, v_bb: 52.6, n_bb: 2554, left: 69.0, right: 68.5, gear: 3}, *a, *a, *a]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 69.0, L_CRS_ANCHOR: 67.9, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2420, v_TEST: 50, va_ANCHOR: 11.8,
      dL_DYN: 17.5824, 'L_TEST_EXP (run 2)': 78.1961, 'L_TEST_EXP (run 3)': 66.7979}
---
name: An electric vehicle has 1,000 rpm for each 20 km/h under acceleration
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 34.8, propulsion: electric, gearbox: single_ratio, forward_gears: 1}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 47.2, v_pp: 50.0, v_bb: 52.6, left: 69.0, right: 68.5}, *a, *a, *a]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 69.0, L_CRS_ANCHOR: 67.9, n_ACC_ANCHOR: 2630, n_CRS_ANCHOR: 1670, v_TEST: 50, va_ANCHOR: 12.6,
      dL_DYN: 18.974, 'L_TEST_EXP (run 2)': 74.4498, 'L_TEST_EXP (run 3)': 66.5472}
---
name: So has a hybrid with its engine off, whose levels are not adjusted
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 34.8, propulsion: hybrid}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 47.2, v_pp: 50.0, v_bb: 52.6, left: 69.0, right: 68.5}, *a, *a, *a]
  rd_asep: {engine_off: [wot, crs], n_acc_anchor_rpm: 2084, n_crs_anchor_rpm: 1226}
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 69.0, L_CRS_ANCHOR: 67.9, n_ACC_ANCHOR: 2630, n_CRS_ANCHOR: 1670, v_TEST: 50, va_ANCHOR: 12.6,
      dL_DYN: 13.3341, 'L_TEST_EXP (run 2)': 79.2156, 'L_TEST_EXP (run 3)': 66.8938}
