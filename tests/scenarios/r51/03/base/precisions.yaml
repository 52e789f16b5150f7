name: Masses are rounded to 10 kg
dossier: ../../../dossiers/car.yaml
with: {vehicle: {mass_in_running_order_kg: 1405}, pass_by: {test_mass_kg: 1405}}
expect:
  r51-asep-2011: {results: {PMR: 99.6}}
  r51-03: {results: {PMR: 99.3}}
---
name: A test mass of 1474 kg counts as 1470 kg
dossier: ../../../dossiers/car.yaml
with: {pass_by: {test_mass_kg: 1474}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03: {verdict: compliant}
---
name: A test mass of 1475 kg counts as 1480 kg
dossier: ../../../dossiers/car.yaml
with: {pass_by: {test_mass_kg: 1475}}
expect: {r51-03: {verdict: invalid_test}}
---
name: A PMR of 120.04 counts as 120
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 168.06}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.8, v_pp: 50.0, v_bb: 56.9, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.90 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {results: {limit: 71}}
  r51-03: {results: {limit: 70}}
---
name: k, kP and the weighted levels are rounded before they are used
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.5, v_pp: 50.0, v_bb: 57.2, n_bb: 2500, left: 79.3, right: 78.3}, *a, *a, *a,  # 1.99 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.9, right: 65.9}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.9, n_bb: 2500, left: 68.2, right: 67.2}, *c, *c, *c,  # 1.31 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 61.1, right: 60.1}, *d, *d, *d]
expect:
  r51-asep-2011: {results: {L_urban: 72.1}}
  r51-03: {results: {L_urban: 72.1, k: 0.68, kP: 0.34, L_wot_rep: 75.7, L_crs_rep: 65}}
---
name: L_urban of 70.46 is shown as 70.5, and gives 70
# 72.7 - 0.35 * 6.4
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.7, right: 71.7}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.3, right: 65.3}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_urban: 70.5, result: 70}}
  r51-03: {verdict: compliant, results: {L_urban: 70.5, result: 70}}
---
name: L_urban of exactly 70.5 gives 71
# 72.6 - 0.35 * 6.0
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.6, right: 71.6}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.6, right: 65.6}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {L_urban: 70.5, result: 71}}
  r51-03: {verdict: non_compliant, results: {L_urban: 70.5, result: 71}}
