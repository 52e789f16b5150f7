# a_urban is 1.08 and a_wot_ref 1.54; at 280 kW they are 1.36 and 2.25.
---
name: At part load a_wot_ref is allowed
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 45.6, v_pp: 50.0, v_bb: 55.2, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: compliant}
---
name: More is not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 45.5, v_pp: 50.0, v_bb: 55.2, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: invalid_test, says: ['has to be 1.08 to 1.54 m/s², not 1.55']}
---
name: a_urban is allowed
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 46.8, v_pp: 50.0, v_bb: 53.6, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: compliant}
---
name: Less is not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 46.9, v_pp: 50.0, v_bb: 53.6, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: invalid_test, says: [a_urban]}
---
name: Steered gear changes allow 2.0 m/s2
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 280}
  pass_by:
    shifts_controlled: true
    runs: [
      &a {test: wot, v_aa: 44.2, v_pp: 50.0, v_bb: 56.7, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: compliant}
---
name: They do not allow more
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 280}
  pass_by:
    shifts_controlled: true
    runs: [
      &a {test: wot, v_aa: 44.3, v_pp: 50.0, v_bb: 56.8, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: invalid_test, says: ['1.36 to 2 m/s², not 2.01']}
---
name: A test out of bounds shows no failure either
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    software_overridden: true
    runs: [
      &a {test: wot, v_aa: 45.5, v_pp: 50.0, v_bb: 55.2, n_bb: 2550, left: 75.0, right: 74.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: invalid_test, says: ['so that decides nothing']}
---
name: Before Supplement 4 there are no such bounds
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 45.5, v_pp: 50.0, v_bb: 55.2, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s3: {verdict: compliant}
