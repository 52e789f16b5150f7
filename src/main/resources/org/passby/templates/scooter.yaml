# A motorcycle with an automatic transmission, by the 03 series of R41.
# For an approval from 2014 on, start from `passby template motorcycle-05`, or motorcycle-04.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-scooter
simulated: true  # remove this line once every figure is your own
details: {make: "", type: "", manufacturer: "", technical_service: "", report_number: ""}  # for the printed report
# edition: r41-03  # to choose one yourself; see `passby editions`

vehicle:
  category: L3
  propulsion: petrol
  engine_capacity_cm3: 125  # decides the limit
  rated_speed_rpm: 8500  # the engine speed S at which rated power is reached
  gearbox: automatic
  manual_selector: false
  max_speed_kmh: 95

conditions:
  background_db: 45.0

method_a:
  # In driving order. Speeds are in km/h, engine speeds in rpm, levels in dB(A).
  # Add `valid: false` to a spoilt run. For a table, write `runs: runs.csv`.
  runs:
    - {v_aa: 30.0, left: 72.4, right: 73.0}
    - {v_aa: 30.0, left: 72.7, right: 73.3}
    - {v_aa: 40.0, left: 73.5, right: 74.1}
    - {v_aa: 40.0, left: 73.8, right: 74.4}
    - {v_aa: 50.0, left: 74.6, right: 75.2}
    - {v_aa: 50.0, left: 74.9, right: 75.5}

stationary:
  # In the order taken. Give each outlet a name of its own.
  readings:
    - {outlet: right, engine_speed_rpm: 4260, level_db: 81.4}
    - {outlet: right, engine_speed_rpm: 4235, level_db: 81.7}
    - {outlet: right, engine_speed_rpm: 4270, level_db: 81.5}
