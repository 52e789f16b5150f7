# At P2 the car gains 1.83 m/s2 and ends at 52 km/h, so a level L gives 66 + (L - 66) * 1.17/1.83 - 0.3 - 69.9.
---
name: Points on the line pass by this method too
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, L_ref: 72.8}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, L_ref: 72.8}}
---
name: 77.2 dB gives 2.96 dB, within the bound of 3
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 77.2, right: 76.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03: {verdict: compliant, results: {asep: partial}}
---
name: 77.3 dB gives 3.02 dB, which the 03 series rounds to 3.0
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 77.3, right: 76.3},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03: {verdict: compliant, results: {asep: partial}}
---
name: 77.4 dB gives 3.1 dB, which Supplement 2 allows with its 0.1 dB of room
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 77.4, right: 76.4},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s1: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s2: {verdict: compliant, results: {asep: partial}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: 77.5 dB gives 3.2 dB, which fails there too
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 77.5, right: 76.5},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s2: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: Repeats do not rescue a point
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 78.0, right: 77.0},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      &a {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2}, *a]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: A point slower than a_urban is disregarded
# It gains 1.16 m/s2.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 44.2, v_bb: 52.0, n_bb: 2300, left: 80.0, right: 79.0},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: A point at exactly a_urban is judged
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 44.1, v_bb: 52.0, n_bb: 2300, left: 80.0, right: 79.0},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: At P4 the speed is worth 4.5 dB
# 66 + 18.3 * 1.17/1.88 - 0.15 * 30 - 69.9 = 2.99.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 84.3, right: 83.3}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03: {verdict: compliant, results: {asep: partial}}
---
name: It is worth no more
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 84.5, right: 83.5}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03: {verdict: non_compliant, results: {asep: fail}}
---
name: This method needs all four points too
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
