# The site, the instruments and the stationary test of the 03 series. All figures are simulated.
---
name: An inboard stack is measured 0.2 m from the side (Annex 3, 3.2.5.3.1.4)
dossier:
  id: vertical-stack-inboard
  approval_date: 2025-03-10
  vehicle: {category: M3, propulsion: diesel, rated_power_kw: 235, rated_speed_rpm: 2200, mass_in_running_order_kg: 12400, max_laden_mass_kg: 18000, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 12410
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_bb: 35.3, n_bb: 1899, left: 76.4, right: 75.8}
    - {test: wot, gear: 3, v_bb: 35.6, n_bb: 1915, left: 76.1, right: 76.1}
    - {test: wot, gear: 3, v_bb: 35.7, n_bb: 1921, left: 76.5, right: 75.7}
    - {test: wot, gear: 3, v_bb: 35.4, n_bb: 1905, left: 76.2, right: 76.0}
  stationary:
    outlets:
    - {name: rear, layout: vertical, height_m: 3.1, microphone_distance_m: 0.8, microphone_height_m: 3.1, microphone_clearance_m: 0.2}
    readings:
    - {outlet: rear, engine_speed_rpm: 1645, level_db: 75.6, held_s: 2}
    - {outlet: rear, engine_speed_rpm: 1652, level_db: 75.2, held_s: 2}
    - {outlet: rear, engine_speed_rpm: 1659, level_db: 75.3, held_s: 2}
expect:
  r51-03-s8: {verdict: compliant, results: {L_final: 76.3, result: 76, limit: 77, gears: [3], L_stationary: 75}}
---
name: The microphone is level with an outlet under the body (Annex 3, 3.2.5.3.1.5)
dossier:
  id: under-body-level-with-outlet
  approval_date: 2025-03-10
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 110, rated_speed_rpm: 5500, mass_in_running_order_kg: 1490, max_laden_mass_kg: 2020, length_m: 4.62, engine_position: front, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1500
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.2, v_pp: 49.7, v_bb: 55.2, n_bb: 2456, left: 68.9, right: 68.3}
    - {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2469, left: 68.6, right: 68.6}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 50.1, v_bb: 55.6, n_bb: 2474, left: 69.0, right: 68.2}
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.8, v_bb: 55.3, n_bb: 2461, left: 68.7, right: 68.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 50.2, v_bb: 49.9, left: 65.1, right: 64.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 49.9, v_bb: 50.1, left: 64.8, right: 64.9}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 49.8, v_bb: 50.1, left: 65.2, right: 64.5}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 64.9, right: 64.8}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 62.0, slope: 33.0}
    right: {level_db: 61.7, slope: 33.0}
  stationary:
    outlets:
    - {name: rear, layout: under_body, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.31, microphone_clearance_m: 0.25}
    readings:
    - {outlet: rear, engine_speed_rpm: 3745, level_db: 75.6, held_s: 2}
    - {outlet: rear, engine_speed_rpm: 3752, level_db: 75.2, held_s: 2}
    - {outlet: rear, engine_speed_rpm: 3759, level_db: 75.3, held_s: 2}
expect:
  r51-03-s8: {verdict: compliant, results: {kP: 0.31, L_wot_rep: 68.8, L_crs_rep: 65.0, L_urban: 67.6, result: 68, limit: 68, L_stationary: 75}}
---
name: A track of the 02 series does not serve in 2021 (11.7)
dossier:
  id: track-1994-in-2021
  approval_date: 2021-11-15
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 110, rated_speed_rpm: 5500, mass_in_running_order_kg: 1490, max_laden_mass_kg: 2020, length_m: 4.62, engine_position: front, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1500
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.2, v_pp: 49.7, v_bb: 55.2, n_bb: 2456, left: 68.9, right: 68.3}
    - {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2469, left: 68.6, right: 68.6}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 50.1, v_bb: 55.6, n_bb: 2474, left: 69.0, right: 68.2}
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.8, v_bb: 55.3, n_bb: 2461, left: 68.7, right: 68.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 50.2, v_bb: 49.9, left: 65.1, right: 64.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 49.9, v_bb: 50.1, left: 64.8, right: 64.9}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 49.8, v_bb: 50.1, left: 65.2, right: 64.5}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 64.9, right: 64.8}
  site: {iso_10844_year: 1994}
expect:
  r51-03-s6: {verdict: invalid_test, findings: {track-standard: invalid}}
---
name: Light barriers do not measure the road speed continuously (Annex 3, 1.4)
dossier:
  id: light-barriers
  approval_date: 2025-03-10
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 110, rated_speed_rpm: 5500, mass_in_running_order_kg: 1490, max_laden_mass_kg: 2020, length_m: 4.62, engine_position: front, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1500
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.2, v_pp: 49.7, v_bb: 55.2, n_bb: 2456, left: 68.9, right: 68.3}
    - {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2469, left: 68.6, right: 68.6}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 50.1, v_bb: 55.6, n_bb: 2474, left: 69.0, right: 68.2}
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.8, v_bb: 55.3, n_bb: 2461, left: 68.7, right: 68.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 50.2, v_bb: 49.9, left: 65.1, right: 64.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 49.9, v_bb: 50.1, left: 64.8, right: 64.9}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 49.8, v_bb: 50.1, left: 65.2, right: 64.5}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 64.9, right: 64.8}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 62.0, slope: 33.0}
    right: {level_db: 61.7, slope: 33.0}
  instruments: {engine_speed_accuracy_percent: 1, continuous_speed: false, speed_accuracy_kmh: 0.1}
expect:
  r51-03-s8: {verdict: invalid_test, findings: {instruments: invalid}}
---
name: AA' and BB' may lie 10.03 m from PP' (Annex 3, 3.1.1)
dossier:
  id: lines-10-03
  approval_date: 2025-03-10
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 110, rated_speed_rpm: 5500, mass_in_running_order_kg: 1490, max_laden_mass_kg: 2020, length_m: 4.62, engine_position: front, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1500
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.2, v_pp: 49.7, v_bb: 55.2, n_bb: 2456, left: 68.9, right: 68.3}
    - {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2469, left: 68.6, right: 68.6}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 50.1, v_bb: 55.6, n_bb: 2474, left: 69.0, right: 68.2}
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.8, v_bb: 55.3, n_bb: 2461, left: 68.7, right: 68.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 50.2, v_bb: 49.9, left: 65.1, right: 64.6}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 49.9, v_bb: 50.1, left: 64.8, right: 64.9}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 49.8, v_bb: 50.1, left: 65.2, right: 64.5}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 64.9, right: 64.8}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 62.0, slope: 33.0}
    right: {level_db: 61.7, slope: 33.0}
  site: {line_distance_m: 10.03}
expect:
  r51-03-s8: {verdict: compliant, results: {kP: 0.31, L_wot_rep: 68.8, L_crs_rep: 65.0, L_urban: 67.6, result: 68, limit: 68}}
