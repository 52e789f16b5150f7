# Buses and trucks under the 03 series. All figures are simulated.
---
name: electric-bus-one-test
# Annex 3, 3.1.2.2.1.3 (a)
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M3, propulsion: electric, rated_power_kw: 235, mass_in_running_order_kg: 12400, max_laden_mass_kg: 18000, gearbox: single_ratio, forward_gears: 1}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 12410
    gear_control: locked
    runs:
    - {test: wot, v_bb: 34.8, left: 72.5, right: 71.9}
    - {test: wot, v_bb: 35.1, left: 72.2, right: 72.2}
    - {test: wot, v_bb: 35.2, left: 72.6, right: 71.8}
    - {test: wot, v_bb: 34.9, left: 72.3, right: 72.1}
expect:
  r51-03-s8: &right {verdict: compliant, results: {L_final: 72.4, result: 72, limit: 77}}
  r51-03-s9: *right
---
name: electric-truck-two-speeds
# Annex 3, 3.1.2.2.1.3 (b)
dossier:
  approval_date: 2025-03-10
  vehicle: {category: N2, propulsion: electric, rated_power_kw: 130, mass_in_running_order_kg: 3875, max_laden_mass_kg: 7500, gearbox: automatic, forward_gears: 2, unladen_front_axle_kg: 2300, unladen_rear_axle_kg: 1500, max_rear_axle_kg: 5600}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 6500
    gear_control: non_locked
    target_speed_unreachable: true
    target_speed_only: true
    runs:
    - {test: wot, v_bb: 27.8, left: 72.1, right: 71.5}
    - {test: wot, v_bb: 28.1, left: 71.8, right: 71.8}
    - {test: wot, v_bb: 28.2, left: 72.2, right: 71.4}
    - {test: wot, v_bb: 27.9, left: 71.9, right: 71.7}
    - {test: wot, v_bb: 41.8, left: 76.1, right: 75.5}
    - {test: wot, v_bb: 42.1, left: 75.8, right: 75.8}
    - {test: wot, v_bb: 42.2, left: 76.2, right: 75.4}
    - {test: wot, v_bb: 41.9, left: 75.9, right: 75.7}
expect:
  r51-03-s8: &right {verdict: compliant, results: {L_final: 74.0, result: 74, limit: 75}}
  r51-03-s9: *right
---
name: heavy-auto-b-two-speeds
# Annex 3, 3.1.2.2.1.2 (b)
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M3, propulsion: diesel, rated_power_kw: 235, rated_speed_rpm: 2200, mass_in_running_order_kg: 12400, max_laden_mass_kg: 18000, gearbox: automatic, forward_gears: 6, manual_selector: true}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 12410
    gear_control: non_locked
    target_speed_unreachable: true
    runs:
    - {test: wot, v_bb: 27.8, n_bb: 1896, left: 76.1, right: 75.5}
    - {test: wot, v_bb: 28.1, n_bb: 1917, left: 75.8, right: 75.8}
    - {test: wot, v_bb: 28.2, n_bb: 1924, left: 76.2, right: 75.4}
    - {test: wot, v_bb: 27.9, n_bb: 1903, left: 75.9, right: 75.7}
    - {test: wot, v_bb: 42.8, n_bb: 1891, left: 78.1, right: 77.5}
    - {test: wot, v_bb: 43.1, n_bb: 1904, left: 77.8, right: 77.8}
    - {test: wot, v_bb: 43.2, n_bb: 1909, left: 78.2, right: 77.4}
    - {test: wot, v_bb: 42.9, n_bb: 1896, left: 77.9, right: 77.7}
expect:
  r51-03-s8: &right {verdict: compliant, results: {L_final: 77.0, result: 77, limit: 77}}
  r51-03-s9: *right
---
name: heavy-auto-d-loud
# Annex 3, 3.1.2.2.1.2 (d)
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M3, propulsion: diesel, rated_power_kw: 235, rated_speed_rpm: 2200, mass_in_running_order_kg: 12400, max_laden_mass_kg: 18000, gearbox: automatic, forward_gears: 6, manual_selector: true}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 12410
    gear_control: non_locked
    target_speed_only: true
    runs:
    - {test: wot, v_bb: 31.8, n_bb: 1570, left: 75.9, right: 75.3}
    - {test: wot, v_bb: 32.1, n_bb: 1585, left: 75.6, right: 75.6}
    - {test: wot, v_bb: 32.2, n_bb: 1590, left: 76.0, right: 75.2}
    - {test: wot, v_bb: 31.9, n_bb: 1575, left: 75.7, right: 75.5}
    - {test: wot, v_bb: 36.8, n_bb: 1681, left: 77.1, right: 76.5}
    - {test: wot, v_bb: 37.1, n_bb: 1695, left: 76.8, right: 76.8}
    - {test: wot, v_bb: 37.2, n_bb: 1699, left: 77.2, right: 76.4}
    - {test: wot, v_bb: 36.9, n_bb: 1685, left: 76.9, right: 76.7}
    - {test: wot, v_bb: 27.8, n_bb: 1489, left: 75.1, right: 74.5}
    - {test: wot, v_bb: 28.1, n_bb: 1505, left: 74.8, right: 74.8}
    - {test: wot, v_bb: 28.2, n_bb: 1511, left: 75.2, right: 74.4}
    - {test: wot, v_bb: 27.9, n_bb: 1495, left: 74.9, right: 74.7}
    - {test: wot, v_bb: 42.8, n_bb: 1812, left: 78.3, right: 77.7}
    - {test: wot, v_bb: 43.1, n_bb: 1824, left: 78.0, right: 78.0}
    - {test: wot, v_bb: 43.2, n_bb: 1828, left: 78.4, right: 77.6}
    - {test: wot, v_bb: 42.9, n_bb: 1816, left: 78.1, right: 77.9}
expect:
  r51-03-s8: &right {verdict: non_compliant, results: {L_final: 78.2, result: 78, limit: 77}}
  r51-03-s9: *right
---
name: heavy-auto-d-wrong-speeds
# Annex 3, 3.1.2.2.1.2 (d)
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M3, propulsion: diesel, rated_power_kw: 235, rated_speed_rpm: 2200, mass_in_running_order_kg: 12400, max_laden_mass_kg: 18000, gearbox: automatic, forward_gears: 6, manual_selector: true}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 12410
    gear_control: non_locked
    target_speed_only: true
    runs:
    - {test: wot, v_bb: 31.8, n_bb: 1570, left: 75.9, right: 75.3}
    - {test: wot, v_bb: 32.1, n_bb: 1585, left: 75.6, right: 75.6}
    - {test: wot, v_bb: 32.2, n_bb: 1590, left: 76.0, right: 75.2}
    - {test: wot, v_bb: 31.9, n_bb: 1575, left: 75.7, right: 75.5}
    - {test: wot, v_bb: 36.8, n_bb: 1681, left: 77.1, right: 76.5}
    - {test: wot, v_bb: 37.1, n_bb: 1695, left: 76.8, right: 76.8}
    - {test: wot, v_bb: 37.2, n_bb: 1699, left: 77.2, right: 76.4}
    - {test: wot, v_bb: 36.9, n_bb: 1685, left: 76.9, right: 76.7}
expect:
  r51-03-s8: &right {verdict: incomplete, results: {L_final: null}}
  r51-03-s9: *right
---
name: heavy-auto-f-one-test
# Annex 3, 3.1.2.2.1.2 (f)
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M3, propulsion: diesel, rated_power_kw: 235, rated_speed_rpm: 2200, mass_in_running_order_kg: 12400, max_laden_mass_kg: 18000, gearbox: automatic, forward_gears: 6, manual_selector: false}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 12410
    gear_control: non_locked
    single_selection: true
    target_speed_only: true
    runs:
    - {test: wot, v_bb: 34.8, n_bb: 1591, left: 75.7, right: 75.1}
    - {test: wot, v_bb: 35.1, n_bb: 1605, left: 75.4, right: 75.4}
    - {test: wot, v_bb: 35.2, n_bb: 1609, left: 75.8, right: 75.0}
    - {test: wot, v_bb: 34.9, n_bb: 1595, left: 75.5, right: 75.3}
expect:
  r51-03-s8: &right {verdict: compliant, results: {L_final: 75.6, result: 76, limit: 77}}
  r51-03-s9: *right
---
name: heavy-locked-claims-speed-only
# Annex 3, 3.1.2.2.1.1 (a)
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M3, propulsion: diesel, rated_power_kw: 235, rated_speed_rpm: 2200, mass_in_running_order_kg: 12400, max_laden_mass_kg: 18000, gearbox: automatic, forward_gears: 6, manual_selector: true}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 12410
    gear_control: locked
    target_speed_only: true
    runs:
    - {test: wot, gear: 4, v_bb: 32.8, n_bb: 1242, left: 73.6, right: 73.0}
    - {test: wot, gear: 4, v_bb: 33.1, n_bb: 1254, left: 73.3, right: 73.3}
    - {test: wot, gear: 4, v_bb: 33.2, n_bb: 1258, left: 73.7, right: 72.9}
    - {test: wot, gear: 4, v_bb: 32.9, n_bb: 1246, left: 73.4, right: 73.2}
    - {test: wot, gear: 4, v_bb: 37.8, n_bb: 1432, left: 75.3, right: 74.7}
    - {test: wot, gear: 4, v_bb: 38.1, n_bb: 1444, left: 75.0, right: 75.0}
    - {test: wot, gear: 4, v_bb: 38.2, n_bb: 1448, left: 75.4, right: 74.6}
    - {test: wot, gear: 4, v_bb: 37.9, n_bb: 1436, left: 75.1, right: 74.9}
    - {test: wot, gear: 3, v_bb: 35.8, n_bb: 1899, left: 78.5, right: 77.9}
    - {test: wot, gear: 3, v_bb: 36.1, n_bb: 1915, left: 78.2, right: 78.2}
    - {test: wot, gear: 3, v_bb: 36.2, n_bb: 1921, left: 78.6, right: 77.8}
    - {test: wot, gear: 3, v_bb: 35.9, n_bb: 1905, left: 78.3, right: 78.1}
expect:
  r51-03-s8: &right {verdict: non_compliant, results: {result: 78, limit: 77, gears: [3]}}
  r51-03-s9: *right
---
name: heavy-locked-d-one-gear
# Annex 3, 3.1.2.2.1.1 (d), last sentence
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M3, propulsion: diesel, rated_power_kw: 235, rated_speed_rpm: 2200, mass_in_running_order_kg: 12400, max_laden_mass_kg: 18000, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 12410
    gear_control: locked
    runs:
    - {test: wot, gear: 2, v_bb: 27.8, n_bb: 1896, left: 76.5, right: 75.9}
    - {test: wot, gear: 2, v_bb: 28.1, n_bb: 1917, left: 76.2, right: 76.2}
    - {test: wot, gear: 2, v_bb: 28.2, n_bb: 1924, left: 76.6, right: 75.8}
    - {test: wot, gear: 2, v_bb: 27.9, n_bb: 1903, left: 76.3, right: 76.1}
    - {test: wot, gear: 3, v_bb: 44.3, n_bb: 1752, left: 78.0, right: 77.4}
    - {test: wot, gear: 3, v_bb: 44.6, n_bb: 1764, left: 77.7, right: 77.7}
    - {test: wot, gear: 3, v_bb: 44.7, n_bb: 1768, left: 78.1, right: 77.3}
    - {test: wot, gear: 3, v_bb: 44.4, n_bb: 1756, left: 77.8, right: 77.6}
expect:
  r51-03-s8: &right {verdict: compliant, results: {L_final: 76.4, result: 76, limit: 77, gears: [2]}}
  r51-03-s9: *right
---
name: heavy-locked-f
# Annex 3, 3.1.2.2.1.1 (e), (f)
dossier:
  approval_date: 2025-03-10
  vehicle: {category: N2, propulsion: diesel, rated_power_kw: 130, rated_speed_rpm: 2500, mass_in_running_order_kg: 3875, max_laden_mass_kg: 7500, gearbox: manual, forward_gears: 4, unladen_front_axle_kg: 2300, unladen_rear_axle_kg: 1500, max_rear_axle_kg: 5600}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 6500
    gear_control: locked
    runs:
    - {test: wot, gear: 2, v_bb: 25.2, n_bb: 2064}
    - {test: wot, gear: 2, v_bb: 25.5, n_bb: 2088}
    - {test: wot, gear: 2, v_bb: 25.6, n_bb: 2096}
    - {test: wot, gear: 2, v_bb: 25.3, n_bb: 2072}
    - {test: wot, gear: 3, v_bb: 44.4, n_bb: 1633}
    - {test: wot, gear: 3, v_bb: 44.7, n_bb: 1644}
    - {test: wot, gear: 3, v_bb: 44.8, n_bb: 1647}
    - {test: wot, gear: 3, v_bb: 44.5, n_bb: 1636}
    - {test: wot, gear: 3, v_bb: 39.4, n_bb: 1449, left: 73.9, right: 73.3}
    - {test: wot, gear: 3, v_bb: 39.7, n_bb: 1460, left: 73.6, right: 73.6}
    - {test: wot, gear: 3, v_bb: 39.8, n_bb: 1463, left: 74.0, right: 73.2}
    - {test: wot, gear: 3, v_bb: 39.5, n_bb: 1452, left: 73.7, right: 73.5}
expect:
  r51-03-s8: &right {verdict: compliant, results: {L_final: 73.8, result: 74, limit: 75, gears: [3]}}
  r51-03-s9: *right
---
name: heavy-mean-engine-speed
# Annex 3, 3.1.2.2
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M3, propulsion: diesel, rated_power_kw: 235, rated_speed_rpm: 2200, mass_in_running_order_kg: 12400, max_laden_mass_kg: 18000, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 12410
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_bb: 35.5, n_bb: 1910, left: 76.2, right: 75.8}
    - {test: wot, gear: 3, v_bb: 36.6, n_bb: 1970, left: 76.6, right: 76.2}
    - {test: wot, gear: 3, v_bb: 35.3, n_bb: 1900, left: 76.1, right: 75.7}
    - {test: wot, gear: 3, v_bb: 35.7, n_bb: 1920, left: 76.3, right: 75.9}
expect:
  r51-03-s8: &right {verdict: compliant, results: {L_final: 76.3, result: 76, limit: 77, gears: [3]}}
  r51-03-s9: *right
---
name: heavy-mean-keeps-loud-run
# Annex 3, 3.1.2.2; 3.1.3.3
dossier:
  approval_date: 2025-03-10
  vehicle: {category: M3, propulsion: diesel, rated_power_kw: 235, rated_speed_rpm: 2200, mass_in_running_order_kg: 12400, max_laden_mass_kg: 18000, gearbox: manual, forward_gears: 6}
  conditions: {air_temperature_c: 20, wind_speed_ms: 2.1, background_db: 43.0, calibration_drift_db: 0.1}
  pass_by:
    test_mass_kg: 12410
    gear_control: locked
    runs:
    - {test: wot, gear: 3, v_bb: 36.6, n_bb: 1970, left: 78.3, right: 77.9}
    - {test: wot, gear: 3, v_bb: 36.0, n_bb: 1937, left: 77.5, right: 77.1}
    - {test: wot, gear: 3, v_bb: 35.9, n_bb: 1932, left: 77.4, right: 77.0}
    - {test: wot, gear: 3, v_bb: 35.8, n_bb: 1926, left: 77.2, right: 76.8}
    - {test: wot, gear: 3, v_bb: 35.3, n_bb: 1900, left: 77.1, right: 76.7}
expect:
  r51-03-s8: &right {verdict: non_compliant, results: {L_final: 77.6, result: 78, limit: 77, gears: [3]}}
  r51-03-s9: *right
