# A tyre's rolling sound in a coast-by test, by R117. It needs no vehicle.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-tyre
simulated: true  # remove this line once every figure is your own
details: {make: "", type: "", manufacturer: "", technical_service: "", report_number: ""}  # for the printed report
regulation: r117
# production: {check: true}  # for conformity of production

tyre:
  tyre_class: C1  # C1, C2 or C3
  use: normal  # normal, snow or special
  width_mm: 205  # nominal section width
  reference_load_kg: 615  # the mass of its load index
  # reference_pressure_kpa: 450  # from the sidewall, for C2 and C3
  severe_snow: false
  extra_load: false  # or reinforced
  traction: false  # for C2 and C3

conditions:
  air_temperature_c: 19
  wind_speed_ms: 2.1
  background_db: 44.0
  calibration_drift_db: 0.1

coast_by:
  wheelbase_m: 2.65
  correct_on_mean: false  # true: correct on the mean surface temperature, if that changed by at most 5 °C
  wheels:  # one for each tested tyre
    - {load_kg: 485, pressure_kpa: 195}
    - {load_kg: 480, pressure_kpa: 195}
    - {load_kg: 440, pressure_kpa: 172}
    - {load_kg: 438, pressure_kpa: 172}
  runs:  # or the path of a table; four below the reference speed and four above it; valid: false marks a spoilt one
    - {speed_kmh: 70.6, surface_temperature_c: 23.0, left_db: 69.0, right_db: 69.3}
    - {speed_kmh: 73.1, surface_temperature_c: 23.2, left_db: 69.6, right_db: 69.7}
    - {speed_kmh: 75.8, surface_temperature_c: 23.5, left_db: 70.0, right_db: 70.4}
    - {speed_kmh: 78.4, surface_temperature_c: 23.9, left_db: 70.6, right_db: 70.7}
    - {speed_kmh: 81.9, surface_temperature_c: 24.1, left_db: 71.1, right_db: 71.5}
    - {speed_kmh: 84.5, surface_temperature_c: 24.4, left_db: 71.7, right_db: 71.8}
    - {speed_kmh: 87.0, surface_temperature_c: 24.8, left_db: 72.0, right_db: 72.4}
    - {speed_kmh: 89.6, surface_temperature_c: 25.0, left_db: 72.5, right_db: 72.7}
