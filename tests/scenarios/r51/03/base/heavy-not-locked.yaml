# The truck's target is 1700 to 1780 rpm at 30 to 40 km/h, its rated speed 2000 rpm, and its limit 79.
---
name: (a) One test meets both targets
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["Case (a)"]}
---
name: (a) It counts, whatever is said to be out of reach
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 36.0, n_bb: 1740, left: 80.0, right: 79.0}, *b, *b, *b,
      &c {v_bb: 43.0, n_bb: 1740, left: 76.0, right: 75.0}, *c, *c, *c]
expect:
  r51-03-s9: {verdict: non_compliant, results: {L_final: 80}}
---
name: (a) With no such test, the dossier has to say which target is out of reach
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["state pass_by.target_speed_unreachable"]}
---
name: (b) Tests at 25 and 45 km/h are averaged
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 25.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 45.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 77}, says: ["Case (b)"]}
---
name: (b) The slower may not end at 24.9 km/h
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 24.9, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 45.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["Case (b) needs two tests"]}
---
name: (b) The faster may not end at 45.1 km/h
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 25.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 45.1, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: (b) Both have to meet the engine speed
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1690, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: (b) Both need their readings
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a,
      &b {v_bb: 43.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["3 of the four"]}
---
name: (b) From Supplement 1 the two are averaged side by side
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1740, left: 78.0, right: 76.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1740, left: 77.0, right: 78.0}, *b, *b, *b]
expect:
  r51-03-s1: {results: {L_final: 77.5}}
  r51-03: {results: {L_final: 78}}
---
name: (b) It goes before (e)
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 77}}
---
name: (c) Two tests on the engine speed do not lead to (d)
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1760, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: (d) The test with the higher engine speed is used, here at 45 km/h
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 25.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 45.0, n_bb: 1500, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 78}, says: ["Case (d)"]}
---
name: (d) Here at 25 km/h
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 25.0, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 45.0, n_bb: 1400, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: (d) Here at 30 km/h
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 30.0, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 40.0, n_bb: 1400, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: (d) With equal engine speeds the faster is used, here at 40 km/h
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 30.0, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 40.0, n_bb: 1500, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 78}}
---
name: (d) Tests at 24.9 and 43 km/h do not serve
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 24.9, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1500, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["Case (d) needs two tests"], does_not_say: ["Aim to cross", "The mean of"]}
---
name: (d) Tests at 30.1 and 43 km/h do not serve
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 30.1, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1500, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["Case (d) needs two tests"], does_not_say: ["Aim to cross", "The mean of"]}
---
name: (d) Tests at 28 and 39.9 km/h do not serve
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 39.9, n_bb: 1500, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["Case (d) needs two tests"], does_not_say: ["Aim to cross", "The mean of"]}
---
name: (d) Tests at 28 and 45.1 km/h do not serve
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 45.1, n_bb: 1500, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["Case (d) needs two tests"], does_not_say: ["Aim to cross", "The mean of"]}
---
name: (d) Tests beside the ranges are not used, however near their engine speed
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 30.1, n_bb: 1600, left: 80.0, right: 79.0}, *a, *a, *a,
      &b {v_bb: 45.1, n_bb: 1600, left: 80.0, right: 79.0}, *b, *b, *b,
      &c {v_bb: 28.0, n_bb: 1400, left: 76.0, right: 75.0}, *c, *c, *c,
      &d {v_bb: 43.0, n_bb: 1500, left: 78.0, right: 77.0}, *d, *d, *d]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 78}}
---
name: (d) A test at the top of the target range is used
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1780, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 78}}
---
name: (d) One above it is not
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1790, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: (d) The test that is not used may be shown by one run
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      {v_bb: 28.0, n_bb: 1400},
      &b {v_bb: 43.0, n_bb: 1500, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 78}}
---
name: (d) An automatic whose runs name no gear is taken not to be locked
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: null
    target_speed_only: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1500, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 78}}
---
name: (e) Two tests above the engine speed lead to the faster
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1800, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 43.0, n_bb: 1900, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 78}, says: ["Case (e)"]}
---
name: (e) With both targets out of reach, a test at 34.9 km/h does not serve
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 34.9, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["Case (e) needs a test"]}
---
name: (e) With both targets out of reach, a test at 35 km/h is used
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 35.0, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: (e) With both targets out of reach, a test at 45 km/h is used
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 45.0, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: (e) With both targets out of reach, a test at 45.1 km/h does not serve
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 45.1, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["Case (e) needs a test"]}
---
name: (e) Of two, the nearer to the engine speed is used, even above it
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 36.0, n_bb: 1600, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 44.0, n_bb: 1800, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 78}}
---
name: (e) A test on the engine speed belies the case
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    target_speed_unreachable: true
    runs: [
      &a {v_bb: 36.0, n_bb: 1600, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 44.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: (e) One statement is not enough
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    runs: [
      &a {v_bb: 40.0, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: (f) With only D, one test at the target speed is used
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    single_selection: true
    runs: [
      &a {v_bb: 30.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["Case (f)"], does_not_say: [manual_selector]}
---
name: (f) It comes before the other cases
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true}
  pass_by:
    gear_control: non_locked
    target_speed_only: true
    single_selection: true
    runs: [
      &a {v_bb: 28.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 35.0, n_bb: 1450, left: 77.0, right: 76.0}, *b, *b, *b,
      &c {v_bb: 43.0, n_bb: 1500, left: 78.0, right: 77.0}, *c, *c, *c]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 77}, says: ["manual_selector are both true"]}
---
name: (f) A test at 40.1 km/h does not serve
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    single_selection: true
    runs: [
      &a {v_bb: 40.1, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["needs a test that ends at 30 to 40 km/h", "Aim to cross BB' at 30 to 40 km/h"]}
---
name: (f) The runs still state their engine speed
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    single_selection: true
    runs: [
      &a {v_bb: 35.0, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["needs n_bb"]}
---
name: (f) A single ratio may be such a transmission
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: single_ratio, forward_gears: 1}
  pass_by:
    single_selection: true
    runs: [
      &a {v_bb: 33.0, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["Case (f)"]}
---
name: (f) A manual gearbox may not
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    gear_control: non_locked
    single_selection: true
    runs: [
      &a {gear: 5, v_bb: 33.0, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["single_selection is disregarded"]}
