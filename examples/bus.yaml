# A twelve-metre coach, tested in running order. All figures are simulated.
id: bus
simulated: true
approval_date: 2025-03-10

vehicle:
  category: M3
  propulsion: diesel
  rated_power_kw: 235
  rated_speed_rpm: 2200
  mass_in_running_order_kg: 12400
  max_laden_mass_kg: 18000
  gearbox: manual
  forward_gears: 6

conditions:
  air_temperature_c: 24
  wind_speed_ms: 1.4
  background_db: 46.2
  calibration_drift_db: 0.1

pass_by:
  test_mass_kg: 12450
  gear_control: locked
  runs:
    # The mean of four runs has to end at 85 to 89 % of rated speed. The first began too slow, and was struck out.
    - {test: wot, gear: 3, v_bb: 34.1, n_bb: 1804, left: 75.3, right: 75.0, valid: false}
    - {test: wot, gear: 3, v_bb: 36.3, n_bb: 1919, left: 76.5, right: 76.2}
    - {test: wot, gear: 3, v_bb: 36.5, n_bb: 1929, left: 76.5, right: 76.3}
    - {test: wot, gear: 3, v_bb: 35.9, n_bb: 1901, left: 76.4, right: 76.3}
    - {test: wot, gear: 3, v_bb: 36.3, n_bb: 1920, left: 76.6, right: 75.8}

stationary:
  readings:
    - {outlet: rear, engine_speed_rpm: 1649, level_db: 83.9}
    - {outlet: rear, engine_speed_rpm: 1652, level_db: 84.2}
    - {outlet: rear, engine_speed_rpm: 1631, level_db: 83.9}
