# The margin is 3 + 70 - 68.9 = 4.1 dB.
---
name: A point may lie on its bound
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
      &a {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 81.1, right: 80.1, v_pp: 75.0}, *a, *a]
expect:
  r51-03-s2: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: pass}}
---
name: A point 0.1 dB above it fails
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
      &a {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 81.2, right: 80.2, v_pp: 75.0}, *a, *a]
expect:
  r51-03-s2: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: A gearbox that is not locked may go to 80 km/h at any engine speed
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 3300, left: 74.2, right: 73.2, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 3700, left: 75.8, right: 74.8, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 4000, left: 77.0, right: 76.0, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 4300, left: 78.2, right: 77.2, v_pp: 75.0}]
expect:
  r51-03-s1: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s2: {verdict: compliant, results: {asep: pass}}
---
name: A negative slope sends the test to the L_urban method
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 72.0, right: 71.0, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 71.0, right: 70.0, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 71.0, right: 70.0, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 70.0, right: 69.0, v_pp: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: pass}}
  r51-03-s2: {verdict: compliant, results: {asep: pass}}
---
name: There a loud point fails without repeats
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 78.0, right: 77.0, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 71.0, right: 70.0, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 71.0, right: 70.0, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 70.0, right: 69.0, v_pp: 75.0}]
expect:
  r51-03-s1: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s2: {verdict: non_compliant, results: {asep: fail}}
---
name: A slope of zero stays with the slope method
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 78.0, right: 77.0, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 71.0, right: 70.0, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 71.0, right: 70.0, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 77.7, right: 76.7, v_pp: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}}
