# The truck's target is 1700 to 1780 rpm at 30 to 40 km/h, its rated speed 2000 rpm, and its limit 79. Each odd run is 2 dB louder.
---
name: A fall of 10 % before PP' is no change up
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      {v_bb: 35.0, n_aa: 1500, n_pp: 1350, n_bb: 1740, left: 78.0, right: 77.0},
      &b {v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76.5}}
---
name: A greater fall is
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      {v_bb: 35.0, n_aa: 1500, n_pp: 1349, n_bb: 1740, left: 78.0, right: 77.0},
      &b {v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["falls from 1500 to 1349 rpm"]}
  r51-03: {results: {L_final: 76}}
  r51-asep-2011: {results: {L_final: 76.5}}
---
name: A fall of 10 % after PP' is no change up
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      {v_bb: 35.0, n_pp: 1900, n_bb: 1710, left: 78.0, right: 77.0},
      &b {v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76.5}}
---
name: A greater fall after PP' is
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      {v_bb: 35.0, n_pp: 1900, n_bb: 1709, left: 78.0, right: 77.0},
      &b {v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["falls from 1900 to 1709 rpm"]}
---
name: Locked gears do not change up
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 35.0, n_aa: 1500, n_pp: 1300, n_bb: 1740, left: 78.0, right: 77.0},
      &b {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76.5}}
---
name: Case (e) allows a change up after PP'
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      {v_bb: 40.0, n_pp: 1900, n_bb: 1500, left: 78.0, right: 77.0},
      &b {v_bb: 40.0, n_bb: 1600, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76.5}}
---
name: It allows none before PP'
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 40.0, n_aa: 1500, n_pp: 1300, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: Nor one that is not shown to come after PP'
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 40.0, n_aa: 1900, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["falls from 1900 to 1500 rpm"]}
---
name: It allows one where case (d) has led to it
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1900, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1950, left: 76.0, right: 75.0}, *b, *b, *b,
      &c {v_bb: 39.0, n_pp: 1950, n_bb: 1600, left: 78.0, right: 77.0}, *c, *c, *c]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 78}, says: ["Case (e)"]}
---
name: Case (d) passes over a run that changes up
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      {v_bb: 43.0, n_pp: 1900, n_bb: 1500, left: 78.0, right: 77.0},
      &c {v_bb: 43.0, n_bb: 1600, left: 76.0, right: 75.0}, *c, *c, *c]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["which only case (e) allows"]}
---
name: Case (d) takes no test of such runs
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_pp: 1900, n_bb: 1500, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: Nor does case (b)
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_pp: 1990, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: Nor does case (f)
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    single_selection: true
    runs: [
      {v_bb: 35.0, n_pp: 1900, n_bb: 1500, left: 78.0, right: 77.0},
      &b {v_bb: 35.0, n_bb: 1500, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: An electric motor's speed is not held to this
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 35.0, n_aa: 5000, n_pp: 4000, n_bb: 3000, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
