# The constant-speed readings are 66.0 on both sides, so L_crs_rep shows what was taken off.
---
name: A reading 9.9 dB above the background does not count
dossier: ../../../dossiers/even-car.yaml
with: {conditions: {background_db: 56.1}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: At 10 dB above the background 0.5 dB is taken off
dossier: ../../../dossiers/even-car.yaml
with: {conditions: {background_db: 56}}
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 65.5}}}
---
name: At 10.4 dB above the background 0.5 dB is taken off
dossier: ../../../dossiers/even-car.yaml
with: {conditions: {background_db: 55.6}}
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 65.5}}}
---
name: At 10.5 dB above the background 0.4 dB is taken off
dossier: ../../../dossiers/even-car.yaml
with: {conditions: {background_db: 55.5}}
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 65.6}}}
---
name: At 12 dB above the background 0.3 dB is taken off
dossier: ../../../dossiers/even-car.yaml
with: {conditions: {background_db: 54}}
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 65.7}}}
---
name: At 13 dB above the background 0.2 dB is taken off
dossier: ../../../dossiers/even-car.yaml
with: {conditions: {background_db: 53}}
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 65.8}}}
---
name: At 14.4 dB above the background 0.1 dB is taken off
dossier: ../../../dossiers/even-car.yaml
with: {conditions: {background_db: 51.6}}
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 65.9}}}
---
name: At 14.5 dB above the background nothing is taken off
dossier: ../../../dossiers/even-car.yaml
with: {conditions: {background_db: 51.5}}
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 66}}}
---
name: At 15 dB above the background nothing is taken off
dossier: ../../../dossiers/even-car.yaml
with: {conditions: {background_db: 51}}
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 66}}}
---
name: At 16 dB above the background nothing is taken off
dossier: ../../../dossiers/even-car.yaml
with: {conditions: {background_db: 50}}
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 66}}}
---
name: The span of four readings is taken after the correction
# 66.0 and 68.0 lose 0.5 and 0.3 dB, and then lie 2.2 dB apart.
dossier: ../../../dossiers/car.yaml
with:
  conditions: {background_db: 56}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 66.0}, *b, *b,
      {test: crs, gear: 3, v_pp: 50.0, left: 68.0, right: 68.0}]
expect: {r51-asep-2011: {verdict: invalid_test}}
