name: a test that keeps every condition
dossier: ../../dossiers/tyre.yaml
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: a drift of 0.5 is allowed
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {calibration_drift_db: 0.5}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: a drift of 0.51 is invalid
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {calibration_drift_db: 0.51}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: a drift of -0.5 is allowed
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {calibration_drift_db: -0.5}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: a drift of -0.51 is invalid
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {calibration_drift_db: -0.51}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: a wind of 5 is allowed
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {wind_speed_ms: 5}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: a wind of 5.1 is invalid
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {wind_speed_ms: 5.1}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: air of 5 is allowed
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {air_temperature_c: 5}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: air of 4.9 is invalid
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {air_temperature_c: 4.9}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: air of 40 is allowed
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {air_temperature_c: 40}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: air of 40.1 is invalid
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {air_temperature_c: 40.1}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: without the air temperature the test is incomplete
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {air_temperature_c: null}
expect:
  by-date:
    verdict: incomplete
    results: {L_R: null, result: null, limit: 71}
    says: ["air_temperature_c is needed"]
---
name: invalid outranks incomplete
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {air_temperature_c: null, wind_speed_ms: 6}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: other conditions without a figure change no verdict
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {wind_speed_ms: null, background_db: null, calibration_drift_db: null}
  coast_by: {wheelbase_m: null, wheels: null}
  tyre: {reference_load_kg: null}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
    says: ["wind_speed_ms", "background_db", "calibration_drift_db", "wheelbase_m", "coast_by.wheels", "reference_load_kg"]
---
name: a wheelbase of 3.49 m in class C1
dossier: ../../dossiers/tyre.yaml
with:
  coast_by: {wheelbase_m: 3.49}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: a wheelbase of 3.5 m in class C1
dossier: ../../dossiers/tyre.yaml
with:
  coast_by: {wheelbase_m: 3.5}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: a wheelbase of 4.99 m in class C2
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C2}
  coast_by: {wheels: null, wheelbase_m: 4.99}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 72}
    values: {L_R: 70.6880}
---
name: a wheelbase of 5 m in class C3
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C3}
  coast_by:
    wheels: null
    runs:
    - {speed_kmh: 60, surface_temperature_c: 20, left_db: 68.5, right_db: 68.4}
    - {speed_kmh: 63, surface_temperature_c: 20, left_db: 69.0, right_db: 69.4}
    - {speed_kmh: 65, surface_temperature_c: 20, left_db: 69.5, right_db: 69.5}
    - {speed_kmh: 68, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 72, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 75, surface_temperature_c: 20, left_db: 71.6, right_db: 71.9}
    - {speed_kmh: 77, surface_temperature_c: 20, left_db: 72.1, right_db: 72.0}
    - {speed_kmh: 80, surface_temperature_c: 20, left_db: 72.4, right_db: 72.8}
    wheelbase_m: 5
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 73}
