# The test near the exhaust of a vehicle at rest. It gives a value to record, and has no limit.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-stationary-test
approval_date: 2025-03-10  # chooses the edition and the phase of the limits
# first_approval_date: 2019-06-01  # for an extension
# edition: r51-03-s8  # to choose one yourself; see `passby editions`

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

conditions:
  air_temperature_c: 18
  wind_speed_ms: 2.1  # the highest, gusts included
  background_db: 44.5
  calibration_drift_db: 0.1  # between the checks before and after the session

stationary:
  # max_engine_speed_rpm: 3500  # if the engine cannot reach its target speed at rest
  # In the order taken. Give each outlet a name of its own, and add `valid: false` to a spoilt reading.
  readings:
    - {outlet: rear, engine_speed_rpm: 3751, level_db: 76.6}
    - {outlet: rear, engine_speed_rpm: 3757, level_db: 76.2}
    - {outlet: rear, engine_speed_rpm: 3729, level_db: 76.2}
