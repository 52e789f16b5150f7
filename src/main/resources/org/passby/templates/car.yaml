# A car or van in motion, by R51's Method B.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-car
simulated: true  # remove this line once every figure is your own
details: {make: "", type: "", manufacturer: "", technical_service: "", report_number: ""}  # for the printed report
approval_date: 2025-03-10  # chooses the edition and the phase of the limits
# first_approval_date: 2019-06-01  # for an extension, which keeps that day's series and phase
# edition: r51-03-s9  # to choose one yourself; see `passby editions`

vehicle:
  category: M1  # M1, N1, or M2 up to 3,500 kg
  propulsion: petrol  # petrol, diesel, gas, electric, hybrid or series_hybrid
  rated_power_kw: 110
  rated_speed_rpm: 5500  # the engine speed S at which that power is reached
  mass_in_running_order_kg: 1490
  max_laden_mass_kg: 2020
  length_m: 4.62
  engine_position: front  # front, mid or rear
  gearbox: manual  # manual, automatic or single_ratio
  forward_gears: 5
  # These can change the limit:
  # off_road: true
  # derived_from_n1: true
  # r_point_height_mm: 870
  # seats: 5

conditions:
  air_temperature_c: 18
  wind_speed_ms: 2.1  # the highest, gusts included
  background_db: 44.5
  calibration_drift_db: 0.1  # between the checks before and after the session

# The tyres' rolling sound, from a coast-by. It brings each level to 20 °C.
tyre_reference:
  class: C1
  speed_kmh: 50
  left: {level_db: 58.0, slope: 33.0}
  right: {level_db: 57.7, slope: 33.0}

pass_by:
  test_mass_kg: 1500
  gear_control: locked  # locked, non_locked or non_locked_with_device
  # wot is wide open throttle, crs constant speed.
  # In driving order. Speeds are in km/h, engine speeds in rpm, levels in dB(A).
  # Add `valid: false` to a spoilt run. For a table, write `runs: runs.csv`.
  runs:
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.7, v_bb: 55.5, n_bb: 2468, left: 68.7, right: 68.6}
    - {test: wot, gear: 3, v_aa: 45.2, v_pp: 49.5, v_bb: 55.2, n_bb: 2455, left: 69.2, right: 68.3}
    - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.2, v_bb: 55.8, n_bb: 2484, left: 68.9, right: 68.5}
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.6, v_bb: 55.4, n_bb: 2465, left: 68.7, right: 68.3}
    - {test: crs, gear: 3, v_aa: 49.5, v_pp: 49.6, v_bb: 49.9, left: 64.9, right: 64.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 49.5, v_bb: 49.9, left: 64.9, right: 64.9}
    - {test: crs, gear: 3, v_aa: 50.0, v_pp: 49.9, v_bb: 50.0, left: 65.2, right: 64.8}
    - {test: crs, gear: 3, v_aa: 49.5, v_pp: 50.0, v_bb: 49.7, left: 64.8, right: 65.1}
