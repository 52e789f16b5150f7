name: class C1 is corrected on either side of 20 °C
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 12.0, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 14.4, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 16.8, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 19.2, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 21.6, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 24.0, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 26.4, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 28.8, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.6, result: 69, limit: 71}
    values: {L_R: 70.6441}
---
name: class C2 has one coefficient
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C2}
  coast_by:
    wheels: null
    runs:
    - {speed_kmh: 70, surface_temperature_c: 12, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 15, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 18, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 21, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 24, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 27, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 30, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 33, left_db: 72.2, right_db: 72.6}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 72}
    values: {L_R: 70.7437}
---
name: class C3 is not corrected
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C3}
  coast_by:
    wheels: null
    runs:
    - {speed_kmh: 60, surface_temperature_c: 40, left_db: 68.5, right_db: 68.4}
    - {speed_kmh: 63, surface_temperature_c: 40, left_db: 69.0, right_db: 69.4}
    - {speed_kmh: 65, surface_temperature_c: 40, left_db: 69.5, right_db: 69.5}
    - {speed_kmh: 68, surface_temperature_c: 40, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 72, surface_temperature_c: 40, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 75, surface_temperature_c: 40, left_db: 71.6, right_db: 71.9}
    - {speed_kmh: 77, surface_temperature_c: 40, left_db: 72.1, right_db: 72.0}
    - {speed_kmh: 80, surface_temperature_c: 40, left_db: 72.4, right_db: 72.8}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 73}
    values: {L_R: 70.6786}
---
name: within 5 °C the mean over the readings that count stands for each temperature
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    correct_on_mean: true
    runs:
    - {speed_kmh: 70, surface_temperature_c: 17, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 17, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 17, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 17, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 17, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 17, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 22, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 22, left_db: 72.2, right_db: 72.6}
    - {speed_kmh: 80, surface_temperature_c: 21, left_db: 70.5}
    - {speed_kmh: 75, surface_temperature_c: 40, left_db: 70, valid: false}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.6, result: 69, limit: 71}
    values: {L_R: 70.5816}
---
name: with a wider span the mean is not used
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    correct_on_mean: true
    runs:
    - {speed_kmh: 70, surface_temperature_c: 17, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 17, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 17, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 17, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 17, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 17, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 22.1, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 22.1, left_db: 72.2, right_db: 72.6}
    - {speed_kmh: 80, surface_temperature_c: 21, left_db: 70.5}
    - {speed_kmh: 75, surface_temperature_c: 40, left_db: 70, valid: false}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.6, result: 69, limit: 71}
    values: {theta_mean: null, L_R: 70.5694}
---
name: the mean is used only if the dossier asks for it
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    runs:
    - {speed_kmh: 70, surface_temperature_c: 17, left_db: 68.8, right_db: 68.7}
    - {speed_kmh: 73, surface_temperature_c: 17, left_db: 69.2, right_db: 69.6}
    - {speed_kmh: 75, surface_temperature_c: 17, left_db: 69.7, right_db: 69.7}
    - {speed_kmh: 78, surface_temperature_c: 17, left_db: 70.3, right_db: 70.5}
    - {speed_kmh: 82, surface_temperature_c: 17, left_db: 70.9, right_db: 71.0}
    - {speed_kmh: 85, surface_temperature_c: 17, left_db: 71.5, right_db: 71.8}
    - {speed_kmh: 87, surface_temperature_c: 22, left_db: 71.9, right_db: 71.8}
    - {speed_kmh: 90, surface_temperature_c: 22, left_db: 72.2, right_db: 72.6}
    - {speed_kmh: 80, surface_temperature_c: 21, left_db: 70.5}
    - {speed_kmh: 75, surface_temperature_c: 40, left_db: 70, valid: false}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.6, result: 69, limit: 71}
    values: {theta_mean: null, L_R: 70.5687}
---
name: no mean is taken where no reading counts
dossier: ../../dossiers/tyre.yaml
with:
  conditions: {background_db: 70}
  coast_by: {correct_on_mean: true}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
