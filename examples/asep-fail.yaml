# A hot hatchback that passes the pass-by test, and fails the additional sound emission provisions
# (ASEP) at one point: its exhaust flap opens near 4,000 rpm. All figures are simulated.
id: asep-fail
simulated: true
approval_date: 2025-03-10

vehicle:
  category: M1
  propulsion: petrol
  rated_power_kw: 162
  rated_speed_rpm: 6000
  mass_in_running_order_kg: 1420
  max_laden_mass_kg: 1900
  length_m: 4.27
  engine_position: front
  gearbox: manual
  forward_gears: 5

conditions:
  air_temperature_c: 21
  wind_speed_ms: 1.8
  background_db: 43.0
  calibration_drift_db: 0.1

# The tyres' rolling sound, from a coast-by. It brings each level to 20 °C.
tyre_reference:
  class: C1
  speed_kmh: 50
  left: {level_db: 58.0, slope: 33.0}
  right: {level_db: 57.7, slope: 33.0}

pass_by:
  test_mass_kg: 1430
  gear_control: locked
  runs:
    - {test: wot, gear: 3, v_aa: 44.7, v_pp: 49.8, v_bb: 56.2, n_bb: 2676, left: 69.7, right: 68.9}
    - {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2688, left: 69.3, right: 69.2}
    - {test: wot, gear: 3, v_aa: 44.3, v_pp: 49.4, v_bb: 56.0, n_bb: 2664, left: 69.3, right: 69.0}
    - {test: wot, gear: 3, v_aa: 44.8, v_pp: 49.9, v_bb: 56.4, n_bb: 2686, left: 69.4, right: 69.0}
    - {test: crs, gear: 3, v_aa: 50.4, v_pp: 50.1, v_bb: 50.0, left: 65.5, right: 64.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.1, v_bb: 50.1, left: 65.1, right: 65.2}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.7, left: 65.2, right: 64.7}
    - {test: crs, gear: 3, v_aa: 49.5, v_pp: 49.8, v_bb: 49.6, left: 65.1, right: 65.1}

asep:
  method: slope
  runs:
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 34.0, v_bb: 46.6, n_bb: 3285, left: 72.2, right: 71.7}
    - {gear: 2, point: 2, v_aa: 30.0, v_pp: 40.1, v_bb: 51.3, n_bb: 3615, left: 73.8, right: 73.1}
    - {gear: 2, point: 3, v_aa: 36.2, v_pp: 45.0, v_bb: 55.1, n_bb: 3887, left: 74.9, right: 74.7}
    # Above its line, so it is driven twice more, and the mean of the three is judged.
    - {gear: 2, point: 4, v_aa: 42.2, v_pp: 49.9, v_bb: 59.2, n_bb: 4175, left: 83.1, right: 82.4}
    - {gear: 2, point: 4, v_aa: 42.0, v_pp: 49.7, v_bb: 59.0, n_bb: 4161, left: 82.8, right: 82.3}
    - {gear: 2, point: 4, v_aa: 42.3, v_pp: 50.0, v_bb: 59.3, n_bb: 4182, left: 83.3, right: 82.5}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 30.1, v_bb: 39.7, n_bb: 1888, left: 66.4, right: 65.4}
    - {gear: 3, point: 2, v_aa: 36.0, v_pp: 41.9, v_bb: 49.2, n_bb: 2344, left: 68.2, right: 67.5}
    - {gear: 3, point: 3, v_aa: 48.5, v_pp: 53.1, v_bb: 59.1, n_bb: 2812, left: 69.9, right: 69.8}
    - {gear: 3, point: 4, v_aa: 60.0, v_pp: 63.8, v_bb: 68.8, n_bb: 3275, left: 72.3, right: 71.8}
