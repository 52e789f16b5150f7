# Simulated dossiers on the dates, the tyres and light vehicles of the 03 series.
name: tread-1-2-mm-car
# Annex 3, 2.2.3.4.1
dossier:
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
  preparation: {tyres_as_specified: true, tread_depth_mm: 1.2}
expect:
  r51-03-s8: {verdict: invalid_test}
  by-date: {verdict: invalid_test}
---
name: tread-half-worn-bus
# Annex 3, 2.2.3.4.1
dossier:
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
  preparation: {tyres_as_specified: true, tread_depth_percent: 50, tread_depth_mm: 8}
expect:
  r51-03-s8: {verdict: compliant, results: {L_final: 76.3, result: 76, limit: 77, gears: [3]}}
  by-date: {verdict: compliant, results: {L_final: 76.3, result: 76, limit: 77, gears: [3]}}
---
name: extension-keeps-phase-2
# 11.4.2
dossier:
  approval_date: 2025-03-10
  first_approval_date: 2023-11-06
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 110, rated_speed_rpm: 5500, mass_in_running_order_kg: 1490, max_laden_mass_kg: 2020, length_m: 4.62, engine_position: front, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1500
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.2, v_pp: 49.7, v_bb: 55.2, n_bb: 2456, left: 71.1, right: 70.5}
    - {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2469, left: 70.8, right: 70.8}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 50.1, v_bb: 55.6, n_bb: 2474, left: 71.2, right: 70.4}
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.8, v_bb: 55.3, n_bb: 2461, left: 70.9, right: 70.7}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 50.2, v_bb: 49.9, left: 66.9, right: 66.4}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 49.9, v_bb: 50.1, left: 66.6, right: 66.7}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 49.8, v_bb: 50.1, left: 67.0, right: 66.3}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 66.7, right: 66.6}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 62.0, slope: 33.0}
    right: {level_db: 61.7, slope: 33.0}
expect:
  r51-03-s8: {verdict: compliant, results: {kP: 0.31, L_wot_rep: 71.0, L_crs_rep: 66.8, L_urban: 69.7, result: 70, limit: 70}}
  by-date: {verdict: compliant, results: {kP: 0.31, L_wot_rep: 71.0, L_crs_rep: 66.8, L_urban: 69.7, result: 70, limit: 70}}
---
name: extension-of-02-approval
# 11.2.2; 11.3.2
dossier:
  approval_date: 2018-03-12
  first_approval_date: 2014-06-02
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 77, rated_speed_rpm: 4000, max_laden_mass_kg: 1880, gearbox: manual, forward_gears: 5}
  conditions: {air_temperature_c: 17, wind_speed_ms: 2.1, background_db: 46.0, calibration_drift_db: 0.1}
  method_a:
    runs:
    - {gear: 2, v_aa: 47.2, n_aa: 3010, left: 74.8, right: 75.3}
    - {gear: 2, v_aa: 46.9, n_aa: 2990, left: 74.5, right: 75.0}
    - {gear: 3, v_aa: 50.2, n_aa: 2080, left: 72.1, right: 72.5}
    - {gear: 3, v_aa: 49.8, n_aa: 2060, left: 71.9, right: 72.2}
expect:
  by-date: {edition: r51-02, verdict: compliant, results: {limit: 74}}
---
name: tyre-no-reference-hot
# Annex 3, 3.1.3.4.1.1
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M1, propulsion: electric, rated_power_kw: 150, mass_in_running_order_kg: 1840, max_laden_mass_kg: 2290, length_m: 4.69, engine_position: rear, gearbox: single_ratio, forward_gears: 1}
  conditions: {air_temperature_c: 36, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1850
    gear_control: locked
    runs:
    - {test: wot, v_aa: 44.8, v_pp: 49.8, v_bb: 54.4, left: 69.3, right: 68.7}
    - {test: wot, v_aa: 45.1, v_pp: 50.1, v_bb: 54.7, left: 69.0, right: 69.0}
    - {test: wot, v_aa: 45.2, v_pp: 50.2, v_bb: 54.8, left: 69.4, right: 68.6}
    - {test: wot, v_aa: 44.9, v_pp: 49.9, v_bb: 54.5, left: 69.1, right: 68.9}
    - {test: crs, v_aa: 49.8, v_pp: 50.2, v_bb: 49.9, left: 67.4, right: 66.9}
    - {test: crs, v_aa: 50.1, v_pp: 49.9, v_bb: 50.1, left: 67.1, right: 67.2}
    - {test: crs, v_aa: 50.2, v_pp: 49.8, v_bb: 50.1, left: 67.5, right: 66.8}
    - {test: crs, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 67.2, right: 67.1}
expect:
  r51-03-s8: {verdict: incomplete, results: {L_urban: 68.4}}
  by-date: {verdict: incomplete, results: {L_urban: 68.4}}
---
name: auto-above-nmax
# Annex 3, 3.1.2.1.4.2 (b), Figure 4f
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 110, rated_speed_rpm: 5500, mass_in_running_order_kg: 1490, max_laden_mass_kg: 2020, length_m: 4.62, engine_position: front, gearbox: automatic, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1500
    gear_control: non_locked
    runs:
    - {test: wot, v_aa: 46.3, v_pp: 49.8, v_bb: 55.8, n_bb: 4085, left: 69.1, right: 68.5}
    - {test: wot, v_aa: 46.6, v_pp: 50.1, v_bb: 56.1, n_bb: 4107, left: 68.8, right: 68.8}
    - {test: wot, v_aa: 46.7, v_pp: 50.2, v_bb: 56.2, n_bb: 4115, left: 69.2, right: 68.4}
    - {test: wot, v_aa: 46.4, v_pp: 49.9, v_bb: 55.9, n_bb: 4093, left: 68.9, right: 68.7}
    - {test: crs, v_aa: 49.8, v_pp: 50.2, v_bb: 49.9, left: 65.1, right: 64.6}
    - {test: crs, v_aa: 50.1, v_pp: 49.9, v_bb: 50.1, left: 64.8, right: 64.9}
    - {test: crs, v_aa: 50.2, v_pp: 49.8, v_bb: 50.1, left: 65.2, right: 64.5}
    - {test: crs, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 64.9, right: 64.8}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 62.0, slope: 33.0}
    right: {level_db: 61.7, slope: 33.0}
expect:
  r51-03-s8: {verdict: incomplete, values: {n_MAX: 3230}}
  by-date: {verdict: incomplete, values: {n_MAX: 3230}}
---
name: auto-lowered-47-5
# Annex 3, 3.1.2.1.4.2 (b) (i); 3.1.2.1.6
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 110, rated_speed_rpm: 5500, mass_in_running_order_kg: 1490, max_laden_mass_kg: 2020, length_m: 4.62, engine_position: front, gearbox: automatic, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1500
    gear_control: non_locked
    runs:
    - {test: wot, v_aa: 46.3, v_pp: 49.8, v_bb: 55.8, n_bb: 3313}
    - {test: wot, v_aa: 46.6, v_pp: 50.1, v_bb: 56.1, n_bb: 3331}
    - {test: wot, v_aa: 46.7, v_pp: 50.2, v_bb: 56.2, n_bb: 3337}
    - {test: wot, v_aa: 46.4, v_pp: 49.9, v_bb: 55.9, n_bb: 3319}
    - {test: wot, v_test: 47.5, v_aa: 43.7, v_pp: 47.3, v_bb: 53.4, n_bb: 3168, left: 69.1, right: 68.5}
    - {test: wot, v_test: 47.5, v_aa: 44.0, v_pp: 47.6, v_bb: 53.7, n_bb: 3186, left: 68.8, right: 68.8}
    - {test: wot, v_test: 47.5, v_aa: 44.1, v_pp: 47.7, v_bb: 53.8, n_bb: 3192, left: 69.2, right: 68.4}
    - {test: wot, v_test: 47.5, v_aa: 43.8, v_pp: 47.4, v_bb: 53.5, n_bb: 3174, left: 68.9, right: 68.7}
    - {test: crs, v_test: 47.5, v_aa: 47.3, v_pp: 47.7, v_bb: 47.4, left: 64.4, right: 63.9}
    - {test: crs, v_test: 47.5, v_aa: 47.6, v_pp: 47.4, v_bb: 47.6, left: 64.1, right: 64.2}
    - {test: crs, v_test: 47.5, v_aa: 47.7, v_pp: 47.3, v_bb: 47.6, left: 64.5, right: 63.8}
    - {test: crs, v_test: 47.5, v_aa: 47.4, v_pp: 47.6, v_bb: 47.5, left: 64.2, right: 64.1}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 62.0, slope: 33.0}
    right: {level_db: 61.7, slope: 33.0}
expect:
  r51-03-s8: {verdict: compliant, results: {kP: 0.33, L_wot_rep: 69.0, L_crs_rep: 64.3, L_urban: 67.4, result: 67, limit: 68}}
  by-date: {verdict: compliant, results: {kP: 0.33, L_wot_rep: 69.0, L_crs_rep: 64.3, L_urban: 67.4, result: 67, limit: 68}}
---
name: auto-upshift
# Annex 3, 3.1.2.1.4.2
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 110, rated_speed_rpm: 5500, mass_in_running_order_kg: 1490, max_laden_mass_kg: 2020, length_m: 4.62, engine_position: front, gearbox: automatic, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1500
    gear_control: non_locked
    runs:
    - {test: wot, v_aa: 45.4, v_pp: 49.8, v_bb: 54.8, n_bb: 2242, left: 68.5, right: 67.9, n_aa: 2769, n_pp: 3038}
    - {test: wot, v_aa: 45.7, v_pp: 50.1, v_bb: 55.1, n_bb: 2254, left: 68.2, right: 68.2, n_aa: 2788, n_pp: 3056}
    - {test: wot, v_aa: 45.8, v_pp: 50.2, v_bb: 55.2, n_bb: 2258, left: 68.6, right: 67.8, n_aa: 2794, n_pp: 3062}
    - {test: wot, v_aa: 45.5, v_pp: 49.9, v_bb: 54.9, n_bb: 2246, left: 68.3, right: 68.1, n_aa: 2776, n_pp: 3044}
    - {test: crs, v_aa: 49.8, v_pp: 50.2, v_bb: 49.9, left: 65.1, right: 64.6}
    - {test: crs, v_aa: 50.1, v_pp: 49.9, v_bb: 50.1, left: 64.8, right: 64.9}
    - {test: crs, v_aa: 50.2, v_pp: 49.8, v_bb: 50.1, left: 65.2, right: 64.5}
    - {test: crs, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 64.9, right: 64.8}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 62.0, slope: 33.0}
    right: {level_db: 61.7, slope: 33.0}
expect:
  r51-03-s8: {verdict: invalid_test, says: [show a change up]}
  by-date: {verdict: invalid_test, says: [show a change up]}
---
name: sides-in-turn-car
# Annex 3, 3.1.3.3
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M1, propulsion: petrol, rated_power_kw: 110, rated_speed_rpm: 5500, mass_in_running_order_kg: 1490, max_laden_mass_kg: 2020, length_m: 4.62, engine_position: front, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 1500
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_aa: 45.2, v_pp: 49.7, v_bb: 55.2, n_bb: 2456, left: 68.9}
    - {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2469, left: 68.6}
    - {test: wot, gear: 3, v_aa: 45.6, v_pp: 50.1, v_bb: 55.6, n_bb: 2474, left: 69.0}
    - {test: wot, gear: 3, v_aa: 45.3, v_pp: 49.8, v_bb: 55.3, n_bb: 2461, left: 68.7}
    - {test: wot, gear: 3, v_aa: 45.4, v_pp: 49.9, v_bb: 55.4, n_bb: 2456, right: 68.3}
    - {test: wot, gear: 3, v_aa: 45.7, v_pp: 50.2, v_bb: 55.7, n_bb: 2469, right: 68.6}
    - {test: wot, gear: 3, v_aa: 45.8, v_pp: 50.3, v_bb: 55.8, n_bb: 2474, right: 68.2}
    - {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2461, right: 68.5}
    - {test: crs, gear: 3, v_aa: 49.8, v_pp: 50.2, v_bb: 49.9, left: 65.1}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 49.9, v_bb: 50.1, left: 64.8}
    - {test: crs, gear: 3, v_aa: 50.2, v_pp: 49.8, v_bb: 50.1, left: 65.2}
    - {test: crs, gear: 3, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 64.9}
    - {test: crs, gear: 3, v_aa: 50.0, v_pp: 50.4, v_bb: 50.1, right: 64.6}
    - {test: crs, gear: 3, v_aa: 50.3, v_pp: 50.1, v_bb: 50.3, right: 64.9}
    - {test: crs, gear: 3, v_aa: 50.4, v_pp: 50.0, v_bb: 50.3, right: 64.5}
    - {test: crs, gear: 3, v_aa: 50.1, v_pp: 50.3, v_bb: 50.2, right: 64.8}
  tyre_reference:
    class: C1
    speed_kmh: 50
    left: {level_db: 62.0, slope: 33.0}
    right: {level_db: 61.7, slope: 33.0}
expect:
  r51-03-s8: {verdict: incomplete, says: [one side only]}
  by-date: {verdict: incomplete, says: [one side only]}
---
name: sound-system-off-bus
# Annex 3, 2.2.3.3
dossier:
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
  preparation: {sound_enhancement_on: false}
expect:
  r51-03-s8: {verdict: invalid_test}
  by-date: {verdict: invalid_test}
