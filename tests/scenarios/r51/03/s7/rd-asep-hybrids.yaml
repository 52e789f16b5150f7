# The expected values come from a separate calculation by the formulas of Annex 9.
---
name: A series hybrid with the engine off in both tests
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: series_hybrid, gearbox: single_ratio, forward_gears: 1}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, left: 67.5, right: 67.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 65.5, right: 66.0}, *b, *b, *b]
  rd_asep: {engine_off: [wot, crs], n_acc_anchor_rpm: 2084, n_crs_anchor_rpm: 1226}
expect:
  r51-03-s7:
    results: {L_TEST_EXP: {'2': 82.14, '3': 67.88}}
    values: {
      kP_ANCHOR: 0.3, L_ACC_ANCHOR: 71.5, L_CRS_ANCHOR: 66.5, n_ACC_ANCHOR: 2500, n_CRS_ANCHOR: 1670, v_TEST: 50,
      va_ANCHOR: 23.7, dL_DYN: 27.684, 'L_TEST_EXP (run 2)': 82.138, 'L_TEST_EXP (run 3)': 67.8769}
---
name: A series hybrid with the engine off at constant speed
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: series_hybrid, gearbox: single_ratio, forward_gears: 1}
  rd_asep: {engine_off: [crs]}
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.5, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 1670, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 23.3252, 'L_TEST_EXP (run 2)': 80.7227, 'L_TEST_EXP (run 3)': 67.5503}
---
name: A series hybrid with the engine off under acceleration
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: series_hybrid, gearbox: single_ratio, forward_gears: 1}
  rd_asep: {engine_off: [wot]}
expect:
  r51-03-s7:
    values: {
      kP_ANCHOR: 0.3, L_ACC_ANCHOR: 71.3, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2770, n_CRS_ANCHOR: 2300, v_TEST: 50,
      va_ANCHOR: 23.7, dL_DYN: 26.5873, 'L_TEST_EXP (run 2)': 80.0542, 'L_TEST_EXP (run 3)': 67.4774}
---
name: A hybrid with the engine off in both tests
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: hybrid}
  rd_asep: {engine_off: [wot, crs], n_acc_anchor_rpm: 2084, n_crs_anchor_rpm: 1226}
expect:
  r51-03-s7:
    values: {
      kP_ANCHOR: 0.3, L_ACC_ANCHOR: 71.1, L_CRS_ANCHOR: 67.5, n_ACC_ANCHOR: 2080, n_CRS_ANCHOR: 1230, v_TEST: 50,
      va_ANCHOR: 23.7, dL_DYN: 24.8702, 'L_TEST_EXP (run 2)': 84.1499, 'L_TEST_EXP (run 3)': 68.8342}
---
name: A hybrid with the engine off at constant speed
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: hybrid}
  rd_asep: {engine_off: [crs], n_acc_anchor_rpm: 2084, n_crs_anchor_rpm: 1226}
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.5, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 1230, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 22.586, 'L_TEST_EXP (run 2)': 82.1733, 'L_TEST_EXP (run 3)': 67.9406}
---
name: A hybrid with the engine off under acceleration
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: hybrid}
  rd_asep: {engine_off: [wot], n_acc_anchor_rpm: 2084, n_crs_anchor_rpm: 1226}
expect:
  r51-03-s7:
    values: {
      kP_ANCHOR: 0.3, L_ACC_ANCHOR: 71.3, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2080, n_CRS_ANCHOR: 2300, v_TEST: 50,
      va_ANCHOR: 23.7, dL_DYN: 26.7708, 'L_TEST_EXP (run 2)': 83.4139, 'L_TEST_EXP (run 3)': 68.4167}
---
name: A hybrid has to state those engine speeds
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: hybrid}
  rd_asep: {engine_off: [wot, crs]}
expect:
  r51-03-s7:
    results: {rd_asep: incomplete, L_TEST_EXP: null}
    says: ['needs rd_asep.n_acc_anchor_rpm', 'needs rd_asep.n_crs_anchor_rpm']
---
name: The limit has the vehicle's increases, but not production's
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: series_hybrid, gearbox: single_ratio, forward_gears: 1, off_road: true, max_laden_mass_kg: 2100}
  production: {check: true}
  rd_asep: {engine_off: [wot]}
expect:
  r51-03-s7:
    values: {
      kP_ANCHOR: 0.3, L_ACC_ANCHOR: 72.7, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2770, n_CRS_ANCHOR: 2300, v_TEST: 50,
      va_ANCHOR: 23.7, dL_DYN: 28.9183, 'L_TEST_EXP (run 2)': 81.6155, 'L_TEST_EXP (run 3)': 68.3253}
---
name: kP follows from the accelerations where cruising is the louder too
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: series_hybrid, gearbox: single_ratio, forward_gears: 1}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, left: 65.0, right: 64.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 66.5}, *b, *b, *b]
  rd_asep: {engine_off: [wot, crs]}
expect:
  r51-03-s8:
    values: {
      kP_ANCHOR: 0.3, L_ACC_ANCHOR: 71.3, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2500, n_CRS_ANCHOR: 1670, v_TEST: 50,
      va_ANCHOR: 23.7, dL_DYN: 26.413, 'L_TEST_EXP (run 2)': 81.8763, 'L_TEST_EXP (run 3)': 67.9255}
---
name: With two gears it follows from a_wot_ref
dossier: ../../../dossiers/two-gear-car.yaml
with:
  vehicle: {propulsion: hybrid}
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 44.4, v_pp: 49.9, v_bb: 56.8, n_bb: 2495, left: 72.8, right: 71.8},
      {test: wot, gear: 3, v_aa: 44.5, v_pp: 50.0, v_bb: 56.9, n_bb: 2500, left: 72.8, right: 71.8},
      {test: wot, gear: 3, v_aa: 44.6, v_pp: 50.1, v_bb: 57.0, n_bb: 2505, left: 72.8, right: 71.8},
      {test: wot, gear: 3, v_aa: 44.7, v_pp: 50.2, v_bb: 57.1, n_bb: 2510, left: 72.8, right: 71.8},
      {test: wot, gear: 4, v_aa: 46.2, v_pp: 49.9, v_bb: 54.9, n_bb: 1895, left: 69.8, right: 68.8},
      {test: wot, gear: 4, v_aa: 46.3, v_pp: 50.0, v_bb: 55.0, n_bb: 1900, left: 69.8, right: 68.8},
      {test: wot, gear: 4, v_aa: 46.4, v_pp: 50.1, v_bb: 55.1, n_bb: 1905, left: 69.8, right: 68.8},
      {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.2, v_bb: 55.2, n_bb: 1910, left: 69.8, right: 68.8},
      {test: crs, gear: 3, v_pp: 49.9, left: 66.3, right: 65.3, n_bb: 2200},
      {test: crs, gear: 3, v_pp: 50.0, left: 66.3, right: 65.3, n_bb: 2200},
      {test: crs, gear: 3, v_pp: 50.1, left: 66.3, right: 65.3, n_bb: 2200},
      {test: crs, gear: 3, v_pp: 50.2, left: 66.3, right: 65.3, n_bb: 2200},
      {test: crs, gear: 4, v_pp: 49.9, left: 65.3, right: 64.3, n_bb: 1730},
      {test: crs, gear: 4, v_pp: 50.0, left: 65.3, right: 64.3, n_bb: 1730},
      {test: crs, gear: 4, v_pp: 50.1, left: 65.3, right: 64.3, n_bb: 1730},
      {test: crs, gear: 4, v_pp: 50.2, left: 65.3, right: 64.3, n_bb: 1730}]
  rd_asep:
    engine_off: [wot]
    n_acc_anchor_rpm: 2084
    n_crs_anchor_rpm: 1226
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 56.0, v_pp: 60.0, v_bb: 64.5, n_bb: 4386, left: 79.0, right: 78.0},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7:
    values: {
      kP_ANCHOR: 0.34, L_ACC_ANCHOR: 71.9, L_CRS_ANCHOR: 66.3, n_ACC_ANCHOR: 2080, n_CRS_ANCHOR: 2200, v_TEST: 50,
      va_ANCHOR: 30.7, dL_DYN: 28.7488, 'L_TEST_EXP (run 2)': 83.9799, 'L_TEST_EXP (run 3)': 68.6673}
