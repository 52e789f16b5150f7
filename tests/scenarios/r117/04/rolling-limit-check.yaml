name: exactly 73 gives 72, which is above the limit
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 75, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: 73.0, result: 72, limit: 71}
    values: {L_R: 73.0000}
---
name: a level that shows as 73.0 but is less gives 71
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 75, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 72.5, right_db: 73.0}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 73.0, right_db: 73.0}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 73.0, result: 71, limit: 71}
    values: {L_R: 72.9691}
---
name: production may exceed the limit by 1 dB
dossier: ../../dossiers/tyre.yaml
with:
  production: {check: true}
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 73.9, right_db: 73.9}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 73.9, right_db: 73.9}
    - {speed_kmh: 75, surface_temperature_c: 20, left_db: 73.9, right_db: 73.9}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 73.9, right_db: 73.9}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 73.9, right_db: 73.9}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 73.9, right_db: 73.9}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 73.9, right_db: 73.9}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 73.9, right_db: 73.9}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 73.9, result: 72, limit: 71}
    values: {L_R: 73.9000}
---
name: production may not exceed it by 2 dB
dossier: ../../dossiers/tyre.yaml
with:
  production: {check: true}
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 74.0, right_db: 74.0}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 74.0, right_db: 74.0}
    - {speed_kmh: 75, surface_temperature_c: 20, left_db: 74.0, right_db: 74.0}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 74.0, right_db: 74.0}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 74.0, right_db: 74.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 74.0, right_db: 74.0}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 74.0, right_db: 74.0}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 74.0, right_db: 74.0}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: 74.0, result: 73, limit: 71}
    values: {L_R: 74.0000}
