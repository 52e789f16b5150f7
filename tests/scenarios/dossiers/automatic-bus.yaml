# The M3 of bus.yaml on the target speed alone, as the texts before the 03 series have it. The faster test counts: 77,
# against 77. All figures are simulated.
approval_date: 2021-03-01
vehicle:
  category: M3
  propulsion: diesel
  rated_power_kw: 200
  rated_speed_rpm: 2000
  mass_in_running_order_kg: 12000
  max_laden_mass_kg: 18000
  gearbox: automatic
  forward_gears: 8
conditions: {air_temperature_c: 20, wind_speed_ms: 2, background_db: 45, calibration_drift_db: 0.1}
pass_by:
  test_mass_kg: 12000
  target_speed_only: true
  runs:
    - {v_bb: 30.9, n_bb: 1295, left: 74.0, right: 73.0}
    - {v_bb: 31.0, n_bb: 1300, left: 74.0, right: 73.0}
    - {v_bb: 31.1, n_bb: 1305, left: 74.0, right: 73.0}
    - {v_bb: 31.2, n_bb: 1310, left: 74.0, right: 73.0}
    - {v_bb: 38.9, n_bb: 1495, left: 77.0, right: 76.0}
    - {v_bb: 39.0, n_bb: 1500, left: 77.0, right: 76.0}
    - {v_bb: 39.1, n_bb: 1505, left: 77.0, right: 76.0}
    - {v_bb: 39.2, n_bb: 1510, left: 77.0, right: 76.0}
