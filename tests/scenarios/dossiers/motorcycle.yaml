# A simulated motorcycle, tested in third gear: 75 - 1 = 74 dB(A), against 77.
vehicle: {category: L3, propulsion: petrol, engine_capacity_cm3: 125, gearbox: manual, forward_gears: 6, rated_speed_rpm: 8000}
conditions: {background_db: 45}
method_a:
  runs:
    - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
    - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
