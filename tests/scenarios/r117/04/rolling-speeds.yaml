name: a run below 70 km/h does not count
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 69.9, surface_temperature_c: 20, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 20, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
    says: ["69.9 km/h is outside 70 to 90"]
---
name: a run above 90 km/h does not count
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 20, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90.1, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: class C3 is tested from 60 to 80 km/h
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
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 73}
    values: {V_min: 60, V_max: 80, V_ref: 70, L_R: 70.6786}
