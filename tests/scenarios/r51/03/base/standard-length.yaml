# With its own length of 3 m the car accelerates at 1.96 m/s2, and needs another gear.
---
name: A front engine may take 5 m for l
dossier: ../../../dossiers/car.yaml
with: {vehicle: {length_m: 3.0}, pass_by: {standard_length: true}}
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03: {verdict: compliant, results: {kP: 0.35}}
---
name: A mid engine may take 2.5 m
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {length_m: 3.0, engine_position: mid}
  pass_by:
    standard_length: true
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.2, v_pp: 50.0, v_bb: 55.6, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03: {verdict: compliant, results: {kP: 0.35}}}
---
name: A rear engine has no length to replace
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {engine_position: rear}
  pass_by:
    standard_length: true
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 54.4, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03: {verdict: compliant, results: {kP: 0.35}}}
