# A coupe whose verdict hangs on the acceleration cap. All figures are simulated.
#
# Third gear matches the reference acceleration, at about 2.3 m/s2. Under the 03 series' cap of
# 2.0 it is too fast, so the quieter fourth gear is used and the car passes. Under the cap of 3.0
# in the 2011 text, or a draft's cap of 2.5, third gear is used and the car fails.
#   passby compare examples/sports-car.yaml --editions r51-asep-2011,r51-03
id: sports-car
simulated: true
approval_date: 2025-03-10

vehicle:
  category: M1
  propulsion: petrol
  rated_power_kw: 300
  rated_speed_rpm: 6800
  mass_in_running_order_kg: 1500
  max_laden_mass_kg: 1850
  length_m: 4.45
  engine_position: front
  gearbox: manual
  forward_gears: 6

conditions:
  air_temperature_c: 22
  wind_speed_ms: 1.6
  background_db: 43.8
  calibration_drift_db: 0.1

# The tyres' rolling sound, from a coast-by. It brings each level to 20 °C.
tyre_reference:
  class: C1
  speed_kmh: 50
  left: {level_db: 58.0, slope: 33.0}
  right: {level_db: 57.7, slope: 33.0}

pass_by:
  test_mass_kg: 1510
  gear_control: locked
  runs:
    - {test: wot, gear: 3, v_aa: 44.3, v_pp: 50.5, v_bb: 58.4, n_bb: 2951, left: 76.1, right: 75.8}
    - {test: wot, gear: 3, v_aa: 44.1, v_pp: 50.4, v_bb: 58.3, n_bb: 2942, left: 76.5, right: 75.9}
    - {test: wot, gear: 3, v_aa: 43.9, v_pp: 50.1, v_bb: 58.0, n_bb: 2929, left: 76.4, right: 75.8}
    - {test: wot, gear: 3, v_aa: 43.6, v_pp: 49.9, v_bb: 57.8, n_bb: 2918, left: 76.5, right: 76.3}
    - {test: crs, gear: 3, v_aa: 50.4, v_pp: 50.3, v_bb: 50.2, left: 67.6, right: 67.4}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 49.9, v_bb: 50.2, left: 67.9, right: 67.7}
    - {test: crs, gear: 3, v_aa: 49.5, v_pp: 49.7, v_bb: 49.6, left: 67.9, right: 68.0}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 50.4, v_bb: 50.3, left: 68.0, right: 67.9}
    - {test: wot, gear: 4, v_aa: 45.7, v_pp: 50.3, v_bb: 56.3, n_bb: 2195, left: 71.5, right: 71.5}
    - {test: wot, gear: 4, v_aa: 46.1, v_pp: 50.6, v_bb: 56.4, n_bb: 2199, left: 71.8, right: 71.3}
    - {test: wot, gear: 4, v_aa: 45.4, v_pp: 50.0, v_bb: 55.9, n_bb: 2180, left: 71.6, right: 71.5}
    - {test: wot, gear: 4, v_aa: 45.4, v_pp: 50.0, v_bb: 56.0, n_bb: 2184, left: 71.5, right: 71.4}
    - {test: crs, gear: 4, v_aa: 50.3, v_pp: 50.4, v_bb: 50.6, left: 67.1, right: 66.8}
    - {test: crs, gear: 4, v_aa: 49.7, v_pp: 49.9, v_bb: 49.6, left: 67.2, right: 66.7}
    - {test: crs, gear: 4, v_aa: 50.2, v_pp: 50.6, v_bb: 50.5, left: 67.0, right: 66.8}
    - {test: crs, gear: 4, v_aa: 50.2, v_pp: 50.0, v_bb: 49.9, left: 67.0, right: 67.1}
