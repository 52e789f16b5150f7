# A motorcycle or scooter, by the 04 series of R41, for approvals until 2023.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-motorcycle
simulated: true  # remove this line once every figure is your own
details: {make: "", type: "", manufacturer: "", technical_service: "", report_number: ""}  # for the printed report
edition: r41-04  # without it, approval_date chooses
approval_date: 2019-05-02
# test_date: 2019-04-15

vehicle:
  category: L3
  propulsion: petrol
  rated_power_kw: 54  # with the kerb mass, decides the test and the limit
  rated_speed_rpm: 9000  # the engine speed S at which rated power is reached
  idle_speed_rpm: 1250  # for ASEP
  kerb_mass_kg: 184  # without the rider
  max_speed_kmh: 205
  length_m: 2.1
  gearbox: manual  # or automatic, or single_ratio
  forward_gears: 6

conditions: {air_temperature_c: 18, wind_speed_ms: 2.2, background_db: 45.0, calibration_drift_db: 0.1}

pass_by:
  test_mass_kg: 260  # the kerb mass and 75 kg, within 5 kg
  gear_control: locked  # a scooter has non_locked, and its runs state no gear
  # In driving order. Speeds are in km/h, engine speeds in rpm, levels in dB(A) as read.
  # PP' is passed at 50 km/h, or at 40 up to a PMR of 50. Up to a PMR of 25 there are no crs runs.
  # Add `valid: false` to a spoilt run, and `v_test` to one at a lowered speed. For a table, write `runs: runs.csv`.
  runs:
    - {test: wot, gear: 3, v_aa: 39.6, v_pp: 49.8, v_bb: 59.9, n_pp: 4582, n_bb: 5511, left: 80.6, right: 81.0}
    - {test: wot, gear: 3, v_aa: 39.4, v_pp: 49.7, v_bb: 59.8, n_pp: 4572, n_bb: 5502, left: 80.9, right: 81.2}
    - {test: wot, gear: 3, v_aa: 40.2, v_pp: 50.2, v_bb: 60.1, n_pp: 4618, n_bb: 5529, left: 80.7, right: 81.0}
    - {test: crs, gear: 3, v_aa: 50.3, v_pp: 49.8, v_bb: 49.6, left: 70.2, right: 70.7}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 49.7, v_bb: 50.0, left: 70.1, right: 70.7}
    - {test: crs, gear: 3, v_aa: 50.0, v_pp: 50.1, v_bb: 50.2, left: 69.9, right: 70.4}

asep:
  # Above a PMR of 50. Leave this out at first: `passby check --verbose` says how to drive both points.
  # A run with no point is one that the authority asked for.
  runs:
    - {point: 1, gear: 3, v_aa: 40.1, v_pp: 50.2, v_bb: 60.2, n_aa: 3689, n_pp: 4618, n_bb: 5538, left: 80.6, right: 81.0}
    - {point: 1, gear: 3, v_aa: 39.8, v_pp: 50.0, v_bb: 60.0, n_aa: 3662, n_pp: 4600, n_bb: 5520, left: 80.7, right: 81.4}
    - {point: 1, gear: 3, v_aa: 39.7, v_pp: 49.8, v_bb: 59.8, n_aa: 3652, n_pp: 4582, n_bb: 5502, left: 80.8, right: 81.2}
    - {point: 2, gear: 3, v_aa: 43.2, v_pp: 52.7, v_bb: 62.2, n_aa: 3974, n_pp: 4848, n_bb: 5722, left: 82.1, right: 82.3}
    - {point: 2, gear: 3, v_aa: 43.2, v_pp: 52.7, v_bb: 62.3, n_aa: 3974, n_pp: 4848, n_bb: 5732, left: 81.9, right: 82.2}
    - {point: 2, gear: 3, v_aa: 42.8, v_pp: 52.3, v_bb: 62.0, n_aa: 3938, n_pp: 4812, n_bb: 5704, left: 81.8, right: 82.6}

stationary:
  # In the order taken. Give each outlet a name of its own.
  readings:
    - {outlet: right, engine_speed_rpm: 4489, level_db: 90.0}
    - {outlet: right, engine_speed_rpm: 4517, level_db: 90.5}
    - {outlet: right, engine_speed_rpm: 4490, level_db: 90.1}
