# A 54 kW motorcycle with six gears, by the 05 series of R41. All figures are simulated.
#
# Gear 3 is within 10 % of a_wot_ref, and is used alone: L_urban is 75.2 dB(A), against 77. RD-ASEP has its two
# points at full throttle and three further runs, two of them at part throttle. All stay under the limit line.
id: motorcycle-05
simulated: true
approval_date: 2025-03-18

vehicle:
  category: L3
  propulsion: petrol
  rated_power_kw: 54
  rated_speed_rpm: 9000
  idle_speed_rpm: 1250
  kerb_mass_kg: 184
  max_speed_kmh: 205
  length_m: 2.1
  gearbox: manual
  forward_gears: 6

conditions: {air_temperature_c: 18, wind_speed_ms: 2.2, background_db: 45.0, calibration_drift_db: 0.1}
site: {iso_10844_year: 2014}

pass_by:
  test_mass_kg: 260
  gear_control: locked
  runs:
    - {test: wot, gear: 3, v_aa: 40.5, v_pp: 50.5, v_bb: 60.3, n_pp: 4646, n_bb: 5548, left: 81.2, right: 81.7}
    - {test: wot, gear: 3, v_aa: 39.5, v_pp: 49.6, v_bb: 59.6, n_pp: 4563, n_bb: 5483, left: 80.9, right: 81.4}
    - {test: wot, gear: 3, v_aa: 39.2, v_pp: 49.5, v_bb: 59.6, n_pp: 4554, n_bb: 5483, left: 81.0, right: 81.6}
    - {test: crs, gear: 3, v_aa: 49.7, v_pp: 49.9, v_bb: 49.8, left: 70.2, right: 70.4}
    - {test: crs, gear: 3, v_aa: 50.4, v_pp: 50.1, v_bb: 50.2, left: 70.1, right: 70.6}
    - {test: crs, gear: 3, v_aa: 50.4, v_pp: 50.3, v_bb: 50.3, left: 69.9, right: 70.6}

asep:
  runs:
    - {point: 1, gear: 3, v_aa: 40.0, v_pp: 50.1, v_bb: 60.1, n_aa: 3680, n_pp: 4609, n_bb: 5529, left: 81.1, right: 81.7}
    - {point: 1, gear: 3, v_aa: 40.2, v_pp: 50.2, v_bb: 60.1, n_aa: 3698, n_pp: 4618, n_bb: 5529, left: 81.2, right: 81.4}
    - {point: 1, gear: 3, v_aa: 40.0, v_pp: 50.1, v_bb: 60.0, n_aa: 3680, n_pp: 4609, n_bb: 5520, left: 81.0, right: 81.7}
    - {point: 2, gear: 3, v_aa: 64.1, v_pp: 70.8, v_bb: 78.2, n_aa: 5897, n_pp: 6514, n_bb: 7194, left: 89.3, right: 89.7}
    - {point: 2, gear: 3, v_aa: 63.8, v_pp: 70.6, v_bb: 78.0, n_aa: 5870, n_pp: 6495, n_bb: 7176, left: 89.6, right: 90.1}
    - {point: 2, gear: 3, v_aa: 63.8, v_pp: 70.6, v_bb: 77.9, n_aa: 5870, n_pp: 6495, n_bb: 7167, left: 89.3, right: 90.0}
    - {gear: 3, v_aa: 22.7, v_pp: 28.8, v_bb: 34.8, n_aa: 2088, n_pp: 2650, n_bb: 3202, left: 72.1, right: 72.6}
    - {gear: 3, v_aa: 28.4, v_pp: 40.7, v_bb: 51.9, n_aa: 2613, n_pp: 3744, n_bb: 4775, left: 78.1, right: 78.4}
    - {gear: 3, v_aa: 60.1, v_pp: 61.4, v_bb: 62.9, n_aa: 5529, n_pp: 5649, n_bb: 5787, left: 79.3, right: 79.4}

stationary:
  readings:
    - {outlet: right, engine_speed_rpm: 4516, level_db: 90.3}
    - {outlet: right, engine_speed_rpm: 4510, level_db: 89.9}
    - {outlet: right, engine_speed_rpm: 4513, level_db: 90.0}
