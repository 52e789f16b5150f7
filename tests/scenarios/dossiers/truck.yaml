# An N3 with round figures. Its target mass of 10,000 kg takes 2,925 kg of extra load, and its runs must end between
# 1700 and 1780 rpm. The limit of phase 2 is 79. All figures are simulated.
approval_date: 2021-03-01
vehicle:
  category: N3
  propulsion: diesel
  rated_power_kw: 200
  rated_speed_rpm: 2000
  mass_in_running_order_kg: 7075
  max_laden_mass_kg: 18000
  gearbox: manual
  forward_gears: 8
  unladen_front_axle_kg: 4500
  unladen_rear_axle_kg: 2500
  max_rear_axle_kg: 12000
conditions: {air_temperature_c: 20, wind_speed_ms: 2, background_db: 45, calibration_drift_db: 0.1}
pass_by:
  test_mass_kg: 10000
  gear_control: locked
  runs: [
    &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
