# Conformity of production: `pass_by` is the test of the first vehicle drawn.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-production-check
simulated: true  # remove this line once every figure is your own
details: {make: "", type: "", manufacturer: "", technical_service: "", report_number: ""}  # for the printed report
approval_date: 2025-03-10  # chooses the edition and the phase of the limits
# first_approval_date: 2019-06-01  # for an extension, which keeps that day's series and phase
# edition: r51-03-s9  # to choose one yourself; see `passby editions`

vehicle:
  category: M1  # M1, N1, or M2 up to 3,500 kg
  propulsion: petrol  # petrol, diesel, gas, electric, hybrid or series_hybrid
  rated_power_kw: 103
  rated_speed_rpm: 5500  # the engine speed S at which that power is reached
  mass_in_running_order_kg: 1400
  max_laden_mass_kg: 1900
  length_m: 4.38
  engine_position: front  # front, mid or rear
  gearbox: manual  # manual, automatic or single_ratio
  forward_gears: 6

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
  test_mass_kg: 1410
  gear_control: locked  # locked, non_locked or non_locked_with_device
  # wot is wide open throttle, crs constant speed.
  # In driving order. Speeds are in km/h, engine speeds in rpm, levels in dB(A).
  # Add `valid: false` to a spoilt run. For a table, write `runs: runs.csv`.
  runs:
    - {test: wot, gear: 3, v_aa: 46.1, v_pp: 50.4, v_bb: 55.9, n_bb: 2462, left: 71.3, right: 70.8}
    - {test: wot, gear: 3, v_aa: 45.0, v_pp: 49.4, v_bb: 55.1, n_bb: 2423, left: 71.3, right: 71.1}
    - {test: wot, gear: 3, v_aa: 45.5, v_pp: 49.8, v_bb: 55.5, n_bb: 2441, left: 71.2, right: 71.1}
    - {test: wot, gear: 3, v_aa: 46.0, v_pp: 50.3, v_bb: 55.8, n_bb: 2456, left: 71.3, right: 71.0}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.9, v_bb: 49.6, left: 66.9, right: 66.6}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.0, v_bb: 50.5, left: 66.9, right: 66.5}
    - {test: crs, gear: 3, v_aa: 49.5, v_pp: 49.8, v_bb: 49.5, left: 67.0, right: 66.6}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 49.7, v_bb: 50.0, left: 66.9, right: 66.5}

production:
  # Every vehicle is tested in the approval's gear, and weighted with its kP.
  approved_gears: [3]
  approved_kp: 0.31
  same_mode: true
  asep_assessed: true
  # Needed only if the first vehicle is too loud. Each may have its own `conditions`.
  further_vehicles:
    - id: second
      pass_by:
        test_mass_kg: 1400
        gear_control: locked
        runs:
          - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.2, v_bb: 55.8, n_bb: 2454, left: 69.8, right: 69.5}
          - {test: wot, gear: 3, v_aa: 45.1, v_pp: 49.4, v_bb: 55.0, n_bb: 2422, left: 69.7, right: 69.1}
          - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.1, v_bb: 55.6, n_bb: 2447, left: 69.8, right: 69.2}
          - {test: wot, gear: 3, v_aa: 45.2, v_pp: 49.5, v_bb: 55.2, n_bb: 2428, left: 69.5, right: 69.0}
          - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 50.2, left: 65.1, right: 64.5}
          - {test: crs, gear: 3, v_aa: 49.9, v_pp: 50.1, v_bb: 50.5, left: 65.1, right: 64.7}
          - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.7, v_bb: 50.2, left: 64.7, right: 64.8}
          - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.5, v_bb: 50.0, left: 65.3, right: 65.0}
    - id: third
      pass_by:
        test_mass_kg: 1420
        gear_control: locked
        runs:
          - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.2, v_bb: 55.8, n_bb: 2456, left: 70.2, right: 70.0}
          - {test: wot, gear: 3, v_aa: 46.1, v_pp: 50.4, v_bb: 55.9, n_bb: 2460, left: 70.2, right: 69.9}
          - {test: wot, gear: 3, v_aa: 45.7, v_pp: 49.9, v_bb: 55.4, n_bb: 2438, left: 70.3, right: 69.7}
          - {test: wot, gear: 3, v_aa: 45.7, v_pp: 50.0, v_bb: 55.6, n_bb: 2447, left: 70.0, right: 69.5}
          - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.6, v_bb: 49.6, left: 65.6, right: 65.7}
          - {test: crs, gear: 3, v_aa: 49.8, v_pp: 50.0, v_bb: 49.9, left: 65.5, right: 65.4}
          - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.9, v_bb: 49.9, left: 65.8, right: 65.3}
          - {test: crs, gear: 3, v_aa: 50.4, v_pp: 50.4, v_bb: 50.1, left: 65.7, right: 65.3}
