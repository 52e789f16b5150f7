# A motorcycle with a manual gearbox, by the 03 series of R41.
# For an approval from 2014 on, start from `passby template motorcycle-05`, or motorcycle-04.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-motorcycle
simulated: true  # remove this line once every figure is your own
details: {make: "", type: "", manufacturer: "", technical_service: "", report_number: ""}  # for the printed report
# edition: r41-03  # to choose one yourself; see `passby editions`

vehicle:
  category: L3
  propulsion: petrol
  engine_capacity_cm3: 650  # decides the limit
  rated_speed_rpm: 9000  # the engine speed S at which rated power is reached
  gearbox: manual
  forward_gears: 6

conditions:
  background_db: 45.0

method_a:
  # In driving order. Speeds are in km/h, engine speeds in rpm, levels in dB(A).
  # Add `valid: false` to a spoilt run. For a table, write `runs: runs.csv`.
  runs:
    - {gear: 2, v_aa: 50.0, n_aa: 5200, n_bb: 7100, left: 80.1, right: 80.6}
    - {gear: 2, v_aa: 50.0, n_aa: 5200, n_bb: 7150, left: 80.3, right: 80.9}
    - {gear: 3, v_aa: 50.0, n_aa: 4100, n_bb: 5300, left: 76.8, right: 77.2}
    - {gear: 3, v_aa: 50.0, n_aa: 4100, n_bb: 5280, left: 77.0, right: 77.5}

stationary:
  # In the order taken. Give each outlet a name of its own.
  readings:
    - {outlet: right, engine_speed_rpm: 4510, level_db: 89.2}
    - {outlet: right, engine_speed_rpm: 4485, level_db: 89.5}
    - {outlet: right, engine_speed_rpm: 4520, level_db: 89.3}
