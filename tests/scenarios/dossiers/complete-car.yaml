# The car of car.yaml with everything that an approval needs. All figures are simulated.
approval_date: 2021-03-01
test_date: 2021-02-15
vehicle:
  category: M1
  propulsion: petrol
  rated_power_kw: 140
  rated_speed_rpm: 6000
  mass_in_running_order_kg: 1400
  max_laden_mass_kg: 1900
  length_m: 5.0
  engine_position: front
  gearbox: manual
  forward_gears: 5
  air_system: false
conditions:
  air_temperature_c: 20
  wind_speed_ms: 2
  background_db: 45
  calibration_drift_db: 0.1
  wind_direction_deg: 240
  humidity_percent: 60
  pressure_hpa: 1015
  fair_weather: true
  background_duration_s: 10
pass_by:
  test_mass_kg: 1400
  gear_control: locked
  runs: [
    &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
    &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  pre_acceleration_m: 1.5
tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 64.0, slope: 35}, right: {level_db: 63.0, slope: 35}}
instruments:
  meter_class: 1
  calibrator_class: 1
  fast_a_weighted: true
  calibrated: true
  sampling_interval_ms: 20
  calibrator_certified_on: 2020-09-01
  system_certified_on: 2020-01-15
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
  iso_10844_year: 2014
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
  tread_depth_percent: 95
silencer: {fibrous: true, conditioned: true}
declarations: {asep_compliance: true, no_cycle_detection: true}
stationary:
  vehicle_prepared: true
  site_clear: true
  outlets: [
    {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.31}]
  readings: [
    &c {outlet: rear, engine_speed_rpm: 3750, level_db: 80.0, held_s: 2}, *c, *c]
