# An M3 in running order, whose runs must end between 1700 and 1780 rpm. The limit of phase 2 is 77. All figures are
# simulated.
approval_date: 2021-03-01
vehicle:
  category: M3
  propulsion: diesel
  rated_power_kw: 200
  rated_speed_rpm: 2000
  mass_in_running_order_kg: 12000
  max_laden_mass_kg: 18000
  gearbox: manual
  forward_gears: 8
conditions: {air_temperature_c: 20, wind_speed_ms: 2, background_db: 45, calibration_drift_db: 0.1}
pass_by:
  test_mass_kg: 12000
  gear_control: locked
  runs: [
    &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
