name: Readings that span 2.1 dB give way to the next four
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.1, right: 71.0},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72}}}
---
name: The first four that agree are used, though later ones are quieter
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 71.0, right: 71.0}, *b, *b, *b,  # 1.80 m/s2
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72}}}
---
name: The four must follow each other
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a,  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.0, right: 71.0}, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A spoilt run does not break the four
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a,  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.0, right: 71.0, valid: false}, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72}}}
---
name: Three readings leave the test incomplete
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}}
  r51-03-s8: {verdict: incomplete, results: {result: null}}
---
name: Four readings of which one is spoilt make the test invalid
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0, valid: false},  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: Without constant-speed runs the test is incomplete
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a]  # 1.80 m/s2
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}}
  r51-03-s8: {verdict: incomplete, results: {result: null}}
---
name: Without acceleration runs the test is incomplete
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *a, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: Without any run the test is incomplete
dossier: ../../../dossiers/car.yaml
with: {pass_by: {runs: []}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {a_wot_ref: 1.77}}
  r51-03-s8: {verdict: incomplete, results: {a_wot_ref: 1.77}}
---
name: One side alone is not enough
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: The sides may be measured one after the other
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, right: 71.0}, *b, *b, *b,  # 1.80 m/s2
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_urban: 69.9}}
  r51-03-s6: {verdict: compliant, results: {L_urban: 69.9}}
  r51-03-s7: {verdict: incomplete, says: [it has a level on one side only]}
---
name: An invalid side outweighs an incomplete one
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0}, *a, *a,  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.0, right: 71.0},  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A gear's acceleration comes from the runs in either side's four
# The left side uses runs 1 to 4, the right 2 to 5, and run 6 is left out: (1.70 + 4 * 1.80)/5 = 1.78.
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.2, v_pp: 50.0, v_bb: 56.1, n_bb: 2500, left: 72.0, right: 68.0},  # 1.70 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 72.0, right: 71.0},  # 1.50 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {kP: 0.34}}}
---
name: A mean level that ends in 5 rounds up
# (72.2 + 3 * 72.0)/4 = 72.05
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.2, right: 71.0},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72.1}}}
---
name: A reading is rounded to 0.1 dB before the mean
# 72.05 is read as 72.1, and the mean is then 72.05, not 72.025.
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.05, right: 71.0}, *a,  # 1.80 m/s2
      &b {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *b,  # 1.80 m/s2
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72.1}}}
