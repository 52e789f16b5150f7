# A 650 cm³ motorcycle with six gears, by R41. All figures are simulated.
#
# It is tested in second and third gear. Rounded, and less 1 dB, their readings average 80.25 and
# 76.25 dB(A), so the result is 78.25, against 80. The first run came in too fast and does not count.
id: motorcycle
simulated: true
approval_date: 2004-05-12

vehicle:
  category: L3
  propulsion: petrol
  engine_capacity_cm3: 650
  rated_speed_rpm: 9000
  gearbox: manual
  forward_gears: 6

conditions: {background_db: 46.0, fair_weather: true}

method_a:
  runs:
    - {gear: 2, v_aa: 52.4, n_aa: 5450, n_bb: 7420, left: 81.6, right: 82.7}
    - {gear: 2, v_aa: 50.2, n_aa: 5220, n_bb: 7180, left: 80.6, right: 81.4}
    - {gear: 2, v_aa: 49.8, n_aa: 5180, n_bb: 7130, left: 80.9, right: 81.7}
    - {gear: 3, v_aa: 50.1, n_aa: 4110, n_bb: 5310, left: 76.8, right: 77.4}
    - {gear: 3, v_aa: 50.3, n_aa: 4120, n_bb: 5330, left: 77.1, right: 77.6}

stationary:
  readings:
    - {outlet: right, engine_speed_rpm: 4510, level_db: 89.2}
    - {outlet: right, engine_speed_rpm: 4485, level_db: 89.6}
    - {outlet: right, engine_speed_rpm: 4520, level_db: 89.3}

silencer: {approval_mark: true, mark_visible: true, drawing_attached: true}
