# A run outside the range does not count, so its point is lacking.
---
name: Four points inside the range are judged
dossier: ../../../dossiers/asep-car.yaml
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, n_BB_ASEP: 4317, asep_slopes: {3: 4}, L_ref: 72.8}}
  r51-03: {verdict: compliant, results: {asep: partial, n_BB_ASEP: 4320, asep_slopes: {3: 4}, L_ref: 72.8}}
  r51-03-s2: {verdict: compliant, results: {asep: partial, n_BB_ASEP: 4320, asep_slopes: {3: 4}, L_ref: 72.8}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, n_BB_ASEP: 4320, asep_slopes: {3: 4}, L_ref: 72.8}}
---
name: A run may not enter below 20 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 19.9, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: An acceleration of 5.0 m/s2 is inside the range
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 56.2, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: An acceleration of 5.02 m/s2 is outside
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 56.1, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A run may end at 4316 rpm
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4316, left: 79.2, right: 78.2}]
expect: {r51-asep-2011: {verdict: compliant, results: {asep: pass}}}
---
name: At 4317 rpm it is above 4316.99, until the 03 series rounds the ceiling
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4317, left: 79.2, right: 78.2}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03: {verdict: compliant, results: {asep: partial}}
---
name: In the 03 series a run may end at 4320 rpm
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4320, left: 79.2, right: 78.2}]
expect:
  r51-03: {verdict: compliant, results: {asep: partial}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: At 4321 rpm it is outside
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4321, left: 79.2, right: 78.2}]
expect:
  r51-03: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: At a low PMR the ceiling is 0.9 S
# At PMR 30 the formula gives 0.94 S.
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {rated_power_kw: 42}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 47.0, v_pp: 50.0, v_bb: 53.3, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {results: {n_BB_ASEP: 5400}}
  r51-03-s8: {results: {n_BB_ASEP: 5400}}
---
name: A run may not end above 80 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.1, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: Where the lowest gear reaches the ceiling, the others may end at 70 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 79.2, right: 78.2},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, asep_slopes: {2: 4, 3: 4}}}
  r51-03-s8: {verdict: compliant, results: {asep: pass, asep_slopes: {2: 4, 3: 4}}}
---
name: A gear that then ends at 70.1 km/h lacks that point, and the rest is judged
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 79.2, right: 78.2},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.1, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete, asep_slopes: {2: 4}, L_ref: null}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete, asep_slopes: {2: 4}, L_ref: null}}
---
name: A lowest gear just short of the ceiling at 70 km/h opens 80 km/h to all, and from Supplement 2 to itself alone
# 61.6 rpm for each km/h gives 4312 rpm.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 40.0, n_bb: 2464.0, left: 71.9, right: 70.9},
      {gear: 2, point: 2, v_aa: 34.0, v_bb: 50.0, n_bb: 3080.0, left: 74.3, right: 73.3},
      {gear: 2, point: 3, v_aa: 47.0, v_bb: 60.0, n_bb: 3696.0, left: 76.8, right: 75.8},
      {gear: 2, point: 4, v_aa: 58.0, v_bb: 69.0, n_bb: 4250.4, left: 79.0, right: 78.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep_slopes: {2: 4, 3: 4}}}
  r51-03-s1: {verdict: compliant, results: {asep_slopes: {2: 4, 3: 4}}}
  r51-03-s2: {verdict: incomplete, results: {asep_slopes: {2: 4}}}
  r51-03-s8: {verdict: incomplete, results: {asep_slopes: {2: 4}}}
---
name: A lowest gear just past the ceiling at 70 km/h does not
# 61.8 rpm for each km/h gives 4326 rpm.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 40.0, n_bb: 2472.0, left: 71.9, right: 70.9},
      {gear: 2, point: 2, v_aa: 34.0, v_bb: 50.0, n_bb: 3090.0, left: 74.3, right: 73.3},
      {gear: 2, point: 3, v_aa: 47.0, v_bb: 60.0, n_bb: 3708.0, left: 76.8, right: 75.8},
      {gear: 2, point: 4, v_aa: 58.0, v_bb: 69.0, n_bb: 4264.2, left: 79.0, right: 78.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep_slopes: {2: 4}}}
  r51-03-s1: {verdict: incomplete, results: {asep_slopes: {2: 4}}}
  r51-03-s2: {verdict: incomplete, results: {asep_slopes: {2: 4}}}
---
name: P2 may end 3 km/h above its target
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 55.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: P2 may not end 3.1 km/h above its target
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 55.1, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: P2 may end 3 km/h below its target
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 49.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: P2 may not end 3.1 km/h below its target
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 48.9, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: P3 may end 3 km/h above its target
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 69.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: P3 may not end 3.1 km/h above its target
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 69.1, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: P3 may end 3 km/h below its target
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 63.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: P3 may not end 3.1 km/h below its target
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 62.9, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A gear above those of the pass-by test is left out
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 80.0, right: 79.0},
      {gear: 4, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 80.0, right: 79.0},
      {gear: 4, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 80.0, right: 79.0},
      {gear: 4, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 80.0, right: 79.0}]
expect: {r51-asep-2011: {verdict: compliant, results: {asep: pass, asep_slopes: {3: 4}}}}
