# A simulated truck's compressed air. Less 1 dB, its sources give 67, 69 and 68 dB(A), against 72.
# Its level in motion is declared, so that it can comply.
phase: 3
declared: {level_db: 70}
vehicle: {category: N3, propulsion: diesel, rated_power_kw: 300, max_laden_mass_kg: 18000, air_system: true}
conditions: {background_db: 45}
compressed_air:
  readings:
    - {source: regulator, left: 68, right: 66}
    - {source: regulator, left: 67, right: 66}
    - {source: service_brake, left: 68, right: 69}
    - {source: service_brake, left: 68, right: 70}
    - {source: parking_brake, left: 69, right: 67}
    - {source: parking_brake, left: 69, right: 67}
