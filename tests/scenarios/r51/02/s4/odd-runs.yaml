# Each odd run is 2 dB louder than the rest. Where it counts, it lifts the mean of four by 0.5 dB.
---
name: A run in air of 5 degrees counts
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 73.0, air_temperature_c: 5},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72.5}}}
---
name: A run in air of 4.9 degrees does not count
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 73.0, air_temperature_c: 4.9},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72}}}
---
name: A run in air of 40 degrees counts
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 73.0, air_temperature_c: 40},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72.5}}}
---
name: A run in air of 40.1 degrees does not count
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 73.0, air_temperature_c: 40.1},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72}}}
---
name: From Supplement 3 a cold run counts on request
dossier: ../../../dossiers/car.yaml
with:
  conditions: {cold_test_requested: true}
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 73.0, air_temperature_c: 0},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-03-s2: {verdict: compliant, results: {L_wot_rep: 72}}
  r51-03-s3: {verdict: compliant, results: {L_wot_rep: 72.5}}
---
name: One run that does not say its kind leaves the test incomplete, not invalid
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: A test without a vehicle cannot be judged
dossier: ../../../dossiers/car.yaml
with: {vehicle: null}
expect:
  r51-asep-2011: {verdict: incomplete, says: [vehicle]}
  r51-03-s8: {verdict: incomplete, says: [vehicle]}
---
name: A truck's run at constant speed does not count
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {test: crs, v_bb: 35.0, n_bb: 1740, left: 78.0, right: 77.0, gear: 5},
      &a {test: wot, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0, gear: 5}, *a, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {L_final: 76}}}
---
name: An automatic truck's runs name their gear, or none does
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {test: wot, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0, gear: 5}, *a, *a, *a,
      &b {test: wot, v_bb: 37.0, n_bb: 1740, left: 82.0, right: 81.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: incomplete, says: [gear]}}
