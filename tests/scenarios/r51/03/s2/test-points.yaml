name: A single ratio that stays below n_BB_ASEP at 70 km/h may go to 80
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: single_ratio, forward_gears: 1}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: pass}}}
---
name: One that reaches it may not
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: single_ratio, forward_gears: 1}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 3300, left: 68.8, right: 67.8},
      {point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 3700, left: 71.2, right: 70.2},
      {point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 4000, left: 73.6, right: 72.6},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 4300, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}}
---
name: P1 may enter at 22.9 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 22.9, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: compliant, results: {asep: partial}}
---
name: P1 may not enter at 23.0 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 23.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}
---
name: P1 may not enter at 24.9 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 24.9, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}
---
name: P1 may enter at 25.0 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 25.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: compliant, results: {asep: partial}}
---
name: P1 may enter at 27.9 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 27.9, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: compliant, results: {asep: partial}}
---
name: P1 may not enter at 28.0 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 28.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}
---
name: P1 may enter at 30.0 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 30.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: compliant, results: {asep: partial}}
---
name: P4 may end 3 km/h below the speed limit
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 69.0, v_bb: 77.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: partial}}}
---
name: P4 may not end 3.1 km/h below it
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 69.0, v_bb: 76.9, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}
---
name: P4 may end 5 % below n_BB_ASEP
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4104, left: 79.2, right: 78.2}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: compliant, results: {asep: partial}}
---
name: P4 may not end further below it
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4103, left: 79.2, right: 78.2}]
expect:
  r51-03-s1: {verdict: incomplete, says: ['reach 4104 rpm or 67 km/h']}
  r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}
---
name: A P1 from the start of the range may end near P4
# Gear 2 reaches 4200 rpm, within 5 % of n_BB_ASEP, at 53 km/h.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 22.9, v_bb: 50.0, n_bb: 3960, left: 77.8, right: 76.8},
      {gear: 2, point: 2, v_aa: 26.0, v_bb: 51.0, n_bb: 4040, left: 78.1, right: 77.1},
      {gear: 2, point: 3, v_aa: 27.0, v_bb: 52.0, n_bb: 4120, left: 78.4, right: 77.4},
      {gear: 2, point: 4, v_aa: 29.0, v_bb: 53.0, n_bb: 4200, left: 78.8, right: 77.8}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: partial}}}
---
name: One that enters at 23 km/h may not
# Gear 2 reaches 4200 rpm, within 5 % of n_BB_ASEP, at 53 km/h.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 23.0, v_bb: 50.0, n_bb: 3960, left: 77.8, right: 76.8},
      {gear: 2, point: 2, v_aa: 26.0, v_bb: 51.0, n_bb: 4040, left: 78.1, right: 77.1},
      {gear: 2, point: 3, v_aa: 27.0, v_bb: 52.0, n_bb: 4120, left: 78.4, right: 77.4},
      {gear: 2, point: 4, v_aa: 29.0, v_bb: 53.0, n_bb: 4200, left: 78.8, right: 77.8}]
expect: {r51-03-s2: {verdict: incomplete, says: ['not 6 km/h below P4']}}
