# The car of automatic-car.yaml, which passes n_MAX (3290) at 50 km/h and so is tested at 47.5. Again L_urban = 70.0,
# against 70. All figures are simulated.
approval_date: 2021-03-01
vehicle:
  category: M1
  propulsion: petrol
  rated_power_kw: 140
  rated_speed_rpm: 6000
  mass_in_running_order_kg: 1400
  max_laden_mass_kg: 1900
  length_m: 5.0
  engine_position: front
  gearbox: automatic
  forward_gears: 5
conditions: {air_temperature_c: 20, wind_speed_ms: 2, background_db: 45, calibration_drift_db: 0.1}
pass_by:
  test_mass_kg: 1400
  gear_control: non_locked
  runs:
    - {test: wot, v_aa: 47.0, v_pp: 50.0, v_bb: 56.5, n_bb: 3380}
    - {test: wot, v_test: 47.5, v_aa: 44.3, v_pp: 47.3, v_bb: 54.1, n_bb: 3235, left: 72.0, right: 71.0}
    - {test: wot, v_test: 47.5, v_aa: 44.4, v_pp: 47.4, v_bb: 54.2, n_bb: 3240, left: 72.0, right: 71.0}
    - {test: wot, v_test: 47.5, v_aa: 44.5, v_pp: 47.5, v_bb: 54.3, n_bb: 3245, left: 72.0, right: 71.0}
    - {test: wot, v_test: 47.5, v_aa: 44.6, v_pp: 47.6, v_bb: 54.4, n_bb: 3250, left: 72.0, right: 71.0}
    - {test: crs, v_test: 47.5, v_pp: 47.3, left: 66.0, right: 65.0}
    - {test: crs, v_test: 47.5, v_pp: 47.4, left: 66.0, right: 65.0}
    - {test: crs, v_test: 47.5, v_pp: 47.5, left: 66.0, right: 65.0}
    - {test: crs, v_test: 47.5, v_pp: 47.6, left: 66.0, right: 65.0}
