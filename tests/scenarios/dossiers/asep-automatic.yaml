# The car of asep-car.yaml with an automatic gearbox that is not locked, and 1 dB more to spare: L_urban is 68.9 and
# the anchor 71.0 dB at 2500 rpm. The points rise by 4 dB in 1000 rpm. All figures are simulated.
approval_date: 2021-03-01
vehicle:
  category: M1
  propulsion: petrol
  rated_power_kw: 140
  rated_speed_rpm: 6000
  mass_in_running_order_kg: 1400
  max_laden_mass_kg: 1900
  length_m: 5.0
  engine_position: front
  gearbox: automatic
  forward_gears: 5
conditions: {air_temperature_c: 20, wind_speed_ms: 2, background_db: 45, calibration_drift_db: 0.1}
pass_by:
  test_mass_kg: 1400
  gear_control: non_locked
  runs: [
    &a {test: wot, v_aa: 46.4, v_pp: 49.8, v_bb: 56.4, n_bb: 2500, left: 71.0, right: 70.0}, *a, *a, *a,
    &b {test: crs, v_pp: 50.0, left: 65.0, right: 64.0}, *b, *b, *b]
asep:
  runs: [
    {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
    {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
    {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
    {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0}]
