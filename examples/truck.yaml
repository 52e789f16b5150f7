# A two-axle tractor unit. All figures are simulated.
#
# The target mass is 50 kg for each kW, or 16,500 kg, but the rear axle may carry only 75 % of its
# maximum: the ballast is 6,175 kg. Delete the runs to see what to load and which speeds to aim at.
id: truck
simulated: true
approval_date: 2025-03-10

vehicle:
  category: N3
  propulsion: diesel
  rated_power_kw: 330
  rated_speed_rpm: 1800
  mass_in_running_order_kg: 7725
  max_laden_mass_kg: 18000
  gearbox: manual
  forward_gears: 12
  unladen_front_axle_kg: 5200
  unladen_rear_axle_kg: 2450
  max_rear_axle_kg: 11500

conditions:
  air_temperature_c: 14
  wind_speed_ms: 3.2
  background_db: 47.0
  calibration_drift_db: 0.2

pass_by:
  test_mass_kg: 13880
  gear_control: locked
  runs:
    # At 85 to 89 % of rated speed no gear ends between 30 and 40 km/h, so one on each side is used.
    - {test: wot, gear: 7, v_bb: 29.0, n_bb: 1558, left: 79.0, right: 78.7}
    - {test: wot, gear: 7, v_bb: 28.9, n_bb: 1556, left: 78.9, right: 78.7}
    - {test: wot, gear: 7, v_bb: 29.3, n_bb: 1575, left: 79.4, right: 79.0}
    - {test: wot, gear: 7, v_bb: 29.0, n_bb: 1558, left: 79.2, right: 78.7}
    - {test: wot, gear: 8, v_bb: 40.7, n_bb: 1562, left: 80.1, right: 79.7}
    - {test: wot, gear: 8, v_bb: 41.2, n_bb: 1581, left: 80.5, right: 80.1}
    - {test: wot, gear: 8, v_bb: 41.1, n_bb: 1578, left: 80.1, right: 79.8}
    - {test: wot, gear: 8, v_bb: 41.0, n_bb: 1573, left: 80.4, right: 80.1}

stationary:
  readings:
    - {outlet: left, engine_speed_rpm: 1362, level_db: 86.1}
    - {outlet: left, engine_speed_rpm: 1353, level_db: 86.5}
    - {outlet: left, engine_speed_rpm: 1350, level_db: 86.1}
