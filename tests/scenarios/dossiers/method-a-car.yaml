# A simulated car by Method A, in second gear: 73 - 1 = 72 dB(A), against 74.
vehicle:
  {category: M1, propulsion: petrol, rated_power_kw: 80, rated_speed_rpm: 6000, max_laden_mass_kg: 1700, gearbox: manual, forward_gears: 4}
conditions: {background_db: 45}
method_a:
  runs:
    - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
    - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
