# The car of car.yaml, in an extension that keeps phase 2. All figures are simulated.
approval_date: 2025-03-01
first_approval_date: 2023-03-01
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
conditions: {air_temperature_c: 20, wind_speed_ms: 2, background_db: 45, calibration_drift_db: 0.1}
pass_by:
  test_mass_kg: 1400
  gear_control: locked
  runs: [
    &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
    &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
