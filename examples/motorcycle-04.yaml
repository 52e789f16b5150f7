# A 35 kW motorcycle with six gears, by the 04 series of R41. All figures are simulated.
#
# No gear is within 10 % of a_wot_ref, so gears 3 and 4 are weighted. L_urban is 74.1 dB(A), against 77, and L_wot
# 78.7, against 82. ASEP's two points and the authority's further run stay under the limit line.
id: motorcycle-04
simulated: true
approval_date: 2016-06-14

vehicle:
  category: L3
  propulsion: petrol
  rated_power_kw: 35
  rated_speed_rpm: 8500
  idle_speed_rpm: 1200
  kerb_mass_kg: 190
  max_speed_kmh: 175
  length_m: 2.08
  gearbox: manual
  forward_gears: 6

conditions: {air_temperature_c: 21, wind_speed_ms: 1.8, background_db: 46.0, calibration_drift_db: 0.1}

pass_by:
  test_mass_kg: 267
  gear_control: locked
  runs:
    - {test: wot, gear: 3, v_aa: 40.2, v_pp: 49.7, v_bb: 59.2, n_pp: 4374, n_bb: 5210, left: 80.2, right: 81.1}
    - {test: wot, gear: 3, v_aa: 40.8, v_pp: 50.2, v_bb: 59.6, n_pp: 4418, n_bb: 5245, left: 80.4, right: 80.8}
    - {test: wot, gear: 3, v_aa: 40.6, v_pp: 50.1, v_bb: 59.6, n_pp: 4409, n_bb: 5245, left: 80.5, right: 81.0}
    - {test: crs, gear: 3, v_aa: 50.3, v_pp: 50.0, v_bb: 49.7, left: 70.1, right: 70.9}
    - {test: crs, gear: 3, v_aa: 49.7, v_pp: 50.1, v_bb: 50.1, left: 70.1, right: 70.9}
    - {test: crs, gear: 3, v_aa: 49.6, v_pp: 50.3, v_bb: 50.3, left: 70.2, right: 70.9}
    - {test: wot, gear: 4, v_aa: 42.4, v_pp: 49.6, v_bb: 57.0, n_pp: 3522, n_bb: 4047, left: 78.2, right: 78.4}
    - {test: wot, gear: 4, v_aa: 43.2, v_pp: 50.2, v_bb: 57.6, n_pp: 3564, n_bb: 4090, left: 78.3, right: 78.4}
    - {test: wot, gear: 4, v_aa: 43.2, v_pp: 50.1, v_bb: 57.4, n_pp: 3557, n_bb: 4075, left: 78.2, right: 78.4}
    - {test: crs, gear: 4, v_aa: 50.3, v_pp: 50.3, v_bb: 49.8, left: 68.7, right: 69.5}
    - {test: crs, gear: 4, v_aa: 49.9, v_pp: 50.1, v_bb: 50.0, left: 68.8, right: 69.2}
    - {test: crs, gear: 4, v_aa: 49.7, v_pp: 50.0, v_bb: 50.2, left: 68.9, right: 69.5}

asep:
  extra_runs_requested: true
  runs:
    - {point: 1, gear: 3, v_aa: 40.9, v_pp: 50.3, v_bb: 59.7, n_aa: 3599, n_pp: 4426, n_bb: 5254, left: 80.6, right: 80.9}
    - {point: 1, gear: 3, v_aa: 40.2, v_pp: 49.7, v_bb: 59.1, n_aa: 3538, n_pp: 4374, n_bb: 5201, left: 80.3, right: 81.2}
    - {point: 1, gear: 3, v_aa: 40.7, v_pp: 50.2, v_bb: 59.7, n_aa: 3582, n_pp: 4418, n_bb: 5254, left: 80.3, right: 81.1}
    - {point: 2, gear: 3, v_aa: 53.4, v_pp: 60.8, v_bb: 68.7, n_aa: 4699, n_pp: 5350, n_bb: 6046, left: 85.6, right: 86.1}
    - {point: 2, gear: 3, v_aa: 52.9, v_pp: 60.4, v_bb: 68.5, n_aa: 4655, n_pp: 5315, n_bb: 6028, left: 85.7, right: 86.2}
    - {point: 2, gear: 3, v_aa: 52.9, v_pp: 60.4, v_bb: 68.4, n_aa: 4655, n_pp: 5315, n_bb: 6019, left: 85.6, right: 86.1}
    - {gear: 3, v_aa: 24.3, v_pp: 37.0, v_bb: 48.0, n_aa: 2138, n_pp: 3256, n_bb: 4224, left: 76.6, right: 76.8}

stationary:
  readings:
    - {outlet: right, engine_speed_rpm: 4236, level_db: 88.5}
    - {outlet: right, engine_speed_rpm: 4239, level_db: 88.6}
    - {outlet: right, engine_speed_rpm: 4241, level_db: 88.7}
