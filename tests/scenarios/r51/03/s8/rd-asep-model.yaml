name: The anchor lies at 1000 rpm for each 20 km/h
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    v_test_kmh: 50
    runs: [
      {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s8: {verdict: compliant, values: {n_ACC_ANCHOR: 2500}, says: ['2500 rpm']}}
---
name: The power train rises with the logarithm of the shifted engine speed
# 60 * lg(5000/2500) + 58 = 76.06.
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    theta_pt_hi: 60
    n_shift_pt_rpm: 1000
    n_crs_anchor_rpm: 1500
    l_ref_pt_db: 58
    runs: [
      {v_aa: 45.0, v_bb: 56.5, n_bb: 4000, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s8: {verdict: compliant, values: {'L_PT_EXP (run 1)': 76.0618}, says: ['76.1']}}
---
name: At the anchor itself that formula is not used
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    theta_pt_hi: 60
    n_shift_pt_rpm: 1000
    n_crs_anchor_rpm: 1500
    l_ref_pt_db: 58
    runs: [
      {v_aa: 45.0, v_bb: 56.5, n_bb: 1500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s8: {verdict: compliant, findings: {rd-asep-model: none}}}
