# The mass, the weather, what the dossier has to state, and the tests that the 03 series hands down.
---
name: a test mass of 195 kg
dossier: ../../dossiers/roadster.yaml
with: {pass_by: {test_mass_kg: 195}}
expect: {r41-04: {verdict: compliant, results: {result: 75}}}
---
name: a test mass of 194.9 kg
dossier: ../../dossiers/roadster.yaml
with: {pass_by: {test_mass_kg: 194.9}}
expect: {r41-04: {verdict: invalid_test}}
---
name: a test mass of 205 kg
dossier: ../../dossiers/roadster.yaml
with: {pass_by: {test_mass_kg: 205}}
expect: {r41-04: {verdict: compliant, results: {result: 75}}}
---
name: a test mass of 205.1 kg
dossier: ../../dossiers/roadster.yaml
with: {pass_by: {test_mass_kg: 205.1}}
expect: {r41-04: {verdict: invalid_test}}
---
name: the other bounds of the weather
dossier: ../../dossiers/roadster.yaml
with: {conditions: {air_temperature_c: 5, calibration_drift_db: -0.5}}
expect: {r41-04: {verdict: compliant, results: {result: 75}}}
---
name: the upper bounds of the weather
dossier: ../../dossiers/roadster.yaml
with: {conditions: {air_temperature_c: 45, wind_speed_ms: 5, calibration_drift_db: 0.5}}
expect: {r41-04: {verdict: compliant, results: {result: 75}}}
---
name: air_temperature_c of 4.9
dossier: ../../dossiers/roadster.yaml
with: {conditions: {air_temperature_c: 4.9}}
expect: {r41-04: {verdict: invalid_test, results: {gears: [3], result: null}}}
---
name: air_temperature_c of 45.1
dossier: ../../dossiers/roadster.yaml
with: {conditions: {air_temperature_c: 45.1}}
expect: {r41-04: {verdict: invalid_test, results: {gears: [3], result: null}}}
---
name: wind_speed_ms of 5.1
dossier: ../../dossiers/roadster.yaml
with: {conditions: {wind_speed_ms: 5.1}}
expect: {r41-04: {verdict: invalid_test, results: {gears: [3], result: null}}}
---
name: calibration_drift_db of 0.51
dossier: ../../dossiers/roadster.yaml
with: {conditions: {calibration_drift_db: 0.51}}
expect: {r41-04: {verdict: invalid_test, results: {gears: [3], result: null}}}
---
name: every condition of the site at its bound
dossier: ../../dossiers/roadster.yaml
with:
  test_date: 2019-04-10
  site: {microphone_distance_m: 7.45, microphone_height_m: 1.18, clear_radius_m: 50}
  instruments:
    {meter_class: 1, calibrator_class: 1, sampling_interval_ms: 30, engine_speed_accuracy_percent: 2,
     speed_accuracy_kmh: 0.5, speed_accuracy_percent: 1, calibrator_certified_on: 2018-04-10, system_certified_on: 2017-04-10}
expect: {r41-04: {verdict: compliant}}
---
name: a free field that was measured needs no clear radius
dossier: ../../dossiers/roadster.yaml
with: {site: {free_field_deviation_db: 1, clear_radius_m: 20}}
expect: {r41-04: {verdict: compliant}}
---
name: every condition of the site beyond its bound
dossier: ../../dossiers/roadster.yaml
with:
  site: {microphone_distance_m: 7.56, microphone_height_m: 1.23, free_field_deviation_db: 1.1}
  instruments:
    {meter_class: 2, calibrator_class: 2, engine_speed_accuracy_percent: 2.1, speed_accuracy_kmh: 0.51, speed_accuracy_percent: 1.1}
expect:
  r41-04:
    verdict: invalid_test
    says: ["7.45 to 7.55", "1.18 to 1.22", "free_field_deviation_db is 1.1", "meter_class is 2", "calibrator_class is 2",
           "engine_speed_accuracy_percent is 2.1", "speed_accuracy_kmh is 0.51", "is 1.1, which at 50 km/h is more than 0.5"]
---
name: speed at single points within 0.2 km/h
dossier: ../../dossiers/roadster.yaml
with: {instruments: {continuous_speed: false, speed_accuracy_kmh: 0.2}}
expect: {r41-04: {verdict: compliant}}
---
name: speed at single points within 0.21 km/h
dossier: ../../dossiers/roadster.yaml
with: {instruments: {continuous_speed: false, speed_accuracy_kmh: 0.21}}
expect: {r41-04: {verdict: invalid_test}, r41-05: {verdict: invalid_test}}
---
name: a level sampled every 30.1 ms
dossier: ../../dossiers/roadster.yaml
with: {instruments: {sampling_interval_ms: 30.1}}
expect: {r41-04: {verdict: invalid_test}}
---
name: a calibrator certified a year and a day before
dossier: ../../dossiers/roadster.yaml
with: {test_date: 2019-04-10, instruments: {calibrator_certified_on: 2018-04-09}}
expect: {r41-04: {verdict: invalid_test}}
---
name: a system certified two years and a day before
dossier: ../../dossiers/roadster.yaml
with: {test_date: 2019-04-10, instruments: {system_certified_on: 2017-04-09}}
expect: {r41-04: {verdict: invalid_test}}
---
name: locked gears allow a pre-acceleration
dossier: ../../dossiers/roadster.yaml
with: {pass_by: {pre_acceleration_m: 5}}
expect: {r41-04: {verdict: compliant}}
---
name: gears that are not locked allow none
dossier: ../../dossiers/maxi-scooter.yaml
with: {pass_by: {pre_acceleration_m: 0.1}}
expect: {r41-04: {verdict: invalid_test}, r41-05: {verdict: invalid_test}}
---
name: nor do they with a device
dossier: ../../dossiers/maxi-scooter.yaml
with: {pass_by: {pre_acceleration_m: 5, gear_control: non_locked_with_device}}
expect: {r41-04: {verdict: invalid_test}}
---
name: a pre-acceleration of nothing is none
dossier: ../../dossiers/maxi-scooter.yaml
with: {pass_by: {pre_acceleration_m: 0}}
expect: {r41-04: {verdict: compliant}}
---
name: worn tyres, and a gearbox that changed up
dossier: ../../dossiers/roadster.yaml
with: {preparation: {tyres_as_specified: false, driven_as_prescribed: false}}
expect: {r41-04: {verdict: invalid_test, says: ["tyres_as_specified is false", "driven_as_prescribed is false"]}}
---
name: no power, kerb mass or top speed
dossier: ../../dossiers/roadster.yaml
with: {vehicle: {rated_power_kw: null, kerb_mass_kg: null, max_speed_kmh: null}}
expect:
  r41-04:
    verdict: incomplete
    says: ["vehicle.rated_power_kw is needed", "vehicle.kerb_mass_kg is needed", "vehicle.max_speed_kmh is needed"]
---
name: no test mass
dossier: ../../dossiers/roadster.yaml
with: {pass_by: {test_mass_kg: null}}
expect: {r41-04: {verdict: incomplete, says: ["pass_by.test_mass_kg is needed"]}}
---
name: no length
dossier: ../../dossiers/roadster.yaml
with: {vehicle: {length_m: null}}
expect: {r41-04: {verdict: incomplete, says: ["vehicle.length_m is needed"]}}
---
name: no vehicle
dossier: ../../dossiers/roadster.yaml
with: {vehicle: null}
expect: {r41-04: {verdict: incomplete, says: ["no vehicle"]}}
---
name: the stationary test keeps its rules, and no wind binds it
dossier: ../../dossiers/roadster.yaml
with:
  pass_by: null
  conditions: {wind_speed_ms: 7}
  stationary:
    readings:
      - {engine_speed_rpm: 5000, level_db: 88.4}
      - {engine_speed_rpm: 5000, level_db: 89.5}
      - {engine_speed_rpm: 5000, level_db: 88.9}
expect:
  r41-04: {verdict: incomplete, results: {n_stationary: 5000, L_stationary: 90}, says: ["add pass_by"]}
  r41-05: {verdict: incomplete}
---
name: all that an approval needs
dossier: ../../dossiers/complete-motorcycle.yaml
complete: true
with:
  method_a: null
  vehicle: {rated_power_kw: 4, kerb_mass_kg: 125, max_speed_kmh: 80}
  pass_by:
    test_mass_kg: 200
    gear_control: locked
    runs:
      - &a {test: wot, gear: 2, v_pp: 40, v_bb: 44, n_bb: 7000, left: 74, right: 74}
      - *a
      - *a
  conditions: {air_temperature_c: 20, wind_speed_ms: 1, calibration_drift_db: 0}
  preparation: {tyres_as_specified: true}
  instruments:
    {calibrator_class: 1, calibrator_certified_on: 2001-01-10, system_certified_on: 2001-01-10, continuous_speed: true,
     engine_speed_accuracy_percent: 1, speed_accuracy_kmh: 0.2, speed_accuracy_percent: null}
expect: {r41-04: {verdict: compliant}, r41-05: {verdict: incomplete}}
---
name: a track that fails
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  method_a: null
  vehicle: {rated_power_kw: 4, kerb_mass_kg: 125, max_speed_kmh: 80}
  pass_by:
    test_mass_kg: 200
    gear_control: locked
    runs:
      - &a {test: wot, gear: 2, v_pp: 40, v_bb: 44, n_bb: 7000, left: 74, right: 74}
      - *a
      - *a
  conditions: {air_temperature_c: 20, wind_speed_ms: 1, calibration_drift_db: 0}
  preparation: {tyres_as_specified: true}
  track: {width_m: 2}
expect: {r41-04: {verdict: invalid_test, says: ["no test in motion on it is valid"]}}
---
name: a track with no test on it
dossier: ../../dossiers/complete-motorcycle.yaml
with: {method_a: null}
expect: {r41-04: {verdict: incomplete, says: ["no test on it; add pass_by"]}}
