# A car for RD-ASEP. PMR 71.4 gives a_urban 1.08 and a_wot_ref 1.54, which it reaches, so kP is 0.30 and L_urban 69.45,
# against 70. Its anchors are 70.5 dB at 2550 rpm and 67.0 dB at 2300 rpm. The reference run gives 2.70 m/s2, and the two
# others are expected at 79.97 and 67.23 dB. All figures are simulated.
approval_date: 2024-03-01
vehicle:
  category: M1
  propulsion: petrol
  rated_power_kw: 100
  rated_speed_rpm: 6000
  mass_in_running_order_kg: 1400
  max_laden_mass_kg: 1900
  length_m: 4.3
  engine_position: front
  gearbox: automatic
  forward_gears: 6
conditions: {air_temperature_c: 20, wind_speed_ms: 2, background_db: 40, calibration_drift_db: 0.1}
pass_by:
  test_mass_kg: 1400
  gear_control: non_locked_with_device
  runs: [
    &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 70.5, right: 70.0}, *a, *a, *a,
    &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0}, *b, *b, *b]
rd_asep:
  runs:
    - {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740}
    - {v_aa: 56.0, v_pp: 60.0, v_bb: 64.5, n_bb: 4386, left: 79.0, right: 78.0}
    - {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}
