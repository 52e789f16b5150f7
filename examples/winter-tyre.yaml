# A van's winter tyre in a coast-by test by R117: one run is spoilt, and the limit is that for severe snow.
# The figures are simulated.
id: winter-tyre
simulated: true
approval_date: 2025-03-12
tyre: {tyre_class: C2, use: snow, severe_snow: true, width_mm: 215, reference_load_kg: 1030, reference_pressure_kpa: 475}
conditions: {air_temperature_c: 11, wind_speed_ms: 2.8, background_db: 46.5, calibration_drift_db: -0.1}
coast_by:
  wheelbase_m: 3.3
  wheels:
    - {load_kg: 790, pressure_kpa: 355}
    - {load_kg: 785, pressure_kpa: 355}
    - {load_kg: 760, pressure_kpa: 340}
    - {load_kg: 755, pressure_kpa: 340}
  runs:
    - {speed_kmh: 70.8, surface_temperature_c: 12.0, left_db: 71.9, right_db: 72.2}
    - {speed_kmh: 73.4, surface_temperature_c: 12.3, left_db: 72.5, right_db: 72.6}
    - {speed_kmh: 75.5, surface_temperature_c: 12.5, left_db: 76.8, right_db: 73.1, valid: false}
    - {speed_kmh: 75.9, surface_temperature_c: 12.9, left_db: 72.8, right_db: 73.3}
    - {speed_kmh: 78.2, surface_temperature_c: 13.2, left_db: 73.4, right_db: 73.5}
    - {speed_kmh: 82.1, surface_temperature_c: 13.6, left_db: 74.0, right_db: 74.4}
    - {speed_kmh: 84.6, surface_temperature_c: 13.8, left_db: 74.6, right_db: 74.7}
    - {speed_kmh: 87.3, surface_temperature_c: 14.1, left_db: 74.9, right_db: 75.3}
    - {speed_kmh: 89.4, surface_temperature_c: 14.5, left_db: 75.4, right_db: 75.5}
