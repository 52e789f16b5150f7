name: The slope is at most 5 dB in 1000 rpm
# These points rise by 6.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 67.2, right: 66.2},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 70.8, right: 69.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 74.4, right: 73.4},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 78.0, right: 77.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, asep_slopes: {3: 5}}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, asep_slopes: {3: 5}}}
---
name: A slope of 4.9 stands
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.1, right: 67.1},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.0, right: 70.0},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 74.0, right: 73.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.9, right: 75.9}]
expect: {r51-asep-2011: {verdict: compliant, results: {asep_slopes: {3: 4.9}}}}
---
name: A slope of exactly 4.05 rounds up
# The products sum to 6480 and the squares to 1,600,000.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.7, right: 67.7},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3300, left: 75.2, right: 74.2}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep_slopes: {3: 4.1}}}
  r51-03-s8: {verdict: compliant, results: {asep_slopes: {3: 4.1}}}
---
name: Above the anchor a point may lie on its bound
# The slope is capped, so the bound is 72 + (5 + 1) * 1.0 + 2.1 = 80.1.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, asep_slopes: {3: 5}}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, asep_slopes: {3: 5}}}
---
name: A point 0.1 dB above its bound needs two repeats
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: One repeat is not enough
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: The mean of the three may lie on the bound
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: A mean just above the bound fails
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1}, *a]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: A fourth run does not rescue the point
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1}, *a,
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 70.0, right: 69.0}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: The repeats are held against the bound of the first run
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3600, left: 80.3, right: 79.3}, *a]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: A repeat outside the range does not count
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2}, *a,
      {gear: 3, point: 4, v_aa: 73.0, v_bb: 81.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A spoilt repeat does not count
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2}, *a,
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, valid: false}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: Later runs at a point that passed are judged too
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 85.0, right: 84.0}, *a]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete, asep_slopes: {3: 4}}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete, asep_slopes: {3: 4}}}
---
name: Below the anchor a point may lie on its bound
# The bound is 72 - (5 - 1) * 0.8 + 2.1 = 70.9.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 70.9, right: 69.9},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 74.6, right: 73.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, asep_slopes: {3: 5}}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, asep_slopes: {3: 5}}}
---
name: Below the anchor a point 0.1 dB above its bound needs repeats
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 71.0, right: 70.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 74.6, right: 73.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: The margin grows with the room under the limit
dossier: ../../../dossiers/asep-car.yaml
with:
  phase: 1
  national_approval: true
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 82.1, right: 81.1}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: It grows by no more than that room
dossier: ../../../dossiers/asep-car.yaml
with:
  phase: 1
  national_approval: true
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 82.2, right: 81.2}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: The louder side is the level of a point
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 71.0, right: 80.2}, *a, *a]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: The louder side is the level of the anchor
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 71.0, right: 72.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 65.0, right: 66.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, L_ref: 73}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, L_ref: 73}}
---
name: The anchor is taken without the tyre correction
dossier: ../../../dossiers/asep-car.yaml
with:
  conditions: {air_temperature_c: 5}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 64.0, slope: 35}, right: {level_db: 63.0, slope: 35}}
expect: {r51-03-s7: {verdict: compliant, results: {L_wot_rep: 71.6, L_ref: 72.8}}}
---
name: A failed point outweighs a gear that lacks one
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      &a {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 88.0, right: 87.0}, *a, *a,
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
