# A battery-electric saloon with a single ratio. All figures are simulated.
#
# Its tyres make most of its sound, and they are louder on a cold day. From Supplement 7 the
# readings are corrected to 20 degrees Celsius, which takes this car from above the limit to within it.
#   passby compare examples/electric-car.yaml --editions r51-03-s6,r51-03-s7
id: electric-car
simulated: true
approval_date: 2025-03-10

vehicle:
  category: M1
  propulsion: electric
  rated_power_kw: 150
  rated_speed_rpm: 9000
  mass_in_running_order_kg: 1840
  max_laden_mass_kg: 2290
  length_m: 4.69
  engine_position: rear
  gearbox: single_ratio
  forward_gears: 1

conditions:
  air_temperature_c: 8
  wind_speed_ms: 2.8
  background_db: 42.0
  calibration_drift_db: 0.0

pass_by:
  test_mass_kg: 1850
  gear_control: locked
  runs:
    - {test: wot, v_aa: 44.4, v_pp: 49.7, v_bb: 54.5, left: 69.5, right: 69.3}
    - {test: wot, v_aa: 45.0, v_pp: 50.2, v_bb: 54.8, left: 69.3, right: 69.4}
    - {test: wot, v_aa: 44.5, v_pp: 49.7, v_bb: 54.5, left: 69.9, right: 69.2}
    - {test: wot, v_aa: 45.2, v_pp: 50.4, v_bb: 55.1, left: 69.7, right: 69.0}
    - {test: crs, v_aa: 50.3, v_pp: 50.1, v_bb: 50.3, left: 67.7, right: 67.1}
    - {test: crs, v_aa: 50.3, v_pp: 50.1, v_bb: 49.9, left: 67.8, right: 67.4}
    - {test: crs, v_aa: 50.4, v_pp: 50.3, v_bb: 50.4, left: 67.5, right: 67.6}
    - {test: crs, v_aa: 50.2, v_pp: 50.2, v_bb: 49.7, left: 67.4, right: 67.2}

# Rolling sound at 20 degrees Celsius, from a coast-by test.
tyre_reference:
  class: C1
  speed_kmh: 50
  left: {level_db: 66.1, slope: 33.0}
  right: {level_db: 65.9, slope: 33.5}
