name: At 20 degrees the correction changes nothing
dossier: ../../../dossiers/electric-car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 64.0, slope: 35}, right: {level_db: 63.0, slope: 35}}
expect: {r51-03-s7: {verdict: compliant, results: {L_wot_rep: 72, L_crs_rep: 66}}}
---
name: On a cold day the readings are lowered
# The tyres are 3.4 * lg(23/8) = 1.56 dB louder than at 20 degrees.
dossier: ../../../dossiers/electric-car.yaml
with:
  conditions: {air_temperature_c: 5}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 64.0, slope: 35}, right: {level_db: 63.0, slope: 35}}
expect:
  r51-03-s6: {results: {L_urban: 69.9}}
  r51-03-s7: {results: {L_wot_rep: 71.6, L_crs_rep: 64.6, L_urban: 69.2}}
---
name: On a hot day the readings are raised
dossier: ../../../dossiers/electric-car.yaml
with:
  conditions: {air_temperature_c: 40}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, left: 72.4, right: 71.4}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.4, right: 65.4}, *b, *b, *b]
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 66.0, slope: 35}, right: {level_db: 65.0, slope: 35}}
expect:
  r51-03-s6: {verdict: compliant}
  r51-03-s7: {verdict: non_compliant, results: {L_wot_rep: 72.6, L_crs_rep: 67.1, L_urban: 70.7}}
---
name: C2 tyres depend less on the temperature
dossier: ../../../dossiers/electric-car.yaml
with:
  conditions: {air_temperature_c: 5}
  tyre_reference: {class: C2, speed_kmh: 50, left: {level_db: 64.0, slope: 35}, right: {level_db: 63.0, slope: 35}}
expect: {r51-03-s7: {results: {L_wot_rep: 71.8, L_crs_rep: 65.4, L_urban: 69.6}}}
---
name: Frost counts as 0 degrees
dossier: ../../../dossiers/electric-car.yaml
with:
  conditions: {air_temperature_c: -10, cold_test_requested: true}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 62.5, slope: 35}, right: {level_db: 61.5, slope: 35}}
expect: {r51-03-s7: {results: {L_wot_rep: 71.3, L_crs_rep: 63.4, L_urban: 68.5}}}
---
name: The reference is carried to the speed of the run
dossier: ../../../dossiers/electric-car.yaml
with:
  conditions: {air_temperature_c: 5}
  tyre_reference: {class: C1, speed_kmh: 80, left: {level_db: 71.0, slope: 35}, right: {level_db: 70.0, slope: 35}}
expect: {r51-03-s7: {results: {L_wot_rep: 71.6, L_crs_rep: 64.7, L_urban: 69.2}}}
---
name: A run's own temperature comes before the day's
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, left: 72.0, right: 71.0, air_temperature_c: 5}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 64.0, slope: 35}, right: {level_db: 63.0, slope: 35}}
expect: {r51-03-s7: {results: {L_wot_rep: 71.6, L_crs_rep: 66, L_urban: 69.6}}}
---
name: Tyres louder than the run leave the power train 20 dB below the reading
dossier: ../../../dossiers/electric-car.yaml
with:
  conditions: {air_temperature_c: 5}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 65.0, slope: 35}, right: {level_db: 64.0, slope: 35}}
expect: {r51-03-s7: {results: {L_wot_rep: 71.5, L_crs_rep: 65.1, L_urban: 69.3}}}
---
name: Without a tyre reference the readings stand
dossier: ../../../dossiers/electric-car.yaml
with: {conditions: {air_temperature_c: 5}}
expect: {r51-03-s7: {verdict: compliant, results: {L_urban: 69.9}}}
---
name: The correction needs the air temperature
dossier: ../../../dossiers/electric-car.yaml
with:
  conditions: {air_temperature_c: null}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 64.0, slope: 35}, right: {level_db: 63.0, slope: 35}}
expect:
  r51-03-s6: {verdict: compliant}
  r51-03-s7: {verdict: incomplete}
---
name: The correction needs both sides
dossier: ../../../dossiers/electric-car.yaml
with: {tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 64.0, slope: 35}}}
expect: {r51-03-s7: {verdict: incomplete, says: [right]}}
---
name: The correction needs the tyre class
dossier: ../../../dossiers/electric-car.yaml
with: {tyre_reference: {speed_kmh: 50, left: {level_db: 64.0, slope: 35}, right: {level_db: 63.0, slope: 35}}}
expect: {r51-03-s7: {verdict: incomplete, says: [class]}}
