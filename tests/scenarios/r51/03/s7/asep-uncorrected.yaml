name: On a hot day ASEP takes the levels as measured
# The mean of 72.025 is taken as 72.0.
dossier: ../../../dossiers/asep-car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63.0, slope: 33}, right: {level_db: 62.0, slope: 33}}
  conditions: {air_temperature_c: 40}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w,
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.1, right: 71.1},
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s7: {values: {L_urban_for_ASEP: 69.9, L_crs_for_ASEP: 66, x: 2.1, L_urban_ASEP_max: 3.1}}}
---
name: So does the L_urban method on a cold day
# 66 + 5.2 * 1.17/1.83 = 69.3, less 0.3 and 69.9.
dossier: ../../../dossiers/asep-car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63.0, slope: 33}, right: {level_db: 62.0, slope: 33}}
  conditions: {air_temperature_c: 5}
  asep:
    method: l_urban
expect: {r51-03-s9: {values: {'L_urban_ASEP (run 2)': -0.9}}}
---
name: Two gears are weighted as measured
dossier: ../../../dossiers/two-gear-car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63.0, slope: 33}, right: {level_db: 62.0, slope: 33}}
  conditions: {air_temperature_c: 40}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s7: {values: {L_urban_for_ASEP: 69.894, L_crs_for_ASEP: 66}}}
---
name: The side that is louder as measured gives both levels
# On the right, 72.3 - 0.35 * 6.6 = 69.99. The correction makes the left the louder.
dossier: ../../../dossiers/asep-car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 65.0, slope: 33}, right: {level_db: 55.0, slope: 33}}
  conditions: {air_temperature_c: 40}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 72.3}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.7}, *c, *c, *c]
expect: {r51-03-s7: {values: {L_urban_for_ASEP: 69.99, L_crs_for_ASEP: 65.7}}}
---
name: Below a PMR of 25 it is the level under acceleration
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {rated_power_kw: 34.9}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63.0, slope: 33}, right: {level_db: 62.0, slope: 33}}
  conditions: {air_temperature_c: 40}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 47.2, v_pp: 50.0, v_bb: 52.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s7: {values: {L_urban_for_ASEP: 72}}}
---
name: At 25 it is weighted
# kP = 1 - 0.79/0.82 = 0.04.
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {rated_power_kw: 35}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63.0, slope: 33}, right: {level_db: 62.0, slope: 33}}
  conditions: {air_temperature_c: 40}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 47.2, v_pp: 50.0, v_bb: 52.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s7: {values: {L_urban_for_ASEP: 71.76}}}
