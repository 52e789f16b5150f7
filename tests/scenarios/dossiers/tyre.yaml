# A simulated class C1 tyre that keeps every condition.
tyre: {tyre_class: C1, use: normal, width_mm: 205, reference_load_kg: 600}
conditions: {air_temperature_c: 18, wind_speed_ms: 2, background_db: 45, calibration_drift_db: 0.1}
coast_by:
  wheelbase_m: 2.7
  wheels:
  - {load_kg: 450, pressure_kpa: 180}
  - {load_kg: 450, pressure_kpa: 180}
  - {load_kg: 450, pressure_kpa: 180}
  - {load_kg: 450, pressure_kpa: 180}
  runs:
  - {speed_kmh: 70, surface_temperature_c: 20, left_db: 68.8, right_db: 68.7}
  - {speed_kmh: 73, surface_temperature_c: 20, left_db: 69.2, right_db: 69.6}
  - {speed_kmh: 75, surface_temperature_c: 20, left_db: 69.7, right_db: 69.7}
  - {speed_kmh: 78, surface_temperature_c: 20, left_db: 70.3, right_db: 70.5}
  - {speed_kmh: 82, surface_temperature_c: 20, left_db: 70.9, right_db: 71.0}
  - {speed_kmh: 85, surface_temperature_c: 20, left_db: 71.5, right_db: 71.8}
  - {speed_kmh: 87, surface_temperature_c: 20, left_db: 71.9, right_db: 71.8}
  - {speed_kmh: 90, surface_temperature_c: 20, left_db: 72.2, right_db: 72.6}
