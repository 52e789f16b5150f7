name: Method B alone is recorded, but is not enough for an approval
dossier: ../../../dossiers/car.yaml
expect:
  r51-02-s4:
    verdict: incomplete
    results: {PMR: 100, a_urban: 1.17, a_wot_ref: 1.77, gears: [3], kP: 0.35, L_urban: 69.9, limit: null}
---
name: With a mid engine half the length counts
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {engine_position: mid}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.2, v_pp: 50.0, v_bb: 55.6, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {kP: 0.35}}}
---
name: With a rear engine the length does not count
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {engine_position: rear}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 54.4, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {kP: 0.35}}}
---
name: At PMR 25 the reference acceleration has its own formula, and cruising counts
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 35}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 47.7, v_pp: 50.0, v_bb: 53.0, n_bb: 2500, left: 70.0, right: 69.0}, *a, *a, *a,  # 0.82 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {results: {PMR: 25, a_urban: 0.79, a_wot_ref: 0.81, L_crs_rep: 66, L_urban: 69.9}}
  r51-03-s8: {results: {PMR: 25, a_urban: 0.79, a_wot_ref: 0.81, L_crs_rep: 66, L_urban: 69.8}}
---
name: Below PMR 25 the reference is a_urban, and the acceleration test is the result
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 34.86}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 47.7, v_pp: 50.0, v_bb: 53.0, n_bb: 2500, left: 70.0, right: 69.0}, *a, *a, *a,  # 0.82 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011:
    verdict: compliant
    results: {PMR: 24.9, a_urban: 0.79, a_wot_ref: 0.79, L_urban: 70, L_crs_rep: null}
  r51-03-s8: {verdict: compliant, results: {PMR: 24.9, a_urban: 0.79, a_wot_ref: 0.79, L_urban: 70, L_crs_rep: null}}
---
name: Below PMR 25 two gears are still weighted
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 28}
  pass_by:
    runs: [
      &a {test: wot, gear: 2, v_aa: 47.6, v_pp: 50.0, v_bb: 53.4, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 0.90 m/s2
      &b {test: wot, gear: 3, v_aa: 48.2, v_pp: 50.0, v_bb: 52.1, n_bb: 2500, left: 68.0, right: 67.0}, *b, *b, *b]  # 0.60 m/s2
expect:
  r51-asep-2011: {results: {gears: [2, 3], k: 0.43, L_urban: 69.7}}
  r51-03-s8: {results: {gears: [2, 3], k: 0.43, L_urban: 69.7}}
---
name: Both accelerations grow with the logarithm of PMR
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 1400}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.8, v_pp: 50.0, v_bb: 56.9, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.90 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {results: {PMR: 1000, a_urban: 1.8, a_wot_ref: 3.36}}
  r51-03: {results: {PMR: 1000, a_urban: 1.8, a_wot_ref: 3.36}}
