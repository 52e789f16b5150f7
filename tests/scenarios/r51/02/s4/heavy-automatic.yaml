name: An automatic that meets both targets is tested like one gear
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {test: wot, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_final: 76}}
  r51-03-s8: {verdict: compliant, results: {L_final: 76}}
---
name: Where only the speed can be met, the test with the higher engine speed counts
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {test: wot, v_bb: 30.0, n_bb: 1300, left: 77.0, right: 76.0}, *a, *a, *a,
      &b {test: wot, v_bb: 40.0, n_bb: 1500, left: 75.0, right: 74.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_final: 75}}
  r51-03-s8: {verdict: compliant, results: {L_final: 75}}
---
name: The slower test counts if its engine speed is the higher
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {test: wot, v_bb: 34.9, n_bb: 1500, left: 77.0, right: 76.0}, *a, *a, *a,
      &b {test: wot, v_bb: 35.1, n_bb: 1300, left: 75.0, right: 74.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_final: 77}}
  r51-03-s8: {verdict: incomplete}
---
name: Both tests have to be driven
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {test: wot, v_bb: 32.0, n_bb: 1300, left: 77.0, right: 76.0}, *a, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: Runs that end below 30 or above 40 km/h belong to neither test
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      {test: wot, v_bb: 29.9, n_bb: 2500, left: 78.0, right: 77.0},
      {test: wot, v_bb: 40.1, n_bb: 1500, left: 76.0, right: 75.0},
      &a {test: wot, v_bb: 32.0, n_bb: 1300, left: 77.0, right: 76.0}, *a, *a, *a,
      &b {test: wot, v_bb: 38.0, n_bb: 1500, left: 75.0, right: 74.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_final: 75}}}
