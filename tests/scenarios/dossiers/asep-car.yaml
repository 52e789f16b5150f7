# The car of car.yaml with ASEP runs in gear 3. The anchor is 72.0 dB at 2500 rpm, and the points lie on a line
# through it that rises by 4 dB in 1000 rpm. The margin x is 2 + 70 - 69.9 = 2.1. n_BB_ASEP is 2 * 100^-0.222 * 6000 =
# 4317 rpm, which gear 3 does not reach at 70 km/h, so it may go to 80. All figures are simulated.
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
  gearbox: manual
  forward_gears: 5
conditions: {air_temperature_c: 20, wind_speed_ms: 2, background_db: 45, calibration_drift_db: 0.1}
pass_by:
  test_mass_kg: 1400
  gear_control: locked
  runs: [
    &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
    &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
asep:
  runs: [
    {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
    {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
    {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
    {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
