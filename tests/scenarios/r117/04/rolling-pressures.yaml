name: the lowest pressure for a load is allowed
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C3, reference_load_kg: 1000, reference_pressure_kpa: 1000}
  coast_by:
    wheels:
    - {load_kg: 656.1, pressure_kpa: 590.49}
    - {load_kg: 800, pressure_kpa: 790}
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
    values: {L_R: 70.6786}
---
name: a lower one is invalid
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C3, reference_load_kg: 1000, reference_pressure_kpa: 1000}
  coast_by:
    wheels:
    - {load_kg: 656.1, pressure_kpa: 590.48}
    - {load_kg: 800, pressure_kpa: 790}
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
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 73}
---
name: 1.1 times as much is allowed
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C3, reference_load_kg: 1000, reference_pressure_kpa: 1000}
  coast_by:
    wheels:
    - {load_kg: 656.1, pressure_kpa: 649.539}
    - {load_kg: 800, pressure_kpa: 790}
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
    values: {L_R: 70.6786}
---
name: a higher one is invalid
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C3, reference_load_kg: 1000, reference_pressure_kpa: 1000}
  coast_by:
    wheels:
    - {load_kg: 656.1, pressure_kpa: 649.54}
    - {load_kg: 800, pressure_kpa: 790}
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
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 73}
---
name: a standard class C1 tyre goes by 250 kPa, whatever is stated
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {reference_pressure_kpa: 400}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {P_r: 250, L_R: 70.6880}
---
name: an extra load tyre goes by 290 kPa
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {extra_load: true}
  coast_by:
    wheels:
    - {load_kg: 450, pressure_kpa: 210}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 72}
    values: {P_r: 290, L_R: 70.6880}
---
name: where both bounds become 150 kPa, 150 is allowed
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    wheels:
    - {load_kg: 330, pressure_kpa: 150}
    - {load_kg: 530, pressure_kpa: 220}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: where both bounds become 150 kPa, 149.9 is invalid
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    wheels:
    - {load_kg: 330, pressure_kpa: 149.9}
    - {load_kg: 530, pressure_kpa: 220}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: where both bounds become 150 kPa, 150.1 is invalid
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    wheels:
    - {load_kg: 330, pressure_kpa: 150.1}
    - {load_kg: 530, pressure_kpa: 220}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: where only the lower bound becomes 150 kPa, the upper one stays
dossier: ../../dossiers/tyre.yaml
with:
  coast_by:
    wheels:
    - {load_kg: 390, pressure_kpa: 160}
    - {load_kg: 500, pressure_kpa: 205}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: class C2 has no minimum of 150 kPa
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C2, reference_pressure_kpa: 180}
  coast_by:
    wheels:
    - {load_kg: 450, pressure_kpa: 130}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 72}
    values: {L_R: 70.6880}
---
name: without the reference load, 250 kPa is allowed
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {reference_load_kg: null}
  coast_by:
    wheels:
    - {load_kg: 450, pressure_kpa: 250}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: without the reference load, 250.1 kPa is invalid
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {reference_load_kg: null}
  coast_by:
    wheels:
    - {load_kg: 450, pressure_kpa: 250.1}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
---
name: without the reference load, 150 kPa is allowed
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {reference_load_kg: null}
  coast_by:
    wheels:
    - {load_kg: 450, pressure_kpa: 150}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
---
name: without the reference load, 149.9 kPa is invalid
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {reference_load_kg: null}
  coast_by:
    wheels:
    - {load_kg: 450, pressure_kpa: 149.9}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 71}
