name: The anchor may lie at the end of the engine speeds
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 4320, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect:
  r51-03-s2: {results: {n_BB_ASEP: 4320}, does_not_say: ['The anchor, at']}
---
name: One beyond it leaves no gear valid, from Supplement 2
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 4321, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 62.0, right: 61.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 64.0, right: 63.0},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 66.0, right: 65.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 68.0, right: 67.0}]
expect:
  r51-03-s1: {results: {asep: partial}}
  r51-03-s2: {verdict: compliant, results: {asep: not_assessed}, says: ['The anchor, at 4321 rpm']}
---
name: It may accelerate at 5.0 m/s²
# (66.8² - 50.2²) / (3.6² * 2 * 15) = 4.995.
dossier: ../../../dossiers/asep-automatic.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, v_aa: 38.0, v_pp: 50.2, v_bb: 66.8, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect:
  r51-03-s2: {verdict: compliant, values: {'a_wot_test': 5}, does_not_say: ['The anchor, at']}
---
name: It may not accelerate faster
dossier: ../../../dossiers/asep-automatic.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, v_aa: 38.0, v_pp: 50.2, v_bb: 66.9, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect:
  r51-03-s2: {verdict: compliant, results: {asep: not_assessed}, says: ['and 5.03 m/s²']}
---
name: An acceleration after PP' of 1.20 times that from AA' changes nothing
# (37.5² - 20.8²) / 648 = 1.50, and (37.5² - 26.6²) / 388.8 = 1.80.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.8, v_bb: 37.5, n_bb: 1700, left: 68.8, right: 67.8, v_pp: 26.6},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s2: {verdict: compliant, results: {asep: partial}, values: {'a_PP_BB (run 1)': 1.8, 'a_wot_ASEP (run 1)': 1.5}}
---
name: A higher one is the run's acceleration, from Supplement 2
# (37.9² - 27.1²) / 388.8 = 1.806.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 21.5, v_bb: 37.9, n_bb: 1700, left: 68.8, right: 67.8, v_pp: 27.1},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, values: {'a_wot_ASEP (run 1)': 1.5}}
  r51-03-s2: {verdict: compliant, values: {'a_wot_ASEP (run 1)': 1.81}}
---
name: An anchor past the range is given in whole rpm
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 4400, left: 72.0, right: 71.0}, *w, *w,
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 4401, left: 72.0, right: 71.0},
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s2: {results: {asep: not_assessed}, says: ['The anchor, at 4400 rpm']}}
---
name: The acceleration after PP' goes by speeds at 0.1 km/h
# (37.5² - 26.6²) / 388.8 = 1.80. Either speed unrounded would give 1.79.
dossier: ../../../dossiers/asep-car.yaml
with: {asep: {runs: [{gear: 3, point: 1, v_aa: 20.8, v_pp: 26.64, v_bb: 37.45, n_bb: 1700, left: 68.8, right: 67.8}]}}
expect: {r51-03-s2: {values: {'a_PP_BB (run 1)': 1.8}}}
