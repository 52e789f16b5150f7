name: a run at the reference speed joins no group
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 20, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 80, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: incomplete
    results: {L_R: null, result: null, limit: 71}
    says: ["The left side needs four readings below 80 km/h, and has 3"]
---
name: a run at the reference speed enters the regression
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
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
    - {speed_kmh: 80, surface_temperature_c: 20, left_db: 74}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.9, result: 69, limit: 71}
    values: {L_R: 70.8831}
---
name: three readings on one side are incomplete
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 20, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 71.5}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: incomplete
    results: {L_R: null, result: null, limit: 71}
    says: ["The right side needs four readings above 80 km/h, and has 3"]
---
name: a spoilt run among four makes the test invalid
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6, valid: false}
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
    says: ["only 3 of its 4 count"]
---
name: a spoilt run among five is left out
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
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
    - {speed_kmh: 76, surface_temperature_c: 20, left_db: 80, right_db: 80, valid: false}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
    says: ["marked as not valid"]
---
name: a surface of 5 °C counts
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 5, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.6, result: 69, limit: 71}
    values: {L_R: 70.5789}
---
name: a surface of 4.9 °C does not count
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 4.9, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: a surface of 50 °C counts
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 50, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.8, result: 69, limit: 71}
    values: {L_R: 70.7971}
---
name: a surface of 50.1 °C does not count
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 50.1, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: a reading 10 dB above the background counts
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {background_db: 58.7}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: a reading less far above it does not
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {background_db: 58.8}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
    says: ["above the background"]
---
name: readings are rounded half up first
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 20, left_db: 69.05, right_db: 68.74}
    - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 20, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 20, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 20, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.7055}
