name: A truck with a single ratio is tested on speed alone
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: single_ratio, forward_gears: 1}
  pass_by:
    runs: [
      &a {test: wot, v_bb: 32.0, n_bb: 1300, left: 75.0, right: 74.0}, *a, *a, *a,
      &b {test: wot, v_bb: 38.0, n_bb: 1500, left: 77.0, right: 76.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_final: 77}}
  r51-03-s8: {verdict: incomplete}
---
name: It is tested on both targets if the dossier says that it can meet them
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: single_ratio, forward_gears: 1}
  pass_by:
    target_speed_only: false
    runs: [
      &a {test: wot, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_final: 76}}
  r51-03-s8: {verdict: compliant, results: {L_final: 76}}
---
name: A manual gearbox has to meet the engine speed
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    target_speed_only: true
    runs: [
      &a {test: wot, v_bb: 32.0, n_bb: 1300, left: 75.0, right: 74.0, gear: 5}, *a, *a, *a,
      &b {test: wot, v_bb: 38.0, n_bb: 1500, left: 77.0, right: 76.0, gear: 5}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: incomplete, says: [target_speed_only]}}
---
name: An automatic that misses the engine speed is pointed to that test
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {test: wot, v_bb: 32.0, n_bb: 1300, left: 75.0, right: 74.0}, *a, *a, *a,
      &b {test: wot, v_bb: 38.0, n_bb: 1500, left: 77.0, right: 76.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: incomplete, says: [target_speed_only]}}
---
name: A run that ends at 35 km/h belongs to the slower test, and one at 35.1 to the faster
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {test: wot, v_bb: 35.0, n_bb: 1500, left: 77.0, right: 76.0}, *a, *a, *a,
      &b {test: wot, v_bb: 35.1, n_bb: 1400, left: 75.0, right: 74.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_final: 77}}}
---
name: With equal engine speeds the faster test counts
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {test: wot, v_bb: 32.0, n_bb: 1500, left: 75.0, right: 74.0}, *a, *a, *a,
      &b {test: wot, v_bb: 38.0, n_bb: 1500, left: 77.0, right: 76.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_final: 77}}}
---
name: Four runs of which one is spoilt make that test invalid
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      {test: wot, v_bb: 32.0, n_bb: 1300, left: 75.0, right: 74.0, valid: false},
      &a {test: wot, v_bb: 32.0, n_bb: 1300, left: 75.0, right: 74.0}, *a, *a,
      &b {test: wot, v_bb: 38.0, n_bb: 1500, left: 77.0, right: 76.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: Three runs leave it incomplete
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {test: wot, v_bb: 32.0, n_bb: 1300, left: 75.0, right: 74.0}, *a, *a, *a,
      &b {test: wot, v_bb: 38.0, n_bb: 1500, left: 77.0, right: 76.0}, *b, *b]
expect: {r51-asep-2011: {verdict: incomplete}}
