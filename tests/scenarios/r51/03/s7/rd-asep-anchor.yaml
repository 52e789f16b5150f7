# The expected values come from a separate calculation by the formulas of Annex 9.
---
name: Each level is its own louder side's mean, and engine speeds are rounded after the mean
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2554, left: 70.5, right: 70.0},
      {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2554, left: 70.6, right: 70.0},
      {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.5, n_bb: 2554, left: 70.5, right: 70.0},
      {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2558, left: 70.5, right: 70.0},
      {test: crs, v_pp: 50.0, n_bb: 2304, left: 66.5, right: 67.0},
      &a {test: crs, v_pp: 50.0, n_bb: 2304, left: 66.5, right: 67.1}, *a,
      {test: crs, v_pp: 50.0, n_bb: 2307, left: 66.5, right: 67.1}]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.1, n_ACC_ANCHOR: 2560, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.9,
      dL_DYN: 24.8204, 'L_TEST_EXP (run 2)': 79.8726, 'L_TEST_EXP (run 3)': 67.2606}
---
name: The tyre correction plays no part
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  conditions: {air_temperature_c: 6}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}}
expect:
  r51-03-s7:
    results: {L_TEST_EXP: {'2': 79.97, '3': 67.23}}
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 25.0494, 'L_TEST_EXP (run 2)': 79.9683, 'L_TEST_EXP (run 3)': 67.2344}
---
name: A test that is too loud still gives an anchor
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 74.0, right: 73.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
expect:
  r51-03-s7:
    verdict: non_compliant
    values: {
      L_ACC_ANCHOR: 74.0, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 30.7802, 'L_TEST_EXP (run 2)': 84.1188, 'L_TEST_EXP (run 3)': 69.5333}
---
name: Of two gears the lower is the anchor
dossier: ../../../dossiers/two-gear-car.yaml
with:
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
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 56.0, v_pp: 60.0, v_bb: 64.5, n_bb: 4386, left: 79.0, right: 78.0},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 72.8, L_CRS_ANCHOR: 66.3, n_ACC_ANCHOR: 2500, n_CRS_ANCHOR: 2200, v_TEST: 50, va_ANCHOR: 30.7,
      dL_DYN: 30.0098, 'L_TEST_EXP (run 2)': 82.742, 'L_TEST_EXP (run 3)': 68.5656}
---
name: At a lowered test speed, v_TEST is the constant-speed runs' mean at BB'
dossier: ../../../dossiers/lowered-automatic-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, v_aa: 47.0, v_pp: 50.0, v_bb: 56.5, n_bb: 3380},
      {test: wot, v_test: 47.5, v_aa: 44.3, v_pp: 47.3, v_bb: 54.1, n_bb: 3235, left: 72.0, right: 71.0},
      {test: wot, v_test: 47.5, v_aa: 44.4, v_pp: 47.4, v_bb: 54.2, n_bb: 3240, left: 72.0, right: 71.0},
      {test: wot, v_test: 47.5, v_aa: 44.5, v_pp: 47.5, v_bb: 54.3, n_bb: 3245, left: 72.0, right: 71.0},
      {test: wot, v_test: 47.5, v_aa: 44.6, v_pp: 47.6, v_bb: 54.4, n_bb: 3250, left: 72.0, right: 71.0},
      {test: crs, v_test: 47.5, v_pp: 47.3, left: 66.0, right: 65.0, v_bb: 47.54, n_bb: 1900},
      {test: crs, v_test: 47.5, v_pp: 47.4, left: 66.0, right: 65.0, v_bb: 47.54, n_bb: 1900},
      {test: crs, v_test: 47.5, v_pp: 47.5, left: 66.0, right: 65.0, v_bb: 47.54, n_bb: 1900},
      {test: crs, v_test: 47.5, v_pp: 47.6, left: 66.0, right: 65.0, v_bb: 47.64, n_bb: 1900}]
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 56.0, v_pp: 60.0, v_bb: 64.5, n_bb: 4386, left: 79.0, right: 78.0},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 72.0, L_CRS_ANCHOR: 66.0, n_ACC_ANCHOR: 3240, n_CRS_ANCHOR: 1900, v_TEST: 47.5, va_ANCHOR: 26.8,
      dL_DYN: 29.0052, 'L_TEST_EXP (run 2)': 79.2946, 'L_TEST_EXP (run 3)': 67.1452}
---
name: Those runs then have to state it
dossier: ../../../dossiers/lowered-automatic-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, v_aa: 47.0, v_pp: 50.0, v_bb: 56.5, n_bb: 3380},
      {test: wot, v_test: 47.5, v_aa: 44.3, v_pp: 47.3, v_bb: 54.1, n_bb: 3235, left: 72.0, right: 71.0},
      {test: wot, v_test: 47.5, v_aa: 44.4, v_pp: 47.4, v_bb: 54.2, n_bb: 3240, left: 72.0, right: 71.0},
      {test: wot, v_test: 47.5, v_aa: 44.5, v_pp: 47.5, v_bb: 54.3, n_bb: 3245, left: 72.0, right: 71.0},
      {test: wot, v_test: 47.5, v_aa: 44.6, v_pp: 47.6, v_bb: 54.4, n_bb: 3250, left: 72.0, right: 71.0},
      {test: crs, v_test: 47.5, v_pp: 47.3, left: 66.0, right: 65.0, v_bb: 47.54, n_bb: 1900},
      {test: crs, v_test: 47.5, v_pp: 47.4, left: 66.0, right: 65.0, v_bb: 47.54, n_bb: 1900},
      {test: crs, v_test: 47.5, v_pp: 47.5, left: 66.0, right: 65.0, v_bb: 47.54, n_bb: 1900},
      {test: crs, v_test: 47.5, v_pp: 47.6, left: 66.0, right: 65.0, n_bb: 1900}]
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 56.0, v_pp: 60.0, v_bb: 64.5, n_bb: 4386, left: 79.0, right: 78.0},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {rd_asep: incomplete, L_TEST_EXP: null}, says: ['RD-ASEP needs v_bb in pass_by']}
---
name: A test in motion with no result gives no anchor
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  conditions: {wind_speed_ms: 6}
expect:
  r51-03-s7: {results: {rd_asep: incomplete, L_TEST_EXP: null}, says: ['needs a test in motion that gives a result']}
---
name: Every constant-speed run needs its engine speed
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 70.5, right: 70.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b,
      {test: crs, v_pp: 50.0, left: 66.5, right: 67.0}]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: incomplete, L_TEST_EXP: null}, says: ['crs in rd_asep.engine_off']}
---
name: So does a hybrid's acceleration run, unless the engine was off
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: hybrid}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 70.5, right: 70.0}, *a, *a,
      {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, left: 70.5, right: 70.0},
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: incomplete, L_TEST_EXP: null}, says: ['wot in rd_asep.engine_off']}
---
name: At part load the anchor is worked up to full load
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 46.8, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 1400, left: 65.5, right: 66.0}, *b, *b, *b]
expect:
  r51-03-s7:
    results: {L_TEST_EXP: {'2': 81.28, '3': 66.75}}
    values: {
      kP_part_load: 0.22, L_ACC_ANCHOR: 69.8, L_CRS_ANCHOR: 66.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 1400, v_TEST: 50,
      va_ANCHOR: 18.1, dL_DYN: 25.2851, 'L_TEST_EXP (run 2)': 81.2757, 'L_TEST_EXP (run 3)': 66.7481}
---
name: A virtual engine speed is not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: electric, gearbox: single_ratio, forward_gears: 1}
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 46.8, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 1400, left: 65.5, right: 66.0}, *b, *b, *b]
expect:
  r51-03-s7:
    values: {
      kP_part_load: 0.22, L_ACC_ANCHOR: 69.8, L_CRS_ANCHOR: 66.0, n_ACC_ANCHOR: 1810, n_CRS_ANCHOR: 1670, v_TEST: 50,
      va_ANCHOR: 18.1, dL_DYN: 28.8802, 'L_TEST_EXP (run 2)': 74.4268, 'L_TEST_EXP (run 3)': 66.167}
---
name: The level at constant speed is raised only afterwards
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: series_hybrid, gearbox: single_ratio, forward_gears: 1}
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 46.8, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 1400, left: 65.5, right: 66.0}, *b, *b, *b]
  rd_asep: {engine_off: [crs]}
expect:
  r51-03-s7:
    values: {
      kP_part_load: 0.22, L_ACC_ANCHOR: 69.8, L_CRS_ANCHOR: 66.5, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 1670, v_TEST: 50,
      va_ANCHOR: 18.1, dL_DYN: 24.376, 'L_TEST_EXP (run 2)': 80.6151, 'L_TEST_EXP (run 3)': 66.7916}
---
name: With the engine off under acceleration nothing is worked up
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: series_hybrid, gearbox: single_ratio, forward_gears: 1}
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 46.8, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 1400, left: 65.5, right: 66.0}, *b, *b, *b]
  rd_asep: {engine_off: [wot]}
expect:
  r51-03-s7:
    values: {
      kP_ANCHOR: 0.1, L_ACC_ANCHOR: 70.4, L_CRS_ANCHOR: 66.0, n_ACC_ANCHOR: 2720, n_CRS_ANCHOR: 1400, v_TEST: 50,
      va_ANCHOR: 18.1, dL_DYN: 26.4136, 'L_TEST_EXP (run 2)': 81.2962, 'L_TEST_EXP (run 3)': 66.9033}
