# The tyres roll faster under acceleration, so the correction moves that level more than the one at constant speed.
---
name: Cruising that is louder as measured gives ASEP a kP of 1
dossier: ../../../dossiers/asep-car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63.5, slope: 33}, right: {level_db: 62.5, slope: 33}}
  conditions: {air_temperature_c: 40}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 65.9, right: 64.9}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s8: {results: {kP: 0.35}, values: {'kP_as_measured (left)': 1, L_urban_for_ASEP: 66}}}
---
name: Cruising that only the correction makes louder does not
dossier: ../../../dossiers/asep-car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63.5, slope: 33}, right: {level_db: 62.5, slope: 33}}
  conditions: {air_temperature_c: 5}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 66.0, right: 65.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s8: {results: {kP: 1}, values: {'kP_as_measured (left)': 0.35}}}
---
name: In production ASEP then keeps the approval's kP
dossier: ../../../dossiers/asep-car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63.5, slope: 33}, right: {level_db: 62.5, slope: 33}}
  conditions: {air_temperature_c: 5}
  production: {approved_gears: [3], approved_kp: 0.3}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 66.0, right: 65.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s8: {results: {kP: 1}, values: {'kP_as_measured (left)': 0.3}}}
---
name: With two gears it then goes by the reference acceleration
dossier: ../../../dossiers/asep-car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63.5, slope: 33}, right: {level_db: 62.5, slope: 33}}
  conditions: {air_temperature_c: 5}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 44.5, v_pp: 50.0, v_bb: 56.9, n_bb: 2500, left: 66.0, right: 65.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      &x {test: wot, gear: 4, v_aa: 46.3, v_pp: 50.0, v_bb: 55.0, n_bb: 1900, left: 66.0, right: 65.0}, *x, *x, *x,
      &y {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *y, *y, *y]
expect: {r51-03-s8: {results: {gears: [3, 4], kP: 1}, values: {'kP_as_measured (left)': 0.34}}}
