# A 100 cm³ scooter with an automatic transmission and no selector, by R41. All figures are simulated.
#
# Its top speed is 64 km/h, so it approaches at 30, 40 and 48 km/h. The loudest of these gives the
# result: 74.5 dB(A), against 77.
id: scooter
simulated: true
approval_date: 2004-05-12

vehicle:
  category: L3
  propulsion: petrol
  engine_capacity_cm3: 100
  rated_speed_rpm: 7500
  gearbox: automatic
  manual_selector: false
  max_speed_kmh: 64

conditions: {background_db: 46.0, fair_weather: true}

method_a:
  runs:
    - {v_aa: 30.2, left: 73.4, right: 74.0}
    - {v_aa: 29.8, left: 73.7, right: 74.3}
    - {v_aa: 40.3, left: 74.9, right: 75.8}
    - {v_aa: 40.1, left: 75.2, right: 76.1}
    - {v_aa: 47.7, left: 74.4, right: 75.2}
    - {v_aa: 48.2, left: 74.6, right: 75.4}

stationary:
  readings:
    - {engine_speed_rpm: 3760, level_db: 81.4}
    - {engine_speed_rpm: 3735, level_db: 81.7}
    - {engine_speed_rpm: 3770, level_db: 81.5}
