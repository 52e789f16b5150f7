name: Cruising louder than accelerating sets kP to 1
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, left: 70.0, right: 69.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, v_pp: 50.0, left: 70.1, right: 69.1}, *b, *b, *b]
expect:
  r51-03-s7: {results: {kP: 0.35, L_urban: 70}}
  r51-03-s8: {results: {kP: 1, L_urban: 70.1}}
---
name: Equal levels leave kP as it is
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, left: 70.0, right: 69.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, v_pp: 50.0, left: 70.0, right: 69.0}, *b, *b, *b]
expect: {r51-03-s8: {results: {kP: 0.35, L_urban: 70}}}
---
name: kP is set side by side
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, left: 72.0, right: 68.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 70.6}, *b, *b, *b]
expect:
  r51-03-s7: {verdict: compliant, results: {L_urban: 69.9}}
  r51-03-s8: {verdict: non_compliant, results: {kP: 1, L_urban: 70.6}}
---
name: kP 1 comes ahead of kP 0
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 1, v_aa: 46.8, v_pp: 50.0, v_bb: 53.9, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.10 m/s2
      &b {test: crs, gear: 1, v_pp: 50.0, left: 71.0, right: 70.0}, *b, *b, *b]
expect:
  r51-03-s7: {verdict: compliant, results: {kP: 0}}
  r51-03-s8: {verdict: non_compliant, results: {kP: 1}}
---
name: Under acceleration, tyres louder than the run fall back to their reference level
dossier: ../../../dossiers/electric-car.yaml
with:
  conditions: {air_temperature_c: 5}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, left: 68.0, right: 67.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, v_pp: 50.0, left: 68.0, right: 67.0}, *b, *b, *b]
  tyre_reference: {class: C1, speed_kmh: 60, left: {level_db: 70.0, slope: 35}, right: {level_db: 69.0, slope: 35}}
expect:
  r51-03-s7: {results: {L_wot_rep: 68.2, L_crs_rep: 67.3}}
  r51-03-s8: {results: {L_wot_rep: 70, L_crs_rep: 67.3}}
