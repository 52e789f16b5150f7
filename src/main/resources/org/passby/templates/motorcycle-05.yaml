# A motorcycle or scooter, by the 05 series of R41, which new approvals follow.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-motorcycle
simulated: true  # remove this line once every figure is your own
details: {make: "", type: "", manufacturer: "", technical_service: "", report_number: ""}  # for the printed report
approval_date: 2025-03-18  # chooses the edition; see `passby editions`

# edition: r41-05  # to choose one yourself; see `passby editions`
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
    - {test: wot, gear: 3, v_aa: 40.3, v_pp: 50.3, v_bb: 60.2, n_pp: 4628, n_bb: 5538, left: 80.5, right: 81.3}
    - {test: wot, gear: 3, v_aa: 40.6, v_pp: 50.5, v_bb: 60.4, n_pp: 4646, n_bb: 5557, left: 80.7, right: 81.4}
    - {test: wot, gear: 3, v_aa: 40.2, v_pp: 50.2, v_bb: 60.1, n_pp: 4618, n_bb: 5529, left: 80.5, right: 81.1}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.9, v_bb: 49.7, left: 70.1, right: 70.4}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.4, v_bb: 50.3, left: 70.2, right: 70.8}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.1, v_bb: 50.0, left: 69.9, right: 70.8}

asep:
  # Above a PMR of 50. Leave this out at first: `passby check --verbose` says how to drive both points.
  # Each gear tested has three further runs, with no point, at any throttle.
  runs:
    - {point: 1, gear: 3, v_aa: 40.1, v_pp: 50.2, v_bb: 60.2, n_aa: 3689, n_pp: 4618, n_bb: 5538, left: 80.8, right: 81.4}
    - {point: 1, gear: 3, v_aa: 40.3, v_pp: 50.4, v_bb: 60.4, n_aa: 3708, n_pp: 4637, n_bb: 5557, left: 80.8, right: 81.0}
    - {point: 1, gear: 3, v_aa: 39.9, v_pp: 50.1, v_bb: 60.1, n_aa: 3671, n_pp: 4609, n_bb: 5529, left: 80.7, right: 81.2}
    - {point: 2, gear: 3, v_aa: 63.4, v_pp: 70.1, v_bb: 77.5, n_aa: 5833, n_pp: 6449, n_bb: 7130, left: 89.1, right: 89.6}
    - {point: 2, gear: 3, v_aa: 64.2, v_pp: 70.8, v_bb: 78.2, n_aa: 5906, n_pp: 6514, n_bb: 7194, left: 89.2, right: 89.7}
    - {point: 2, gear: 3, v_aa: 63.6, v_pp: 70.4, v_bb: 77.8, n_aa: 5851, n_pp: 6477, n_bb: 7158, left: 89.0, right: 89.4}
    - {gear: 3, v_aa: 23.3, v_pp: 29.3, v_bb: 35.3, n_aa: 2144, n_pp: 2696, n_bb: 3248, left: 71.9, right: 72.2}
    - {gear: 3, v_aa: 28.9, v_pp: 41.1, v_bb: 52.2, n_aa: 2659, n_pp: 3781, n_bb: 4802, left: 77.6, right: 78.0}
    - {gear: 3, v_aa: 59.5, v_pp: 60.8, v_bb: 62.4, n_aa: 5474, n_pp: 5594, n_bb: 5741, left: 78.6, right: 79.2}

stationary:
  # In the order taken. Give each outlet a name of its own.
  readings:
    - {outlet: right, engine_speed_rpm: 4479, level_db: 90.2}
    - {outlet: right, engine_speed_rpm: 4483, level_db: 90.4}
    - {outlet: right, engine_speed_rpm: 4479, level_db: 90.4}
