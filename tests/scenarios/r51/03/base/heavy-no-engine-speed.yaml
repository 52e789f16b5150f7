# The truck's target is 30 to 40 km/h, and its limit 79.
---
name: (a) A test at 29.9 km/h does not serve
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 29.9, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["needs a test that ends at 30 to 40 km/h"]}
---
name: (a) A test at 30 km/h is used
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 30.0, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["Case (a)"]}
---
name: (a) A test at 40 km/h is used
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 40.0, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["Case (a)"]}
---
name: (a) A test at 40.1 km/h does not serve
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 40.1, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["needs a test that ends at 30 to 40 km/h"]}
---
name: (a) A mean of 29.95 km/h is 30, with each speed at 0.1 km/h
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 29.85, left: 76.0, right: 75.0}, *a,
      &b {v_bb: 29.95, left: 76.0, right: 75.0}, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
  r51-03: {verdict: compliant}
  eu-540-2014: {verdict: incomplete}
---
name: (a) Of two gears, the nearer to 35 km/h is used
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric}
  pass_by:
    runs: [
      &a {gear: 1, v_bb: 31.0, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 2, v_bb: 36.0, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [2], L_final: 78}}
---
name: (a) Of two tests in one gear, the first to have its readings is used
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      {v_bb: 32.0, left: 70.0, right: 69.0},
      &b {v_bb: 38.0, left: 80.0, right: 79.0}, *b, *b, *b,
      &c {v_bb: 35.0, left: 76.0, right: 75.0}, *c, *c, *c]
expect:
  r51-03-s9: {verdict: non_compliant, results: {L_final: 80}}
---
name: (a) A test on target counts, though the target is said to be out of reach
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 28.0, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 38.0, left: 80.0, right: 79.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: non_compliant, results: {L_final: 80}}
---
name: (a) An electric vehicle needs no statement on its selector
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, gearbox: single_ratio, forward_gears: 1}
  pass_by:
    single_selection: true
    runs: [
      &a {v_bb: 35.0, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["Case (a)"], does_not_say: ["Case (f)"]}
---
name: (b) Tests at 25 and 45 km/h are averaged
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 25.0, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 45.0, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 77}, says: ["Case (b)"]}
---
name: (b) They need the statement
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 28.0, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 42.0, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: [target_speed_unreachable]}
---
name: (b) The faster may not end at 45.1 km/h
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 28.0, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 45.1, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: (b) A slower test that was begun has to be finished
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      {v_bb: 28.0, left: 76.0, right: 75.0},
      &b {v_bb: 42.0, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["1 of the four"]}
---
name: (c) With no test from 25 km/h, the faster is used alone
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 24.9, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 42.0, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 78}, says: ["Case (c)"]}
---
name: A series hybrid whose runs state no engine speed is tested on speed alone
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: series_hybrid, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 35.0, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: One whose runs state it has to meet the target engine speed
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic, propulsion: series_hybrid}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 35.0, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: Any other hybrid needs its engine speed
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic, propulsion: hybrid}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 35.0, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["needs n_bb"]}
