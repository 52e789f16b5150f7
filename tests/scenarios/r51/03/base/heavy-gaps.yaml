# The truck's target is 1700 to 1780 rpm at 30 to 40 km/h, its rated speed 2000 rpm, and its limit 79.
---
name: Spoiling a gear that is as near to 35 km/h does not drop it
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 31.0, n_bb: 1740, left: 81.0, right: 80.0, wind_speed_ms: 6}, *a, *a, *a,
      &b {gear: 6, v_bb: 39.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["Gear 5 may be the nearest to 35 km/h", "Gear 5 needs 1 more run"]}
---
name: A spoilt gear that ends further off is not needed
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 30.9, n_bb: 1740, left: 81.0, right: 80.0, wind_speed_ms: 6}, *a, *a, *a,
      &b {gear: 6, v_bb: 39.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: Off target, a spoilt run at 24.9 km/h raises no doubt
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      {v_bb: 24.9, left: 76.0, right: 75.0, wind_speed_ms: 6},
      &b {v_bb: 41.0, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant}
---
name: Off target, a spoilt run at 25 km/h may decide the case
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      {v_bb: 25.0, left: 76.0, right: 75.0, wind_speed_ms: 6},
      &b {v_bb: 41.0, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, says: ["may decide the case"]}
---
name: Off target, a spoilt run at 45 km/h may decide the case
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      {v_bb: 45.0, left: 76.0, right: 75.0, wind_speed_ms: 6},
      &b {v_bb: 41.0, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, says: ["may decide the case"]}
---
name: Off target, a spoilt run at 45.1 km/h raises no doubt
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      {v_bb: 45.1, left: 76.0, right: 75.0, wind_speed_ms: 6},
      &b {v_bb: 41.0, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant}
---
name: It raises none if it is marked as not valid
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      {v_bb: 28.0, left: 76.0, right: 75.0, valid: false},
      &b {v_bb: 41.0, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant}
---
name: Nor if a test was driven within 2.5 km/h of it
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null, gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      {v_bb: 43.5, left: 76.0, right: 75.0, wind_speed_ms: 6},
      &b {v_bb: 41.0, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant}
---
name: A try at the target speed that changes up before PP' raises no doubt
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      {v_bb: 35.0, n_aa: 1700, n_pp: 1300, n_bb: 1450},
      &a {v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 42.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 77}}
---
name: Nor does one that changes up after PP'
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    target_speed_unreachable: true
    runs: [
      {v_bb: 35.0, n_aa: 1500, n_pp: 1750, n_bb: 1350},
      &a {v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {v_bb: 42.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 77}}
---
name: Nor does a position of the selector that changes up
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      {gear: 6, v_bb: 35.0, n_aa: 1500, n_pp: 1750, n_bb: 1350},
      &a {gear: 5, v_bb: 33.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
