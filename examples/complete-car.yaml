# An estate car with everything that an approval needs. All figures are simulated.
#   passby check examples/complete-car.yaml --complete
id: complete-car
simulated: true
approval_date: 2025-03-10
test_date: 2025-02-18

# Free text for the forms of the HTML report.
details:
  make: Example
  type: EX-5 estate
  manufacturer: Example Motors Ltd
  manufacturer_address: 1 Sample Road, Exampleton
  engine_cycle: four-stroke
  tyre_sizes: 205/55 R16, both axles
  technical_service: Example Test Centre
  report_number: SIM-2025-001

vehicle:
  category: M1
  propulsion: petrol
  rated_power_kw: 110
  rated_speed_rpm: 5500
  mass_in_running_order_kg: 1490
  max_laden_mass_kg: 2020
  length_m: 4.62
  engine_position: front
  gearbox: manual
  forward_gears: 5
  engine_capacity_cm3: 1498
  seats: 5
  air_system: false

conditions:
  air_temperature_c: 12
  wind_speed_ms: 2.3
  background_db: 43.5
  calibration_drift_db: 0.1
  wind_direction_deg: 240
  humidity_percent: 61
  pressure_hpa: 1016
  fair_weather: true
  background_duration_s: 10

instruments:
  meter_class: 1
  calibrator_class: 1
  fast_a_weighted: true
  calibrated: true
  sampling_interval_ms: 20
  calibrator_certified_on: 2024-09-02
  system_certified_on: 2023-11-20
  authorised_laboratory: true
  engine_speed_accuracy_percent: 0.5
  speed_accuracy_kmh: 0.1
  continuous_speed: true
  temperature_accuracy_c: 0.5
  wind_accuracy_ms: 0.3
  pressure_accuracy_hpa: 1
  humidity_accuracy_percent: 3

site:
  level: true
  dry_and_clean: true
  unobstructed: true
  clear_radius_m: 60
  microphone_distance_m: 7.5
  microphone_height_m: 1.2
  microphones_aligned: true
  line_distance_m: 10
  weather_station_height_m: 1.2
  iso_10844_year: 2021

preparation:
  representative: true
  without_trailer: true
  warmed_up: true
  normal_drive: true
  fans_untouched: true
  driven_as_prescribed: true
  measured_past_bb: true
  sound_enhancement_on: true
  tyres_as_specified: true
  tread_depth_mm: 7.4
  tread_depth_percent: 95

silencer:
  fibrous: true
  conditioned: true

declarations:
  asep_compliance: true
  no_cycle_detection: true

pass_by:
  test_mass_kg: 1500
  gear_control: locked
  pre_acceleration_m: 1.5
  runs:
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.7, v_bb: 55.5, n_bb: 2468, left: 68.7, right: 68.6}
    - {test: wot, gear: 3, v_aa: 45.2, v_pp: 49.5, v_bb: 55.2, n_bb: 2455, left: 69.2, right: 68.3}
    - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.2, v_bb: 55.8, n_bb: 2484, left: 68.9, right: 68.5}
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.6, v_bb: 55.4, n_bb: 2465, left: 68.7, right: 68.3}
    - {test: crs, gear: 3, v_aa: 49.5, v_pp: 49.6, v_bb: 49.9, left: 64.9, right: 64.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 49.5, v_bb: 49.9, left: 64.9, right: 64.9}
    - {test: crs, gear: 3, v_aa: 50.0, v_pp: 49.9, v_bb: 50.0, left: 65.2, right: 64.8}
    - {test: crs, gear: 3, v_aa: 49.5, v_pp: 50.0, v_bb: 49.7, left: 64.8, right: 65.1}

tyre_reference:
  class: C1
  speed_kmh: 50
  left: {level_db: 63.2, slope: 32.5}
  right: {level_db: 63.0, slope: 33.0}

asep:
  method: slope
  same_track: true
  runs:
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 32.4, v_bb: 44.1, n_bb: 2907, left: 70.4, right: 70.0}
    - {gear: 2, point: 2, v_aa: 33.1, v_pp: 41.3, v_bb: 50.9, n_bb: 3360, left: 72.0, right: 71.6}
    - {gear: 2, point: 3, v_aa: 42.0, v_pp: 48.8, v_bb: 57.2, n_bb: 3773, left: 73.6, right: 73.5}
    - {gear: 2, point: 4, v_aa: 49.5, v_pp: 55.3, v_bb: 62.8, n_bb: 4145, left: 75.0, right: 75.0}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 29.0, v_bb: 37.8, n_bb: 1683, left: 65.5, right: 65.3}
    - {gear: 3, point: 2, v_aa: 37.2, v_pp: 42.2, v_bb: 48.7, n_bb: 2167, left: 67.3, right: 66.8}
    - {gear: 3, point: 3, v_aa: 48.6, v_pp: 52.6, v_bb: 57.9, n_bb: 2577, left: 69.0, right: 68.6}
    - {gear: 3, point: 4, v_aa: 61.2, v_pp: 64.4, v_bb: 68.8, n_bb: 3062, left: 70.7, right: 70.8}

stationary:
  vehicle_prepared: true
  site_clear: true
  outlets:
    - {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.31}
  readings:
    - {outlet: rear, engine_speed_rpm: 3751, level_db: 75.6, held_s: 2}
    - {outlet: rear, engine_speed_rpm: 3725, level_db: 75.2, held_s: 2}
    - {outlet: rear, engine_speed_rpm: 3706, level_db: 75.3, held_s: 2}
