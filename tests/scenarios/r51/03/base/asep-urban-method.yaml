name: A later run is judged too, in the 03 series
# a = 1.83, so 66 + 11.4 * 1.17/1.83 = 73.3, less 0.3 and 69.9.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 77.4, right: 76.4}]
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03: {verdict: non_compliant, says: ['P2, run 5: L_urban_ASEP of 3.1 dB is above']}
---
name: It may reach its bound
# 66 + 11.3 * 1.17/1.83 = 73.2.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 77.3, right: 76.3}]
expect: {r51-03: {verdict: compliant, values: {'L_urban_ASEP (run 5)': 3}}}
---
name: The speed is taken at 0.1 km/h
# a = 1.87, so 66 + 5.4 * 1.17/1.87 = 69.4. Less 0.345 that is 69.1; less 0.351 it would be 69.0.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.34, n_bb: 2300, left: 71.4, right: 70.4}]
expect: {r51-03: {values: {'L_urban_ASEP (run 5)': -0.8}}}
---
name: So is L_urban
# L_urban is 69.865. At P4 a = 1.88, so 65.9 + 10.1 * 1.17/1.88 = 72.2, less 4.5 and 69.9.
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 65.9, right: 64.9}, *c, *c, *c]
  asep:
    method: l_urban
expect: {r51-03: {values: {'L_urban_ASEP (run 4)': -2.2, x: 2.1}}}
---
name: A run at a_urban is judged, and a slower one is disregarded
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 44.1, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 2, v_aa: 44.2, v_bb: 52.0, n_bb: 2300, left: 80.0, right: 79.0}]
expect:
  r51-03: {values: {'L_urban_ASEP (run 5)': 1, 'L_urban_ASEP (run 6)': null}, says: ['run 6 is disregarded: 1.16'], does_not_say: ['run 5 is disregarded']}
---
name: The L_urban method judges an engine of fixed speed, which gives no slope
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    method: l_urban
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 2500, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2500, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2500, left: 72.6, right: 71.6, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 2500, left: 75.0, right: 74.0, v_pp: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, says: ['gives no slope']}
  r51-03-s9: {verdict: compliant, results: {asep: partial}}
