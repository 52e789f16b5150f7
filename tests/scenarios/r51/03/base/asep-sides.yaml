name: The sides may be measured in turn, and the louder is used
# The line at 2300 rpm is 72 - 3 * 0.2.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, right: 70.2}]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03: {verdict: compliant, values: {'L_ASEP (run 4)': 71.4, 'L_ASEP (run 5)': null}}
  r51-03-s9: {verdict: compliant, results: {asep_slopes: {3: 4}}, says: ['the other side, at 71.2 dB(A), stands for both']}
---
name: That may be the right side
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 70.2},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, right: 71.2}]
expect: {r51-03: {verdict: compliant, values: {'L_ASEP (run 5)': 71.4, 'L_ASEP (run 4)': null}}}
---
name: On a tie the left is used
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2310, right: 71.2}]
expect:
  r51-03: {verdict: compliant, values: {'L_ASEP (run 4)': 71.4, 'L_ASEP (run 5)': null, 'a_wot_ASEP (run 5)': null}, says: ['stands for both']}
---
name: A loud right side has to be repeated
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, right: 76.0}]
expect: {r51-03: {verdict: incomplete, says: ['P2: 76 dB(A) is above']}}
---
name: Repeats go in pairs too, and a spoilt run is passed over
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.0, valid: false},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.3},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.4},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, right: 76.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, right: 77.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, right: 78.0}]
expect: {r51-03: {verdict: non_compliant, values: {'L_repeated (run 8)': 77}}}
---
name: One side alone shows nothing
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2}]
expect: {r51-03: {verdict: incomplete, says: ['run 4 needs right']}}
---
name: Nor does one whose other side does not count
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, right: 70.2, wind_speed_ms: 6}]
expect: {r51-03: {verdict: incomplete, says: ['run 4 needs right']}}
---
name: The two may differ by 3 km/h at each end, and by 10 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2},
      {gear: 3, point: 2, v_aa: 36.0, v_bb: 49.0, n_bb: 2300, right: 61.2}]
expect: {r51-03: {verdict: compliant, values: {'L_ASEP (run 4)': 71.4, 'L_ASEP (run 5)': null}}}
---
name: They may not enter further apart
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2},
      {gear: 3, point: 2, v_aa: 35.9, v_bb: 52.0, n_bb: 2300, right: 70.2}]
expect: {r51-03: {verdict: incomplete, says: ['run 4 needs right']}}
---
name: They may not end further apart
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 48.9, n_bb: 2300, right: 70.2}]
expect: {r51-03: {verdict: incomplete, says: ['run 4 needs right']}}
---
name: They may not differ by more in level
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, right: 61.1}]
expect: {r51-03: {verdict: incomplete, says: ['run 4 needs right']}}
---
name: Without locked gears the sides may be measured in turn too
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, v_pp: 75.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, right: 74.0, v_pp: 75.0}]
expect: {r51-03: {verdict: compliant, results: {asep: pass}}}
