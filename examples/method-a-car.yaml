# A diesel car approved under the 02 series, by Method A. All figures are simulated.
#
# With five gears it is tested in second and third. Less 1 dB, their highest readings are 76.3 and
# 72.5 dB(A), so the result is 74.4. Direct injection raises its limit from 74 to 75.
id: method-a-car
simulated: true
approval_date: 2005-09-20

vehicle:
  category: M1
  propulsion: diesel
  direct_injection: true
  rated_power_kw: 77
  rated_speed_rpm: 4000
  max_laden_mass_kg: 1880
  gearbox: manual
  forward_gears: 5

conditions: {air_temperature_c: 17, wind_speed_ms: 2.1, background_db: 46.0, calibration_drift_db: 0.1}

method_a:
  runs:
    # Second gear reaches three quarters of the rated speed below 50 km/h, so it approaches at 3,000 rpm.
    - {gear: 2, v_aa: 47.2, n_aa: 3010, left: 76.8, right: 77.3}
    - {gear: 2, v_aa: 46.9, n_aa: 2990, left: 76.5, right: 77.0}
    - {gear: 3, v_aa: 50.2, n_aa: 2080, left: 73.1, right: 73.5}
    - {gear: 3, v_aa: 49.8, n_aa: 2060, left: 72.9, right: 73.2}
