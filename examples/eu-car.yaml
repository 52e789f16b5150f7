# A battery-electric saloon under Regulation (EU) No 540/2014. All figures are simulated.
#
# Its type dates from phase 2, and meets that limit of 70 dB(A). From 2026-07-01 a first registration
# needs phase 3, whose 68 dB(A) it would miss.
#   passby compare examples/eu-car.yaml --editions r51-03-s6,eu-540-2014
id: eu-car
simulated: true
regulation: eu-540
approval_date: 2021-05-17
registration_date: 2026-06-30

vehicle:
  category: M1
  propulsion: electric
  rated_power_kw: 150
  rated_speed_rpm: 9000
  mass_in_running_order_kg: 1840
  max_laden_mass_kg: 2290
  length_m: 4.69
  engine_position: rear
  gearbox: single_ratio
  forward_gears: 1

conditions:
  air_temperature_c: 8
  wind_speed_ms: 2.8
  background_db: 42.0
  calibration_drift_db: 0.0

pass_by:
  test_mass_kg: 1850
  gear_control: locked
  runs:
    - {test: wot, v_aa: 44.4, v_pp: 49.7, v_bb: 54.5, left: 69.5, right: 69.3}
    - {test: wot, v_aa: 45.0, v_pp: 50.2, v_bb: 54.8, left: 69.3, right: 69.4}
    - {test: wot, v_aa: 44.5, v_pp: 49.7, v_bb: 54.5, left: 69.9, right: 69.2}
    - {test: wot, v_aa: 45.2, v_pp: 50.4, v_bb: 55.1, left: 69.7, right: 69.0}
    - {test: crs, v_aa: 50.3, v_pp: 50.1, v_bb: 50.3, left: 67.7, right: 67.1}
    - {test: crs, v_aa: 50.3, v_pp: 50.1, v_bb: 49.9, left: 67.8, right: 67.4}
    - {test: crs, v_aa: 50.4, v_pp: 50.3, v_bb: 50.4, left: 67.5, right: 67.6}
    - {test: crs, v_aa: 50.2, v_pp: 50.2, v_bb: 49.7, left: 67.4, right: 67.2}

site: {iso_10844_year: 2011}
preparation: {tread_depth_mm: 6.5}
declarations: {avas: true}
