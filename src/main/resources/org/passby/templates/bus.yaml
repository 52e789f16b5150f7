# A bus or coach in motion, by R51's Method B.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-bus
simulated: true  # remove this line once every figure is your own
details: {make: "", type: "", manufacturer: "", technical_service: "", report_number: ""}  # for the printed report
approval_date: 2025-03-10  # chooses the edition and the phase of the limits
# first_approval_date: 2019-06-01  # for an extension, which keeps that day's series and phase
# edition: r51-03-s9  # to choose one yourself; see `passby editions`

vehicle:
  category: M3  # M3, or M2 above 3,500 kg
  propulsion: diesel  # petrol, diesel, gas, electric, hybrid or series_hybrid
  rated_power_kw: 235
  rated_speed_rpm: 2200  # the engine speed S at which that power is reached
  mass_in_running_order_kg: 12400
  max_laden_mass_kg: 18000
  gearbox: manual  # manual, automatic or single_ratio
  forward_gears: 6
  # off_road: true  # can change the limit

conditions:
  air_temperature_c: 18
  wind_speed_ms: 2.1  # the highest, gusts included
  background_db: 44.5
  calibration_drift_db: 0.1  # between the checks before and after the session

pass_by:
  test_mass_kg: 12450
  gear_control: locked  # locked, non_locked or non_locked_with_device
  # Where gears are not locked, or there is no engine speed, say what is out of reach:
  # target_speed_unreachable: true  # no run can end at 30 to 40 km/h with the target engine speed
  # target_speed_only: true  # no run can reach the target engine speed
  # single_selection: true  # the transmission offers only D, which limits the engine speed
  # Every run is at wide open throttle. Four runs are judged by their mean speeds at BB'.
  # In driving order. Speeds are in km/h, engine speeds in rpm, levels in dB(A).
  # Add `valid: false` to a spoilt run. For a table, write `runs: runs.csv`.
  runs:
    - {test: wot, gear: 3, v_bb: 36.3, n_bb: 1919, left: 76.5, right: 76.2}
    - {test: wot, gear: 3, v_bb: 36.5, n_bb: 1929, left: 76.5, right: 76.3}
    - {test: wot, gear: 3, v_bb: 35.9, n_bb: 1901, left: 76.4, right: 76.3}
    - {test: wot, gear: 3, v_bb: 36.3, n_bb: 1920, left: 76.6, right: 75.8}
