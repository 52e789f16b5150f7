# Simulated. PMR 200, so a_urban is 1.36 and a_wot_ref 2.25 m/s2. Gear 3 gives 2.27 m/s2, and gear 4 gives 1.61.
approval_date: 2025-03-10
vehicle: {category: M1, propulsion: petrol, rated_power_kw: 300, rated_speed_rpm: 6800, mass_in_running_order_kg: 1500,
  max_laden_mass_kg: 1850, length_m: 4.5, engine_position: front, gearbox: manual, forward_gears: 6}
conditions: {air_temperature_c: 20, wind_speed_ms: 2, background_db: 44, calibration_drift_db: 0.1}
pass_by:
  test_mass_kg: 1500
  gear_control: locked
  runs: [
    &a {test: wot, gear: 3, v_aa: 44.0, v_pp: 50.0, v_bb: 58.1, n_bb: 2930, left: 76.0, right: 76.0}, *a, *a, *a,
    &b {test: crs, gear: 3, v_pp: 50.0, left: 68.0, right: 68.0}, *b, *b, *b,
    &c {test: wot, gear: 4, v_aa: 46.0, v_pp: 50.0, v_bb: 56.0, n_bb: 2190, left: 71.5, right: 71.5}, *c, *c, *c,
    &d {test: crs, gear: 4, v_pp: 50.0, left: 67.0, right: 67.0}, *d, *d, *d]
