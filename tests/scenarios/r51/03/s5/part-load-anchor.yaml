# The expected values come from a separate calculation.
---
name: ASEP's anchor is worked up to a_wot_ref
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 100}
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 46.8, v_pp: 50.0, v_bb: 53.7, n_bb: 2504, left: 69.0, right: 68.5}, *a, *a,
      {test: wot, v_aa: 46.8, v_pp: 50.0, v_bb: 53.7, n_bb: 2504, left: 69.1, right: 68.6},
      {test: crs, v_pp: 50.0, n_bb: 2300, left: 65.5, right: 66.0},
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 65.6, right: 66.1}, *b, *b]
  rd_asep: null
expect:
  r51-03-s5: {values: {L_anchor: 70.2, n_anchor: 2580, kP_part_load: 0.29}}
---
name: But to no more than 2.0 m/s2
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 280}
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 46.0, v_pp: 50.0, v_bb: 54.6, n_bb: 2504, left: 69.0, right: 68.5}, *a, *a,
      {test: wot, v_aa: 46.0, v_pp: 50.0, v_bb: 54.6, n_bb: 2504, left: 69.1, right: 68.6},
      {test: crs, v_pp: 50.0, n_bb: 2300, left: 65.5, right: 66.0},
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 65.6, right: 66.1}, *b, *b]
  rd_asep: null
expect:
  r51-03-s5: {values: {L_anchor: 70.4, n_anchor: 2610, kP_part_load: 0.32}}
---
name: Before Supplement 5 it stays as measured
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 100}
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 46.8, v_pp: 50.0, v_bb: 53.7, n_bb: 2504, left: 69.0, right: 68.5}, *a, *a,
      {test: wot, v_aa: 46.8, v_pp: 50.0, v_bb: 53.7, n_bb: 2504, left: 69.1, right: 68.6},
      {test: crs, v_pp: 50.0, n_bb: 2300, left: 65.5, right: 66.0},
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 65.6, right: 66.1}, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {values: {L_anchor: 69, n_anchor: 2504}}
---
name: At a PMR of 25 it is worked up
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 35}
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 47.5, v_pp: 50.0, v_bb: 52.5, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s5: {values: {kP_part_load: 0.02}}
---
name: At low power it is not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 34.8}
  pass_by:
    part_load: true
    runs: [
      &a {test: wot, v_aa: 47.5, v_pp: 50.0, v_bb: 52.5, n_bb: 2550, left: 69.0, right: 68.5}, *a, *a, *a]
  rd_asep: null
expect:
  r51-03-s5: {values: {kP_part_load: null, L_anchor: 69}}
