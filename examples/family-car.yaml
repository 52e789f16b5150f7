# A petrol hatchback, tested in motion and at rest. All figures are simulated.
#   passby check examples/family-car.yaml
#   passby explain examples/family-car.yaml L_urban
id: family-car
simulated: true
approval_date: 2025-03-10  # chooses the edition and the phase of the limits

vehicle:
  category: M1
  propulsion: petrol
  rated_power_kw: 110
  rated_speed_rpm: 5500
  mass_in_running_order_kg: 1420
  max_laden_mass_kg: 1930
  length_m: 4.38
  engine_position: front
  gearbox: manual
  forward_gears: 6

conditions:
  air_temperature_c: 21
  wind_speed_ms: 2.1
  background_db: 44.5
  calibration_drift_db: 0.1

# The tyres' rolling sound, from a coast-by. It brings each level to 20 °C.
tyre_reference:
  class: C1
  speed_kmh: 50
  left: {level_db: 58.0, slope: 33.0}
  right: {level_db: 57.7, slope: 33.0}

pass_by:
  test_mass_kg: 1440
  gear_control: locked
  # In driving order. Speeds are in km/h, engine speeds in rpm, levels in dB(A).
  runs:
    # Third gear at full throttle is faster than the reference acceleration.
    - {test: wot, gear: 3, v_aa: 44.5, v_pp: 49.6, v_bb: 56.0, n_bb: 2550, left: 69.2, right: 68.5}
    # An aircraft spoilt the second run.
    - {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.4, n_bb: 2565, left: 74.6, right: 71.2, valid: false}
    - {test: wot, gear: 3, v_aa: 44.6, v_pp: 49.5, v_bb: 55.9, n_bb: 2542, left: 69.2, right: 68.6}
    - {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.3, v_bb: 56.6, n_bb: 2574, left: 69.0, right: 68.7}
    - {test: wot, gear: 3, v_aa: 44.6, v_pp: 49.7, v_bb: 56.2, n_bb: 2555, left: 69.2, right: 68.3}
    # Fourth gear is slower, so both gears are used.
    - {test: wot, gear: 4, v_aa: 46.0, v_pp: 49.4, v_bb: 54.0, n_bb: 1847, left: 67.4, right: 66.6}
    - {test: wot, gear: 4, v_aa: 46.2, v_pp: 49.7, v_bb: 54.2, n_bb: 1854, left: 66.8, right: 66.5}
    - {test: wot, gear: 4, v_aa: 46.5, v_pp: 49.9, v_bb: 54.5, n_bb: 1863, left: 66.9, right: 66.5}
    - {test: wot, gear: 4, v_aa: 46.2, v_pp: 49.7, v_bb: 54.2, n_bb: 1854, left: 67.0, right: 66.4}
    # The same gears at a constant 50 km/h.
    - {test: crs, gear: 3, v_aa: 50.3, v_pp: 50.4, v_bb: 50.1, left: 64.9, right: 64.6}
    - {test: crs, gear: 3, v_aa: 49.6, v_pp: 49.8, v_bb: 49.8, left: 64.9, right: 64.4}
    - {test: crs, gear: 3, v_aa: 50.4, v_pp: 50.1, v_bb: 50.3, left: 64.8, right: 64.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 49.7, v_bb: 49.8, left: 64.8, right: 64.3}
    - {test: crs, gear: 4, v_aa: 49.8, v_pp: 49.9, v_bb: 49.8, left: 64.0, right: 63.9}
    - {test: crs, gear: 4, v_aa: 50.2, v_pp: 50.0, v_bb: 49.9, left: 64.1, right: 63.6}
    - {test: crs, gear: 4, v_aa: 49.8, v_pp: 49.9, v_bb: 49.7, left: 64.0, right: 63.7}
    - {test: crs, gear: 4, v_aa: 50.3, v_pp: 50.2, v_bb: 50.0, left: 64.3, right: 63.7}

stationary:
  readings:
    - {outlet: rear, engine_speed_rpm: 3751, level_db: 76.6}
    - {outlet: rear, engine_speed_rpm: 3757, level_db: 76.2}
    - {outlet: rear, engine_speed_rpm: 3729, level_db: 76.2}
