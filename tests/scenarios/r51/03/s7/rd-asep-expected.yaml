# The expected values come from a separate calculation by the formulas of Annex 9.
---
name: A petrol car takes column A
dossier: ../../../dossiers/rd-asep-car.yaml
expect:
  r51-03-s7:
    results: {L_TEST_EXP: {'2': 79.97, '3': 67.23}}
    verdict: compliant
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 25.0494, 'L_TEST_EXP (run 2)': 79.9683, 'L_TR_EXP (run 2)': 70.966, 'L_PT_EXP (run 2)': 69.5744,
      'L_DYN_EXP (run 2)': 51.9455, 'dL_DYN_EXP (run 2)': 24.1908, 'L_TEST_EXP (run 3)': 67.2344,
      'L_TR_EXP (run 3)': 62.9333, 'L_PT_EXP (run 3)': 54.0555, 'L_DYN_EXP (run 3)': 38.815,
      'dL_DYN_EXP (run 3)': 21.6707}
---
name: An electric car takes column B, and has the tolerance of its alerting system
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: electric, gearbox: single_ratio, forward_gears: 1}
  declarations: {avas: true}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, left: 68.5, right: 68.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 65.5, right: 66.0}, *b, *b, *b]
expect:
  r51-03-s7:
    results: {L_TEST_EXP: {'2': 73.24, '3': 68.23}}
    values: {
      L_ACC_ANCHOR: 68.5, L_CRS_ANCHOR: 66.0, n_ACC_ANCHOR: 1850, n_CRS_ANCHOR: 1670, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 25.4402, 'L_TEST_EXP (run 2)': 73.2421, 'L_TR_EXP (run 2)': 70.2008, 'L_PT_EXP (run 2)': 55.555,
      'L_DYN_EXP (run 2)': 39.3859, 'dL_DYN_EXP (run 2)': 24.5558, 'dL_AVAS (run 2)': 0, 'L_TEST_EXP (run 3)': 68.2294,
      'L_TR_EXP (run 3)': 62.1681, 'L_PT_EXP (run 3)': 50.6619, 'L_DYN_EXP (run 3)': 35.4717,
      'dL_DYN_EXP (run 3)': 20.8928, 'dL_AVAS (run 3)': 2.8114}
---
name: A hybrid takes column C
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: hybrid}
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 25.0494, 'L_TEST_EXP (run 2)': 79.9683, 'L_TR_EXP (run 2)': 70.966, 'L_PT_EXP (run 2)': 69.5744,
      'L_DYN_EXP (run 2)': 51.9455, 'dL_DYN_EXP (run 2)': 24.1908, 'L_TEST_EXP (run 3)': 67.2344,
      'L_TR_EXP (run 3)': 62.9333, 'L_PT_EXP (run 3)': 54.0555, 'L_DYN_EXP (run 3)': 38.815,
      'dL_DYN_EXP (run 3)': 21.6707}
---
name: A vehicle whose propulsion is not stated takes column A
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: null}
expect:
  r51-03-s7:
    results: {L_TEST_EXP: {'2': 79.97, '3': 67.23}}
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 25.0494, 'L_TEST_EXP (run 2)': 79.9683, 'L_TEST_EXP (run 3)': 67.2344}
---
name: A petrol car has no tolerance for an alerting system, and its engine is never off
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  declarations: {avas: true}
  rd_asep: {engine_off: [wot, crs]}
expect:
  r51-03-s7:
    results: {L_TEST_EXP: {'2': 79.97, '3': 67.23}}
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 25.0494, 'L_TEST_EXP (run 2)': 79.9683, 'L_TEST_EXP (run 3)': 67.2344}
---
name: A run is taken at its precisions
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: hybrid}
  declarations: {avas: true}
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.04, v_bb: 55.04, n_bb: 3744},
      {v_aa: 35.04, v_pp: 38.04, v_bb: 42.46, n_bb: 1924, left: 60.0, right: 66.04},
      {v_aa: 35.04, v_pp: 38.04, v_bb: 42.46, left: 60.0, right: 66.04},
      {v_aa: 40.0, v_pp: 44.0, v_bb: 49.34, left: 66.0, right: 66.0}]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 25.0494, 'L_TEST_EXP (run 2)': 71.2304, 'n_BB_TEST (run 2)': 1920, 'a_TEST (run 2)': 0.98,
      'va_TEST (run 2)': 11.6, 'kappa_TEST (run 2)': 22.14, 'L_TR_EXP (run 2)': 65.1308, 'dL_AVAS (run 2)': 1.4344,
      'L_TEST_EXP (run 3)': 70.8393, 'n_BB_TEST (run 3)': 1420, 'a_TEST (run 3)': 0.98, 'va_TEST (run 3)': 11.6,
      'kappa_TEST (run 3)': 29.93, 'L_TR_EXP (run 3)': 65.1308, 'dL_AVAS (run 3)': 1.4344,
      'L_TEST_EXP (run 4)': 70.9039, 'n_BB_TEST (run 4)': 1640, 'a_TEST (run 4)': 1.33, 'va_TEST (run 4)': 18.2,
      'kappa_TEST (run 4)': 30.06, 'L_TR_EXP (run 4)': 66.42, 'dL_AVAS (run 4)': 0.1315}
---
name: A run at constant speed has no load, and one at the anchors takes their levels
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 50.0, v_pp: 50.0, v_bb: 50.0, n_bb: 2300, left: 66.0, right: 66.0},
      {v_aa: 46.0, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 70.0, right: 70.0}]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 25.0494, 'L_TEST_EXP (run 2)': 69.5108, 'L_TR_EXP (run 2)': 66.5424, 'L_PT_EXP (run 2)': 57.0,
      'L_DYN_EXP (run 2)': 41.2688, 'dL_DYN_EXP (run 2)': 16.6941, 'L_TEST_EXP (run 3)': 72.9504,
      'L_TR_EXP (run 3)': 68.324, 'L_PT_EXP (run 3)': 58.6818, 'L_DYN_EXP (run 3)': 42.0, 'dL_DYN_EXP (run 3)': 24.9107}
---
name: The load may exceed 1
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 50.0, v_bb: 52.0, n_bb: 3540},
      {v_aa: 56.0, v_pp: 60.0, v_bb: 64.5, n_bb: 4386, left: 79.0, right: 78.0}]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 25.0494, 'L_TEST_EXP (run 2)': 82.6168, 'dL_DYN_EXP (run 2)': 27.772}
---
name: An electric motor's speed is not used, and has no ceiling
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: electric, gearbox: single_ratio, forward_gears: 1}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 7000, left: 68.5, right: 68.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 6300, left: 65.5, right: 66.0}, *b, *b, *b]
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 56.0, v_pp: 60.0, v_bb: 64.5, n_bb: 12000, left: 79.0, right: 78.0}]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 68.5, L_CRS_ANCHOR: 66.0, n_ACC_ANCHOR: 1850, n_CRS_ANCHOR: 1670, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 25.4402, 'L_TEST_EXP (run 2)': 73.2421, 'n_BB_TEST (run 2)': 2150}
---
name: The tyres may be measured
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep: {l_ref_tr_db: 64.27}
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 18.3653, 'L_TEST_EXP (run 2)': 81.781, 'L_TR_EXP (run 2)': 68.6936, 'L_PT_EXP (run 2)': 76.2645,
      'L_TEST_EXP (run 3)': 67.7467, 'L_TR_EXP (run 3)': 60.6609, 'L_PT_EXP (run 3)': 60.7455}
---
name: Column B keeps its share all the same
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: electric, gearbox: single_ratio, forward_gears: 1}
  rd_asep: {l_ref_tr_db: 67.0}
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 70.5, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 1850, n_CRS_ANCHOR: 1670, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 28.0697, 'L_TEST_EXP (run 2)': 74.8189, 'L_TEST_EXP (run 3)': 66.9282}
---
name: Tyres just below the anchor leave the dynamics nothing, so the delta is 10 dB
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 46.0, v_pp: 50.0, v_bb: 57.5, n_bb: 2550, left: 68.1, right: 67.6}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: {l_ref_tr_db: 66.99}
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 68.1, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2300, v_TEST: 50, va_ANCHOR: 30.2,
      dL_DYN: 10, 'L_TEST_EXP (run 2)': 73.4888, 'L_TEST_EXP (run 3)': 65.3952}
---
name: Tyres as loud as the anchor give no model
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep: {l_ref_tr_db: 67.0}
expect:
  r51-03-s7: {results: {rd_asep: incomplete, L_TEST_EXP: null}, says: ['is 67, but has to be below L_CRS_ANCHOR, 67']}
---
name: At 1.1 dB between the anchors the delta is worked out, and may be below 10 dB
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 68.1, right: 67.6}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 1900, left: 66.5, right: 67.0}, *b, *b, *b]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 68.1, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 1900, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 5.6909, 'L_TEST_EXP (run 2)': 76.8369, 'L_TEST_EXP (run 3)': 65.7043}
---
name: At 1.0 dB it is 10 dB
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 68.0, right: 67.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2500, left: 66.5, right: 67.0}, *b, *b, *b]
expect:
  r51-03-s7:
    values: {
      L_ACC_ANCHOR: 68.0, L_CRS_ANCHOR: 67.0, n_ACC_ANCHOR: 2550, n_CRS_ANCHOR: 2500, v_TEST: 50, va_ANCHOR: 23.7,
      dL_DYN: 10, 'L_TEST_EXP (run 2)': 75.1674, 'L_TEST_EXP (run 3)': 65.5012}
