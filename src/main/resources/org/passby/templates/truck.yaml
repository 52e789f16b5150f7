# A heavy goods vehicle in motion, by R51's Method B.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-truck
simulated: true  # remove this line once every figure is your own
details: {make: "", type: "", manufacturer: "", technical_service: "", report_number: ""}  # for the printed report
approval_date: 2025-03-10  # chooses the edition and the phase of the limits
# first_approval_date: 2019-06-01  # for an extension, which keeps that day's series and phase
# edition: r51-03-s9  # to choose one yourself; see `passby editions`

vehicle:
  category: N3  # N2 or N3
  propulsion: diesel  # petrol, diesel, gas, electric, hybrid or series_hybrid
  rated_power_kw: 330
  rated_speed_rpm: 1800  # the engine speed S at which that power is reached
  mass_in_running_order_kg: 7725
  max_laden_mass_kg: 18000
  gearbox: manual  # manual, automatic or single_ratio
  forward_gears: 12
  # The axle loads decide the ballast.
  unladen_front_axle_kg: 5200
  unladen_rear_axle_kg: 2450
  max_rear_axle_kg: 11500
  # axles: 3  # if more than two
  # off_road: true  # can change the limit

conditions:
  air_temperature_c: 18
  wind_speed_ms: 2.1  # the highest, gusts included
  background_db: 44.5
  calibration_drift_db: 0.1  # between the checks before and after the session

pass_by:
  test_mass_kg: 13880
  gear_control: locked  # locked, non_locked or non_locked_with_device
  # Where gears are not locked, or there is no engine speed, say what is out of reach:
  # target_speed_unreachable: true  # no run can end at 30 to 40 km/h with the target engine speed
  # target_speed_only: true  # no run can reach the target engine speed
  # single_selection: true  # the transmission offers only D, which limits the engine speed
  # Every run is at wide open throttle. Four runs are judged by their mean speeds at BB'.
  # In driving order. Speeds are in km/h, engine speeds in rpm, levels in dB(A).
  # Add `valid: false` to a spoilt run. For a table, write `runs: runs.csv`.
  runs:
    - {test: wot, gear: 7, v_bb: 29.0, n_bb: 1558, left: 79.0, right: 78.7}
    - {test: wot, gear: 7, v_bb: 28.9, n_bb: 1556, left: 78.9, right: 78.7}
    - {test: wot, gear: 7, v_bb: 29.3, n_bb: 1575, left: 79.4, right: 79.0}
    - {test: wot, gear: 7, v_bb: 29.0, n_bb: 1558, left: 79.2, right: 78.7}
    - {test: wot, gear: 8, v_bb: 40.7, n_bb: 1562, left: 80.1, right: 79.7}
    - {test: wot, gear: 8, v_bb: 41.2, n_bb: 1581, left: 80.5, right: 80.1}
    - {test: wot, gear: 8, v_bb: 41.1, n_bb: 1578, left: 80.1, right: 79.8}
    - {test: wot, gear: 8, v_bb: 41.0, n_bb: 1573, left: 80.4, right: 80.1}
