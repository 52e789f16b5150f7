# A simulated car with the runs of RD-ASEP. One of them lies above its expected level, within the allowance.
id: simulated-rd-asep
simulated: true
approval_date: 2024-03-01
vehicle:
  category: M1
  propulsion: petrol
  rated_power_kw: 100
  rated_speed_rpm: 6000
  mass_in_running_order_kg: 1400
  max_laden_mass_kg: 1900
  length_m: 4.3
  engine_position: front
  gearbox: manual
  forward_gears: 6
conditions: {air_temperature_c: 20, wind_speed_ms: 2, background_db: 40, calibration_drift_db: 0.1}
pass_by:
  test_mass_kg: 1400
  gear_control: locked
  runs:
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2553, left: 70.5, right: 70.0}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 49.8, v_bb: 55.3, n_bb: 2548, left: 70.3, right: 70.1}
    - {test: wot, gear: 3, v_aa: 46.0, v_pp: 50.2, v_bb: 55.5, n_bb: 2558, left: 70.7, right: 69.9}
    - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.1, v_bb: 55.5, n_bb: 2558, left: 70.4, right: 70.2}
    - {test: crs, gear: 3, v_pp: 50.0, n_bb: 2304, left: 66.5, right: 66.9}
    - {test: crs, gear: 3, v_pp: 50.2, n_bb: 2313, left: 66.7, right: 67.0}
    - {test: crs, gear: 3, v_pp: 49.8, n_bb: 2295, left: 66.4, right: 66.8}
    - {test: crs, gear: 3, v_pp: 50.1, n_bb: 2309, left: 66.6, right: 67.1}
tyre_reference:
  class: C1
  speed_kmh: 50
  left: {level_db: 64.0, slope: 33.0}
  right: {level_db: 64.3, slope: 33.0}
rd_asep:
  runs:
    - {reference: true, gear: 2, v_pp: 45.0, v_bb: 55.0, n_bb: 3740}
    - {gear: 2, v_aa: 5.0, v_pp: 22.0, v_bb: 35.0, n_bb: 2381, left: 68.3, right: 67.8}
    - {gear: 2, v_aa: 30.2, v_pp: 35.0, v_bb: 40.9, n_bb: 2782, left: 68.9, right: 68.2}
    - {gear: 2, v_aa: 41.9, v_pp: 48.0, v_bb: 55.5, n_bb: 3776, left: 75.7, right: 75.1}
    - {gear: 2, v_aa: 56.7, v_pp: 60.0, v_bb: 64.5, n_bb: 4388, left: 80.8, right: 80.8}
    - {gear: 2, v_aa: 40.0, v_pp: 40.0, v_bb: 40.0, n_bb: 2721, left: 67.0, right: 66.3}
    - {gear: 3, v_aa: 27.8, v_pp: 30.0, v_bb: 32.9, n_bb: 1516, left: 65.1, right: 64.5}
    - {gear: 3, v_aa: 37.4, v_pp: 42.0, v_bb: 47.8, n_bb: 2203, left: 70.1, right: 69.8}
    - {gear: 3, v_aa: 59.9, v_pp: 62.0, v_bb: 64.9, n_bb: 2991, left: 73.9, right: 73.5}
    - {gear: 3, v_aa: 72.7, v_pp: 75.0, v_bb: 78.1, n_bb: 3599, left: 77.0, right: 77.0}
    - {gear: 3, v_aa: 88.0, v_pp: 88.0, v_bb: 88.0, n_bb: 4055, left: 78.1, right: 77.9}
    - {gear: 4, v_aa: 43.2, v_pp: 45.0, v_bb: 47.4, n_bb: 1657, left: 67.2, right: 66.7}
    - {gear: 4, v_aa: 66.3, v_pp: 68.0, v_bb: 70.4, n_bb: 2462, left: 74.4, right: 73.8}
    - {gear: 4, v_aa: 88.8, v_pp: 90.0, v_bb: 91.6, n_bb: 3203, left: 78.8, right: 78.4}
    - {gear: 5, v_aa: 58.0, v_pp: 58.0, v_bb: 58.0, n_bb: 1657, left: 70.4, right: 70.4}
    - {gear: 5, v_aa: 95.3, v_pp: 96.0, v_bb: 97.0, n_bb: 2771, left: 77.9, right: 77.8}
