# With the slope capped, the line at P4 is 71 + (5 + 1) * 1.0 = 77.
---
name: The runs form one series, and L_ref takes its ratio from the pass-by test
# n_ref is 61 * 2500 / 56.4 = 2704 rpm.
dossier: ../../../dossiers/asep-automatic.yaml
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, L_ref: 71.8}}
  r51-03-s8: {verdict: compliant, results: {asep: pass, L_ref: 71.8}}
---
name: A point may lie 3 dB above its line
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
      &a {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0, v_pp: 75.0}, *a, *a]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s1: {verdict: compliant, results: {asep: pass}}
---
name: At 3.1 dB it fails, until Supplement 2 adds the room under the limit
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
      &a {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1, v_pp: 75.0}, *a, *a]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s1: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s2: {verdict: compliant, results: {asep: pass}}
---
name: The runs form one series whatever gear they name
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0, gear: 1},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5, gear: 2},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0, gear: 2},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0, gear: 3}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: pass}}
---
name: The acceleration is taken from PP'
# From PP' it is 5.26 m/s2; from AA' it would be inside the range.
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 66.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A gearbox held by a device has the same margin
dossier: ../../../dossiers/asep-automatic.yaml
with:
  pass_by:
    gear_control: non_locked_with_device
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 71.0, right: 70.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 65.0, right: 64.0}, *b, *b, *b]
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
      &c {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1, v_pp: 75.0}, *c, *c]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s2: {verdict: compliant, results: {asep: pass}}
