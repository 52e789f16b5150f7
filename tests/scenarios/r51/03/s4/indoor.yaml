# The expected values come from a separate calculation.
---
name: Indoors the tyres are added to the power train
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 69.0, right: 68.5, tyres_left: 65.0, tyres_right: 64.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 60.0, right: 60.5, tyres_left: 64.0, tyres_right: 63.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: compliant, results: {L_wot_rep: 70.5, L_crs_rep: 65.5}}
---
name: That may fail a power train that alone would pass
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 69.0, right: 68.5, tyres_left: 70.0, tyres_right: 70.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 60.0, right: 60.5, tyres_left: 69.0, tyres_right: 69.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: non_compliant}
---
name: The power train is first corrected for the background
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true}
  conditions: {background_db: 50}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 69.04, right: 68.5, tyres_left: 65.0, tyres_right: 64.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 59.96, right: 60.5, tyres_left: 50.0, tyres_right: 50.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {values: {'L_indoor (run 1, left)': 69, 'L_indoor (run 5, left)': 59.5, 'L_indoor (run 5, right)': 60.1}}
---
name: Too near it, the power train does not count
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true}
  conditions: {background_db: 50.1}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 69.04, right: 68.5, tyres_left: 65.0, tyres_right: 64.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 59.96, right: 60.5, tyres_left: 50.0, tyres_right: 50.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: invalid_test, says: ['less than 10 dB above'], values: {'L_indoor (run 5, left)': null}}
---
name: With no background it stands
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true}
  conditions: {background_db: null}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 69.04, right: 68.5, tyres_left: 65.0, tyres_right: 64.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 59.96, right: 60.5, tyres_left: 50.0, tyres_right: 50.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {values: {'L_indoor (run 1, left)': 69}}
---
name: Every reading then needs its tyres
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 69.0, right: 68.5, tyres_left: 65.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 60.0, right: 60.5, tyres_left: 64.0, tyres_right: 63.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s4: {verdict: incomplete, says: ['pass_by run 1 needs tyres_left or tyres_right']}
---
name: Runs with no tyres hold the sum already
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true, indoor_documented: true, indoor_to_standard: true, residual_tyre_gap_db: 10}
  rd_asep: null
expect:
  r51-03-s4: {verdict: compliant, results: {L_wot_rep: 70.5}}
---
name: Indoors the sides may be measured in turn
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 70.5}, *a, *a, *a,
      &b {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, right: 70.0}, *b, *b, *b,
      &c {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5}, *c, *c, *c,
      &d {test: crs, v_pp: 50.0, n_bb: 2300, right: 67.0}, *d, *d, *d]
  rd_asep: null
expect:
  r51-03-s7: {verdict: compliant}
---
name: Outdoors they may not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 70.5}, *a, *a, *a,
      &b {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, right: 70.0}, *b, *b, *b,
      &c {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5}, *c, *c, *c,
      &d {test: crs, v_pp: 50.0, n_bb: 2300, right: 67.0}, *d, *d, *d]
  rd_asep: null
expect:
  r51-03-s7: {says: ['one side only']}
---
name: The facility has to be documented
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true, indoor_documented: false}
  rd_asep: null
expect:
  r51-03-s4: {verdict: invalid_test, says: [site.indoor_documented]}
---
name: The tyres' remaining sound lies 10 dB below
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true, residual_tyre_gap_db: 9.9}
  rd_asep: null
expect:
  r51-03-s4: {verdict: invalid_test, says: ['9.9']}
---
name: Or it is corrected for
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true, residual_tyre_gap_db: 9.9, residual_tyre_corrected: true}
  rd_asep: null
expect:
  r51-03-s4: {verdict: compliant}
---
name: A room may not be cold, even on request
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true}
  conditions: {air_temperature_c: 4.9, cold_test_requested: true}
  rd_asep: null
expect:
  r51-03-s4: {verdict: invalid_test, says: ['The room was at 4.9']}
---
name: Before Supplement 4 there is no test indoors
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true}
  rd_asep: null
expect:
  r51-03-s3: {verdict: invalid_test, says: ['no test indoors']}
---
name: Nor may runs add their tyres
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 69.0, right: 68.5, tyres_left: 65.0, tyres_right: 64.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 60.0, right: 60.5, tyres_left: 64.0, tyres_right: 63.0}, *b, *b, *b]
  rd_asep: null
expect:
  r51-03-s3: {verdict: invalid_test, says: ['no test indoors']}
