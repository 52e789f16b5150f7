# With 280 kW the car has a_urban 1.36 and a_wot_ref 2.25, whose tolerance begins at 2.1375.
---
name: A gear just within the tolerance is gear i
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 280}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 42.8, v_pp: 50.0, v_bb: 59.3, n_bb: 2500, left: 75.0, right: 74.0}, *a, *a, *a,  # 2.60 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 44.1, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 73.0, right: 72.0}, *c, *c, *c,  # 2.14 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d,
      &e {test: wot, gear: 5, v_aa: 46.4, v_pp: 50.0, v_bb: 55.0, n_bb: 2500, left: 69.0, right: 68.0}, *e, *e, *e,  # 1.35 m/s2
      &f {test: crs, gear: 5, v_pp: 50.0, left: 66.0, right: 65.0}, *f, *f, *f]
expect:
  r51-03-s6: {results: {gears: [3, 5], k: 0.72}}
  r51-03-s7: {results: {gears: [4, 5], k: 1.14, L_wot_rep: 73.6}}
---
name: A gear just outside it is not
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 280}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 42.8, v_pp: 50.0, v_bb: 59.3, n_bb: 2500, left: 75.0, right: 74.0}, *a, *a, *a,  # 2.60 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 44.0, v_pp: 50.0, v_bb: 57.6, n_bb: 2500, left: 73.0, right: 72.0}, *c, *c, *c,  # 2.13 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d,
      &e {test: wot, gear: 5, v_aa: 46.4, v_pp: 50.0, v_bb: 55.0, n_bb: 2500, left: 69.0, right: 68.0}, *e, *e, *e,  # 1.35 m/s2
      &f {test: crs, gear: 5, v_pp: 50.0, left: 66.0, right: 65.0}, *f, *f, *f]
expect:
  r51-03-s7: {results: {gears: [3, 5], k: 0.72}}
---
name: A loud first gear within the tolerance is not dropped for a slow second
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 280}
  pass_by:
    runs: [
      &c {test: wot, gear: 1, v_aa: 44.1, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 78.0, right: 77.0}, *c, *c, *c,  # 2.14 m/s2
      &d {test: crs, gear: 1, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d,
      &e {test: wot, gear: 2, v_aa: 46.4, v_pp: 50.0, v_bb: 55.0, n_bb: 2500, left: 69.0, right: 68.0}, *e, *e, *e,  # 1.35 m/s2
      &f {test: crs, gear: 2, v_pp: 50.0, left: 66.0, right: 65.0}, *f, *f, *f]
expect:
  r51-03-s9: {verdict: non_compliant, results: {gears: [1, 2], k: 1.14, L_wot_rep: 79.3, result: 74}}
---
name: A top gear above the cap is noted
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 280, forward_gears: 2}
  pass_by:
    runs: [
      &a {test: wot, gear: 2, v_aa: 44.2, v_pp: 50.0, v_bb: 57.3, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 2.05 m/s2
      &b {test: crs, gear: 2, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-03-s7: {results: {gears: [2]}, says: ['should be avoided where possible']}
---
name: A top gear at the cap is not
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 280, forward_gears: 2}
  pass_by:
    runs: [
      &a {test: wot, gear: 2, v_aa: 44.3, v_pp: 50.0, v_bb: 57.1, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 2.00 m/s2
      &b {test: crs, gear: 2, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-03-s7: {results: {gears: [2]}, findings: {no-gear-below-cap: none}}
