# ASEP and production under the whole text of the 03 series. All figures are simulated.
---
name: A tall van is exempt
# 6.2.3 (c)
dossier:
  approval_date: 2025-03-10
  vehicle: {category: N1, propulsion: diesel, rated_power_kw: 110, rated_speed_rpm: 4000, mass_in_running_order_kg: 2200, max_laden_mass_kg: 2950, payload_kg: 750, r_point_height_mm: 950, engine_capacity_cm3: 1995, length_m: 5.3, engine_position: front, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 2210
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 46.1, v_pp: 49.8, v_bb: 54.5, n_bb: 2292, left: 71.3, right: 70.7}
    - {test: wot, gear: 3, v_aa: 46.4, v_pp: 50.1, v_bb: 54.8, n_bb: 2304, left: 71.0, right: 71.0}
    - {test: wot, gear: 3, v_aa: 46.5, v_pp: 50.2, v_bb: 54.9, n_bb: 2308, left: 71.4, right: 70.6}
    - {test: wot, gear: 3, v_aa: 46.2, v_pp: 49.9, v_bb: 54.6, n_bb: 2296, left: 71.1, right: 70.9}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 50.2, v_bb: 49.9, left: 67.1, right: 66.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 49.9, v_bb: 50.1, left: 66.8, right: 66.9}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 49.8, v_bb: 50.1, left: 67.2, right: 66.5}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 66.9, right: 66.8}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 62.0, slope: 33.0}
    right: {level_db: 61.7, slope: 33.0}
  declarations: {asep_compliance: false}
expect:
  r51-03-s8: &right {verdict: compliant, results: {kP: 0.25, L_wot_rep: 71.2, L_crs_rep: 67, L_urban: 70.2, result: 70, limit: 71, asep: exempt}}
  r51-03-s9: *right
---
name: So is an M1 derived from one
# 6.2.3 (c)
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: diesel, rated_power_kw: 120, rated_speed_rpm: 4000, mass_in_running_order_kg: 2200, max_laden_mass_kg: 3000, length_m: 5.3, engine_position: front, gearbox: manual, forward_gears: 5, engine_capacity_cm3: 1995, r_point_height_mm: 950, derived_from_n1: true}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 2220
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 46.3, v_pp: 50, v_bb: 55.1, n_bb: 1984, left: 72.5, right: 72.2}
    - {test: wot, gear: 3, v_aa: 46.6, v_pp: 50.2, v_bb: 55.3, n_bb: 1991, left: 72.7, right: 72.0}
    - {test: wot, gear: 3, v_aa: 46.1, v_pp: 49.8, v_bb: 54.9, n_bb: 1976, left: 72.4, right: 72.1}
    - {test: wot, gear: 3, v_aa: 46.4, v_pp: 50.1, v_bb: 55.2, n_bb: 1987, left: 72.4, right: 72.1}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 68.0, right: 67.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 68.2, right: 67.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 67.9, right: 67.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 67.9, right: 67.6}
  declarations: {asep_compliance: false}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 65.9, slope: 32.0}
    right: {level_db: 65.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: compliant, results: {asep: exempt}}
  r51-03-s9: *right
---
name: A cold day does not widen the margin
# Annex 7, 1 (last sentence) and 3.5
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 100, rated_speed_rpm: 6000, mass_in_running_order_kg: 1400, max_laden_mass_kg: 1900, length_m: 4.3, engine_position: front, gearbox: manual, forward_gears: 5}
  conditions: {air_temperature_c: 5, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1420
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50, v_bb: 55.4, n_bb: 2548, left: 70.5, right: 70.2}
    - {test: wot, gear: 3, v_aa: 46.0, v_pp: 50.2, v_bb: 55.6, n_bb: 2558, left: 70.7, right: 70.0}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 49.8, v_bb: 55.3, n_bb: 2544, left: 70.4, right: 70.1}
    - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.1, v_bb: 55.5, n_bb: 2553, left: 70.4, right: 70.1}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 67.0, right: 66.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 67.2, right: 66.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 66.9, right: 66.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 66.9, right: 66.6}
  asep:
    method: slope
    runs:
    - {gear: 1, point: 1, v_aa: 21.0, v_pp: 36.0, v_bb: 50.2, n_bb: 5622, left: 85.0, right: 84.5}
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 32.6, v_bb: 44.2, n_bb: 3005, left: 72.6, right: 72.1}
    - {gear: 2, point: 2, v_aa: 34.5, v_pp: 42.5, v_bb: 52.0, n_bb: 3533, left: 75.1, right: 74.6}
    - {gear: 2, point: 3, v_aa: 45.3, v_pp: 51.7, v_bb: 59.7, n_bb: 4062, left: 77.5, right: 77.0}
    - {gear: 2, point: 4, v_aa: 55.2, v_pp: 60.6, v_bb: 67.5, n_bb: 4590, left: 85.8, right: 85.3}
    - {gear: 2, point: 4, v_aa: 55.2, v_pp: 60.6, v_bb: 67.5, n_bb: 4590, left: 85.9, right: 85.4}
    - {gear: 2, point: 4, v_aa: 55.2, v_pp: 60.6, v_bb: 67.5, n_bb: 4590, left: 85.7, right: 85.2}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 29.0, v_bb: 37.6, n_bb: 1732, left: 66.9, right: 66.4}
    - {gear: 3, point: 2, v_aa: 36.3, v_pp: 41.5, v_bb: 47.9, n_bb: 2205, left: 69.0, right: 68.5}
    - {gear: 3, point: 3, v_aa: 49.1, v_pp: 53.1, v_bb: 58.2, n_bb: 2678, left: 71.1, right: 70.6}
    - {gear: 3, point: 4, v_aa: 61.0, v_pp: 64.2, v_bb: 68.5, n_bb: 3151, left: 73.2, right: 72.7}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 64.7, slope: 32.0}
    right: {level_db: 64.3, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: non_compliant, results: {asep: fail, L_ref: 71.6}, says: ['85.8 dB(A), is above 85.24']}
  r51-03-s9: *right
---
name: A hot day does not narrow it
# Annex 7, 1 (last sentence) and 3.5
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 100, rated_speed_rpm: 6000, mass_in_running_order_kg: 1400, max_laden_mass_kg: 1900, length_m: 4.3, engine_position: front, gearbox: manual, forward_gears: 5}
  conditions: {air_temperature_c: 38, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1420
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50, v_bb: 55.4, n_bb: 2548, left: 70.5, right: 70.2}
    - {test: wot, gear: 3, v_aa: 46.0, v_pp: 50.2, v_bb: 55.6, n_bb: 2558, left: 70.7, right: 70.0}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 49.8, v_bb: 55.3, n_bb: 2544, left: 70.4, right: 70.1}
    - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.1, v_bb: 55.5, n_bb: 2553, left: 70.4, right: 70.1}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 67.0, right: 66.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 67.2, right: 66.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 66.9, right: 66.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 66.9, right: 66.6}
  asep:
    method: slope
    runs:
    - {gear: 1, point: 1, v_aa: 21.0, v_pp: 36.0, v_bb: 50.2, n_bb: 5622, left: 85.0, right: 84.5}
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 32.6, v_bb: 44.2, n_bb: 3005, left: 72.6, right: 72.1}
    - {gear: 2, point: 2, v_aa: 34.5, v_pp: 42.5, v_bb: 52.0, n_bb: 3533, left: 75.1, right: 74.6}
    - {gear: 2, point: 3, v_aa: 45.3, v_pp: 51.7, v_bb: 59.7, n_bb: 4062, left: 77.5, right: 77.0}
    - {gear: 2, point: 4, v_aa: 55.2, v_pp: 60.6, v_bb: 67.5, n_bb: 4590, left: 85.1, right: 84.6}
    - {gear: 2, point: 4, v_aa: 55.2, v_pp: 60.6, v_bb: 67.5, n_bb: 4590, left: 85.2, right: 84.7}
    - {gear: 2, point: 4, v_aa: 55.2, v_pp: 60.6, v_bb: 67.5, n_bb: 4590, left: 85.0, right: 84.5}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 29.0, v_bb: 37.6, n_bb: 1732, left: 66.9, right: 66.4}
    - {gear: 3, point: 2, v_aa: 36.3, v_pp: 41.5, v_bb: 47.9, n_bb: 2205, left: 69.0, right: 68.5}
    - {gear: 3, point: 3, v_aa: 49.1, v_pp: 53.1, v_bb: 58.2, n_bb: 2678, left: 71.1, right: 70.6}
    - {gear: 3, point: 4, v_aa: 61.0, v_pp: 64.2, v_bb: 68.5, n_bb: 3151, left: 73.2, right: 72.7}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 67.2, slope: 32.0}
    right: {level_db: 66.8, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: compliant, results: {asep: pass, L_ref: 71.6}, says: ['85.1 dB(A) is within 85.24']}
  r51-03-s9: *right
---
name: The gears of the test in motion belie a narrow spread
# 6.2.3, second paragraph
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 100, rated_speed_rpm: 6000, mass_in_running_order_kg: 1400, max_laden_mass_kg: 1900, length_m: 4.3, engine_position: front, gearbox: manual, forward_gears: 5}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1420
    gear_control: locked
    runs:
    - {test: wot, gear: 2, v_aa: 43.3, v_pp: 50, v_bb: 58.2, n_bb: 3958, left: 75, right: 74.7}
    - {test: wot, gear: 2, v_aa: 43.6, v_pp: 50.2, v_bb: 58.4, n_bb: 3971, left: 75.2, right: 74.5}
    - {test: wot, gear: 2, v_aa: 43.1, v_pp: 49.8, v_bb: 58.0, n_bb: 3944, left: 74.9, right: 74.6}
    - {test: wot, gear: 2, v_aa: 43.5, v_pp: 50.1, v_bb: 58.3, n_bb: 3964, left: 74.9, right: 74.6}
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50, v_bb: 55.4, n_bb: 2548, left: 70.5, right: 70.2}
    - {test: wot, gear: 3, v_aa: 46.0, v_pp: 50.2, v_bb: 55.6, n_bb: 2558, left: 70.7, right: 70.0}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 49.8, v_bb: 55.3, n_bb: 2544, left: 70.4, right: 70.1}
    - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.1, v_bb: 55.5, n_bb: 2553, left: 70.4, right: 70.1}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 67.0, right: 66.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 67.2, right: 66.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 66.9, right: 66.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 66.9, right: 66.6}
  asep: {engine_speed_spread_rpm: 800}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 64.9, slope: 32.0}
    right: {level_db: 64.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: compliant, results: {asep: not_assessed}, says: ['spread by 1427']}
  r51-03-s9: *right
---
name: The spread covers both tests
# 6.2.3, second paragraph
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 100, rated_speed_rpm: 6000, mass_in_running_order_kg: 1400, max_laden_mass_kg: 1900, length_m: 4.3, engine_position: front, gearbox: automatic, forward_gears: 7}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1420
    gear_control: non_locked_with_device
    runs:
    - {test: wot, v_aa: 45.8, v_pp: 50, v_bb: 55.4, n_bb: 2548, left: 70.5, right: 70.2}
    - {test: wot, v_aa: 46.0, v_pp: 50.2, v_bb: 55.6, n_bb: 2558, left: 70.7, right: 70.0}
    - {test: wot, v_aa: 45.6, v_pp: 49.8, v_bb: 55.3, n_bb: 2544, left: 70.4, right: 70.1}
    - {test: wot, v_aa: 45.9, v_pp: 50.1, v_bb: 55.5, n_bb: 2553, left: 70.4, right: 70.1}
    - {test: crs, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 67.0, right: 66.7}
    - {test: crs, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 67.2, right: 66.5}
    - {test: crs, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 66.9, right: 66.6}
    - {test: crs, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 66.9, right: 66.6}
  asep:
    engine_speed_spread_rpm: 700
    method: slope
    runs:
    - {point: 1, v_aa: 21.0, v_pp: 31.0, v_bb: 41.2, n_bb: 3950, left: 80.0, right: 79.5}
    - {point: 2, v_aa: 40.2, v_pp: 46.2, v_bb: 53.7, n_bb: 4150, left: 81.5, right: 81.0}
    - {point: 3, v_aa: 55.7, v_pp: 60.2, v_bb: 66.1, n_bb: 4350, left: 83.0, right: 82.5}
    - {point: 4, v_aa: 70.0, v_pp: 73.6, v_bb: 78.5, n_bb: 4550, left: 88.5, right: 88.0}
    - {point: 4, v_aa: 70.0, v_pp: 73.6, v_bb: 78.5, n_bb: 4550, left: 88.6, right: 88.1}
    - {point: 4, v_aa: 70.0, v_pp: 73.6, v_bb: 78.5, n_bb: 4550, left: 88.4, right: 87.9}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 64.9, slope: 32.0}
    right: {level_db: 64.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: non_compliant, results: {asep: fail, L_ref: 71.8}, says: ['spread by 2006']}
  r51-03-s9: *right
---
name: A gear that accelerates too fast at a later point is not valid
# Annex 7, 2.4
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 300, rated_speed_rpm: 7000, mass_in_running_order_kg: 1400, max_laden_mass_kg: 1900, length_m: 4.3, engine_position: front, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1420
    gear_control: locked
    runs:
    - {test: wot, gear: 4, v_aa: 43.3, v_pp: 50, v_bb: 58.2, n_bb: 2037, left: 75, right: 74.7}
    - {test: wot, gear: 5, v_aa: 44.9, v_pp: 50, v_bb: 56.4, n_bb: 1636, left: 73.0, right: 72.7}
    - {test: wot, gear: 5, v_aa: 45.2, v_pp: 50.2, v_bb: 56.6, n_bb: 1641, left: 73.2, right: 72.5}
    - {test: wot, gear: 5, v_aa: 44.7, v_pp: 49.8, v_bb: 56.3, n_bb: 1633, left: 72.9, right: 72.6}
    - {test: wot, gear: 5, v_aa: 45.1, v_pp: 50.1, v_bb: 56.5, n_bb: 1638, left: 72.9, right: 72.6}
    - {test: crs, gear: 5, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 68.0, right: 67.7}
    - {test: crs, gear: 5, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 68.2, right: 67.5}
    - {test: crs, gear: 5, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 67.9, right: 67.6}
    - {test: crs, gear: 5, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 67.9, right: 67.6}
  asep:
    method: slope
    runs:
    - {gear: 1, point: 1, v_aa: 21.0, v_pp: 43.5, v_bb: 63.0, n_bb: 5354, left: 85.0, right: 84.5}
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 40.7, v_bb: 58.3, n_bb: 3383, left: 80.8, right: 80.3}
    - {gear: 2, point: 2, v_aa: 30.9, v_pp: 47.7, v_bb: 64.5, n_bb: 3744, left: 82.5, right: 82.0}
    - {gear: 2, point: 3, v_aa: 32.4, v_pp: 49.0, v_bb: 65.8, n_bb: 3815, left: 82.8, right: 82.3}
    - {gear: 2, point: 4, v_aa: 39.4, v_pp: 53.9, v_bb: 69.5, n_bb: 4031, left: 83.8, right: 83.3}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 36.0, v_bb: 50.2, n_bb: 2209, left: 75.6, right: 75.1}
    - {gear: 3, point: 2, v_aa: 38.4, v_pp: 48.3, v_bb: 59.6, n_bb: 2624, left: 77.4, right: 76.9}
    - {gear: 3, point: 3, v_aa: 51.9, v_pp: 59.6, v_bb: 69.1, n_bb: 3039, left: 79.3, right: 78.8}
    - {gear: 3, point: 4, v_aa: 63.9, v_pp: 70.3, v_bb: 78.5, n_bb: 3454, left: 81.2, right: 80.7}
    - {gear: 4, point: 1, v_aa: 21.0, v_pp: 32.6, v_bb: 44.2, n_bb: 1547, left: 72.6, right: 72.1}
    - {gear: 4, point: 2, v_aa: 35.0, v_pp: 43.0, v_bb: 52.3, n_bb: 1830, left: 73.9, right: 73.4}
    - {gear: 4, point: 3, v_aa: 46.2, v_pp: 52.5, v_bb: 60.4, n_bb: 2114, left: 75.1, right: 74.6}
    - {gear: 4, point: 4, v_aa: 56.4, v_pp: 61.7, v_bb: 68.5, n_bb: 2398, left: 76.4, right: 75.9}
    - {gear: 5, point: 1, v_aa: 21.0, v_pp: 30.3, v_bb: 40.1, n_bb: 1162, left: 70.9, right: 70.4}
    - {gear: 5, point: 2, v_aa: 35.9, v_pp: 42.1, v_bb: 49.6, n_bb: 1437, left: 72.1, right: 71.6}
    - {gear: 5, point: 3, v_aa: 48.2, v_pp: 52.9, v_bb: 59.0, n_bb: 1712, left: 73.3, right: 72.8}
    - {gear: 5, point: 4, v_aa: 59.4, v_pp: 63.3, v_bb: 68.5, n_bb: 1986, left: 74.6, right: 74.1}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 65.9, slope: 32.0}
    right: {level_db: 65.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: compliant, results: {asep: pass, L_ref: 73.6}}
  r51-03-s9: *right
---
name: The lowest valid gear goes on to 80 km/h
# Annex 7, 2.3 and 2.4
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 100, rated_speed_rpm: 6000, mass_in_running_order_kg: 1400, max_laden_mass_kg: 1900, length_m: 4.3, engine_position: front, gearbox: manual, forward_gears: 5}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1420
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50, v_bb: 55.4, n_bb: 2548, left: 70.5, right: 70.2}
    - {test: wot, gear: 3, v_aa: 46.0, v_pp: 50.2, v_bb: 55.6, n_bb: 2558, left: 70.7, right: 70.0}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 49.8, v_bb: 55.3, n_bb: 2544, left: 70.4, right: 70.1}
    - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.1, v_bb: 55.5, n_bb: 2553, left: 70.4, right: 70.1}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 67.0, right: 66.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 67.2, right: 66.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 66.9, right: 66.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 66.9, right: 66.6}
  asep:
    method: slope
    runs:
    - {gear: 1, point: 1, v_aa: 21.0, v_pp: 36.0, v_bb: 50.2, n_bb: 5622, left: 85.0, right: 84.5}
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 32.6, v_bb: 44.2, n_bb: 2563, left: 70.6, right: 70.1}
    - {gear: 2, point: 2, v_aa: 35.0, v_pp: 43.0, v_bb: 52.3, n_bb: 3033, left: 72.8, right: 72.3}
    - {gear: 2, point: 3, v_aa: 46.2, v_pp: 52.5, v_bb: 60.4, n_bb: 3503, left: 74.9, right: 74.4}
    - {gear: 2, point: 4, v_aa: 56.4, v_pp: 61.7, v_bb: 68.5, n_bb: 3973, left: 77.1, right: 76.6}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 29.0, v_bb: 37.6, n_bb: 1732, left: 66.9, right: 66.4}
    - {gear: 3, point: 2, v_aa: 36.3, v_pp: 41.5, v_bb: 47.9, n_bb: 2205, left: 69.0, right: 68.5}
    - {gear: 3, point: 3, v_aa: 49.1, v_pp: 53.1, v_bb: 58.2, n_bb: 2678, left: 71.1, right: 70.6}
    - {gear: 3, point: 4, v_aa: 61.0, v_pp: 64.2, v_bb: 68.5, n_bb: 3151, left: 73.2, right: 72.7}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 64.9, slope: 32.0}
    right: {level_db: 64.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s9: *right
---
name: Production's allowance does not raise the line
# Annex 6, 3; 8.1.1; Annex 7, 3.5
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 100, rated_speed_rpm: 6000, mass_in_running_order_kg: 1400, max_laden_mass_kg: 1900, length_m: 4.3, engine_position: front, gearbox: manual, forward_gears: 5}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1420
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50, v_bb: 55.4, n_bb: 2548, left: 70.5, right: 70.2}
    - {test: wot, gear: 3, v_aa: 46.0, v_pp: 50.2, v_bb: 55.6, n_bb: 2558, left: 70.7, right: 70.0}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 49.8, v_bb: 55.3, n_bb: 2544, left: 70.4, right: 70.1}
    - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.1, v_bb: 55.5, n_bb: 2553, left: 70.4, right: 70.1}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 67.0, right: 66.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 67.2, right: 66.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 66.9, right: 66.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 66.9, right: 66.6}
  asep:
    method: slope
    runs:
    - {gear: 1, point: 1, v_aa: 21.0, v_pp: 36.0, v_bb: 50.2, n_bb: 5622, left: 85.0, right: 84.5}
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 32.6, v_bb: 44.2, n_bb: 3005, left: 72.6, right: 72.1}
    - {gear: 2, point: 2, v_aa: 34.5, v_pp: 42.5, v_bb: 52.0, n_bb: 3533, left: 75.1, right: 74.6}
    - {gear: 2, point: 3, v_aa: 45.3, v_pp: 51.7, v_bb: 59.7, n_bb: 4062, left: 77.5, right: 77.0}
    - {gear: 2, point: 4, v_aa: 55.2, v_pp: 60.6, v_bb: 67.5, n_bb: 4590, left: 86.1, right: 85.6}
    - {gear: 2, point: 4, v_aa: 55.2, v_pp: 60.6, v_bb: 67.5, n_bb: 4590, left: 86.2, right: 85.7}
    - {gear: 2, point: 4, v_aa: 55.2, v_pp: 60.6, v_bb: 67.5, n_bb: 4590, left: 86.0, right: 85.5}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 29.0, v_bb: 37.6, n_bb: 1732, left: 66.9, right: 66.4}
    - {gear: 3, point: 2, v_aa: 36.3, v_pp: 41.5, v_bb: 47.9, n_bb: 2205, left: 69.0, right: 68.5}
    - {gear: 3, point: 3, v_aa: 49.1, v_pp: 53.1, v_bb: 58.2, n_bb: 2678, left: 71.1, right: 70.6}
    - {gear: 3, point: 4, v_aa: 61.0, v_pp: 64.2, v_bb: 68.5, n_bb: 3151, left: 73.2, right: 72.7}
  production:
    approved_gears: [3]
    approved_kp: 0.3
    same_mode: true
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 64.9, slope: 32.0}
    right: {level_db: 64.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: incomplete, says: ['86.1 dB(A), is above 85.24']}
  r51-03-s9: *right
---
name: What the approval does not record is determined anew
# Annex 6, 2.1 (a)
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 100, rated_speed_rpm: 6000, mass_in_running_order_kg: 1400, max_laden_mass_kg: 1900, length_m: 4.3, engine_position: front, gearbox: manual, forward_gears: 5}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1420
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50, v_bb: 55.4, n_bb: 2548, left: 70.5, right: 70.2}
    - {test: wot, gear: 3, v_aa: 46.0, v_pp: 50.2, v_bb: 55.6, n_bb: 2558, left: 70.7, right: 70.0}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 49.8, v_bb: 55.3, n_bb: 2544, left: 70.4, right: 70.1}
    - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.1, v_bb: 55.5, n_bb: 2553, left: 70.4, right: 70.1}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 67.0, right: 66.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 67.2, right: 66.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 66.9, right: 66.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 66.9, right: 66.6}
  production:
    approved_gears: [3]
    same_mode: true
    asep_assessed: true
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 64.9, slope: 32.0}
    right: {level_db: 64.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: compliant}
  r51-03-s9: *right
---
name: One method for the reference sound suffices
# Annex 7, 5.1
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 139, rated_speed_rpm: 6000, mass_in_running_order_kg: 1750, max_laden_mass_kg: 2600, length_m: 4.9, engine_position: front, gearbox: manual, forward_gears: 5, derived_from_n1: true, r_point_height_mm: 900}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1770
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 50, v_bb: 56.0, n_bb: 2576, left: 75.0, right: 74.7}
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50.2, v_bb: 56.2, n_bb: 2585, left: 75.2, right: 74.5}
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.8, v_bb: 55.8, n_bb: 2567, left: 74.9, right: 74.6}
    - {test: wot, gear: 3, v_aa: 45.7, v_pp: 50.1, v_bb: 56.1, n_bb: 2581, left: 74.9, right: 74.6}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 63.0, right: 62.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 63.2, right: 62.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 62.9, right: 62.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 62.9, right: 62.6}
  asep:
    method: slope
    runs:
    - {gear: 1, point: 1, v_aa: 21.0, v_pp: 36.0, v_bb: 50.7, n_bb: 5679, left: 85.0, right: 84.5}
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 33.0, v_bb: 45.3, n_bb: 3082, left: 77.3, right: 76.8}
    - {gear: 2, point: 2, v_aa: 33.1, v_pp: 41.8, v_bb: 52.1, n_bb: 3539, left: 79.4, right: 78.9}
    - {gear: 2, point: 3, v_aa: 42.9, v_pp: 49.9, v_bb: 58.8, n_bb: 3997, left: 81.5, right: 81.0}
    - {gear: 2, point: 4, v_aa: 51.7, v_pp: 57.7, v_bb: 65.5, n_bb: 4454, left: 83.6, right: 83.1}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 29.4, v_bb: 38.7, n_bb: 1781, left: 71.4, right: 70.9}
    - {gear: 3, point: 2, v_aa: 36.2, v_pp: 41.6, v_bb: 48.6, n_bb: 2238, left: 73.5, right: 73.0}
    - {gear: 3, point: 3, v_aa: 48.7, v_pp: 52.9, v_bb: 58.6, n_bb: 2694, left: 75.5, right: 75.0}
    - {gear: 3, point: 4, v_aa: 60.3, v_pp: 63.7, v_bb: 68.5, n_bb: 3151, left: 77.6, right: 77.1}
    - {gear: 3, reference: true, v_aa: 50.2, v_pp: 54.2, v_bb: 59.8, n_bb: 2751, left: 76.4, right: 75.9}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 60.9, slope: 32.0}
    right: {level_db: 60.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: compliant, results: {asep: pass, L_ref: 76}}
  r51-03-s9: *right
---
name: A reference gear above the anchor gives the reference sound
# Annex 7, 5.1.1, 5.2 and 5.4
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 139, rated_speed_rpm: 6000, mass_in_running_order_kg: 1750, max_laden_mass_kg: 2600, length_m: 4.9, engine_position: front, gearbox: manual, forward_gears: 6, derived_from_n1: true, r_point_height_mm: 900}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1770
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 50, v_bb: 56.0, n_bb: 2576, left: 77.6, right: 77.3}
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50.2, v_bb: 56.2, n_bb: 2585, left: 77.8, right: 77.1}
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.8, v_bb: 55.8, n_bb: 2567, left: 77.5, right: 77.2}
    - {test: wot, gear: 3, v_aa: 45.7, v_pp: 50.1, v_bb: 56.1, n_bb: 2581, left: 77.5, right: 77.2}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 63.0, right: 62.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 63.2, right: 62.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 62.9, right: 62.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 62.9, right: 62.6}
  asep:
    method: slope
    runs:
    - {gear: 1, point: 1, v_aa: 21.0, v_pp: 36.0, v_bb: 50.7, n_bb: 5679, left: 85.0, right: 84.5}
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 33.0, v_bb: 45.3, n_bb: 3082, left: 79.9, right: 79.4}
    - {gear: 2, point: 2, v_aa: 33.1, v_pp: 41.8, v_bb: 52.1, n_bb: 3539, left: 82.0, right: 81.5}
    - {gear: 2, point: 3, v_aa: 42.9, v_pp: 49.9, v_bb: 58.8, n_bb: 3997, left: 84.1, right: 83.6}
    - {gear: 2, point: 4, v_aa: 51.7, v_pp: 57.7, v_bb: 65.5, n_bb: 4454, left: 86.2, right: 85.7}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 29.4, v_bb: 38.7, n_bb: 1781, left: 74.0, right: 73.5}
    - {gear: 3, point: 2, v_aa: 36.2, v_pp: 41.6, v_bb: 48.6, n_bb: 2238, left: 76.1, right: 75.6}
    - {gear: 3, point: 3, v_aa: 48.7, v_pp: 52.9, v_bb: 58.6, n_bb: 2694, left: 78.1, right: 77.6}
    - {gear: 3, point: 4, v_aa: 60.3, v_pp: 63.7, v_bb: 68.5, n_bb: 3151, left: 80.2, right: 79.7}
    - {gear: 4, point: 1, v_aa: 21.0, v_pp: 27.7, v_bb: 35.3, n_bb: 1342, left: 72.6, right: 72.1}
    - {gear: 4, point: 2, v_aa: 36.7, v_pp: 40.8, v_bb: 46.4, n_bb: 1763, left: 74.3, right: 73.8}
    - {gear: 4, point: 3, v_aa: 49.9, v_pp: 53.1, v_bb: 57.4, n_bb: 2183, left: 76.0, right: 75.5}
    - {gear: 4, point: 4, v_aa: 62.3, v_pp: 64.9, v_bb: 68.5, n_bb: 2603, left: 77.7, right: 77.2}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 60.9, slope: 32.0}
    right: {level_db: 60.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: non_compliant, results: {asep: fail, L_ref: 76.6}}
  r51-03-s9: *right
---
name: A reference run may enter slower to end at 61 km/h
# Annex 7, 5.1.2
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 139, rated_speed_rpm: 6500, mass_in_running_order_kg: 1080, max_laden_mass_kg: 1500, length_m: 4.8, engine_position: front, gearbox: manual, forward_gears: 5, wheelchair_accessible: true}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1100
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 44.6, v_pp: 50, v_bb: 57.1, n_bb: 2627, left: 75.7, right: 75.4}
    - {test: wot, gear: 3, v_aa: 44.8, v_pp: 50.2, v_bb: 57.3, n_bb: 2636, left: 75.9, right: 75.2}
    - {test: wot, gear: 3, v_aa: 44.3, v_pp: 49.8, v_bb: 56.9, n_bb: 2617, left: 75.6, right: 75.3}
    - {test: wot, gear: 3, v_aa: 44.7, v_pp: 50.1, v_bb: 57.2, n_bb: 2631, left: 75.6, right: 75.3}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 64.0, right: 63.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 64.2, right: 63.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 63.9, right: 63.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 63.9, right: 63.6}
  asep:
    method: slope
    runs:
    - {gear: 1, point: 1, v_aa: 21.0, v_pp: 36.0, v_bb: 50.6, n_bb: 5669, left: 85.0, right: 84.5}
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 34.5, v_bb: 48.0, n_bb: 3169, left: 78.1, right: 77.6}
    - {gear: 2, point: 2, v_aa: 32.2, v_pp: 42.3, v_bb: 53.8, n_bb: 3554, left: 79.9, right: 79.4}
    - {gear: 2, point: 3, v_aa: 41.2, v_pp: 49.5, v_bb: 59.7, n_bb: 3938, left: 81.7, right: 81.2}
    - {gear: 2, point: 4, v_aa: 49.3, v_pp: 56.4, v_bb: 65.5, n_bb: 4323, left: 83.4, right: 82.9}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 30.9, v_bb: 41.4, n_bb: 1904, left: 72.2, right: 71.7}
    - {gear: 3, point: 2, v_aa: 35.6, v_pp: 42.2, v_bb: 50.4, n_bb: 2320, left: 74.2, right: 73.7}
    - {gear: 3, point: 3, v_aa: 47.6, v_pp: 52.7, v_bb: 59.5, n_bb: 2735, left: 76.2, right: 75.7}
    - {gear: 3, point: 4, v_aa: 58.5, v_pp: 62.7, v_bb: 68.5, n_bb: 3151, left: 78.2, right: 77.7}
    - {gear: 3, reference: true, v_aa: 48.6, v_pp: 53.6, v_bb: 60.3, n_bb: 2774, left: 75.9, right: 75.4}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 61.9, slope: 32.0}
    right: {level_db: 61.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: compliant, results: {asep: pass}}
  r51-03-s9: *right
---
name: Runs do not replace the statement
# 6.2.3.3; Annex 7, 1
dossier:
  approval_date: '2024-03-04'
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 100, rated_speed_rpm: 6000, mass_in_running_order_kg: 1400, max_laden_mass_kg: 1900, length_m: 4.3, engine_position: front, gearbox: manual, forward_gears: 5}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.0, background_db: 40.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1420
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50, v_bb: 55.4, n_bb: 2548, left: 70.5, right: 70.2}
    - {test: wot, gear: 3, v_aa: 46.0, v_pp: 50.2, v_bb: 55.6, n_bb: 2558, left: 70.7, right: 70.0}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 49.8, v_bb: 55.3, n_bb: 2544, left: 70.4, right: 70.1}
    - {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.1, v_bb: 55.5, n_bb: 2553, left: 70.4, right: 70.1}
    - {test: crs, gear: 3, v_aa: 50, v_pp: 50, v_bb: 50.1, left: 67.0, right: 66.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 50.2, v_bb: 50.3, left: 67.2, right: 66.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 49.8, v_bb: 49.9, left: 66.9, right: 66.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.1, v_bb: 50.2, left: 66.9, right: 66.6}
  asep:
    method: slope
    runs:
    - {gear: 1, point: 1, v_aa: 21.0, v_pp: 36.0, v_bb: 50.2, n_bb: 5622, left: 85.0, right: 84.5}
    - {gear: 2, point: 1, v_aa: 21.0, v_pp: 32.6, v_bb: 44.2, n_bb: 3005, left: 72.6, right: 72.1}
    - {gear: 2, point: 2, v_aa: 34.5, v_pp: 42.5, v_bb: 52.0, n_bb: 3533, left: 75.1, right: 74.6}
    - {gear: 2, point: 3, v_aa: 45.3, v_pp: 51.7, v_bb: 59.7, n_bb: 4062, left: 77.5, right: 77.0}
    - {gear: 2, point: 4, v_aa: 55.2, v_pp: 60.6, v_bb: 67.5, n_bb: 4590, left: 79.9, right: 79.4}
    - {gear: 3, point: 1, v_aa: 21.0, v_pp: 29.0, v_bb: 37.6, n_bb: 1732, left: 66.9, right: 66.4}
    - {gear: 3, point: 2, v_aa: 36.3, v_pp: 41.5, v_bb: 47.9, n_bb: 2205, left: 69.0, right: 68.5}
    - {gear: 3, point: 3, v_aa: 49.1, v_pp: 53.1, v_bb: 58.2, n_bb: 2678, left: 71.1, right: 70.6}
    - {gear: 3, point: 4, v_aa: 61.0, v_pp: 64.2, v_bb: 68.5, n_bb: 3151, left: 73.2, right: 72.7}
  declarations: {asep_compliance: false}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 64.9, slope: 32.0}
    right: {level_db: 64.5, slope: 32.0}
expect:
  r51-03-s8: &right {verdict: incomplete, findings: {asep-statement: missing}}
  r51-03-s9: *right
