name: Speeds are taken at 0.1 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 19.96, v_bb: 38.04, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 48.96, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 63.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.04, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s2: {verdict: compliant, results: {asep: partial}}
---
name: So are the speeds of the first and the last point
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 69.0, v_bb: 76.96, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: partial}}}
---
name: An entry at 22.96 km/h is one at 23
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 22.96, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}}
---
name: A reference run at 51.04 km/h is one at 51
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 51.04, v_bb: 61.0, n_bb: 2700, left: 75.0, right: 74.0, reference: true}]
expect: {r51-asep-2011: {verdict: compliant, results: {L_ref: 75}}}
---
name: The margins take an L_urban of 69.865 as 69.9
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 65.9, right: 64.9}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, values: {x: 2.1}}
  r51-03-s2: {verdict: compliant, values: {x: 2.1, L_urban_ASEP_max: 3.1}}
---
name: So does the margin without locked gears
dossier: ../../../dossiers/asep-automatic.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 46.4, v_pp: 49.8, v_bb: 56.4, n_bb: 2500, left: 71.0, right: 70.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 64.9, right: 63.9}, *b, *b, *b]
expect: {r51-03-s2: {verdict: compliant, values: {x: 4.1}}}
---
name: So does the L_urban method
# 65.9 + 5.3 * 1.17/1.83 - 0.3 - 69.9.
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 65.9, right: 64.9}, *b, *b, *b]
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.04, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: compliant, values: {'L_urban_ASEP (run 2)': -0.9115}, says: ['-0.91 dB']}}
---
name: The anchor's level is taken at 0.1 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.1, right: 71.1},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, values: {L_anchor: 72, 'regression (gear 3)': 4}}}
---
name: The slope is rounded before it draws the line
# The regression gives 4.05.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.1, right: 75.1}]
expect: {r51-asep-2011: {verdict: compliant, values: {'slope (gear 3)': 4.1, 'L_ASEP (run 4)': 77.1}}}
