# The limit follows from the vehicle alone, so these scenarios leave the test as it is.
---
name: An M1 of PMR 120 has 72 dB(A) in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 1, vehicle: {rated_power_kw: 168}}
expect: {r51-03: {results: {limit: 72}}}
---
name: An M1 of PMR 120 has 70 dB(A) in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 2, vehicle: {rated_power_kw: 168}}
expect: {r51-03: {results: {limit: 70}}}
---
name: An M1 of PMR 120 has 68 dB(A) in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 3, vehicle: {rated_power_kw: 168}}
expect: {r51-03: {results: {limit: 68}}}
---
name: An M1 of PMR 120.1 has 73 dB(A) in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 1, vehicle: {rated_power_kw: 168.14}}
expect: {r51-03: {results: {limit: 73}}}
---
name: An M1 of PMR 120.1 has 71 dB(A) in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 2, vehicle: {rated_power_kw: 168.14}}
expect: {r51-03: {results: {limit: 71}}}
---
name: An M1 of PMR 120.1 has 69 dB(A) in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 3, vehicle: {rated_power_kw: 168.14}}
expect: {r51-03: {results: {limit: 69}}}
---
name: An M1 of PMR 160 has 71 dB(A) in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 2, vehicle: {rated_power_kw: 224}}
expect: {r51-03: {results: {limit: 71}}}
---
name: An M1 of PMR 160.1 has 75 dB(A) in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 1, vehicle: {rated_power_kw: 224.14}}
expect: {r51-03: {results: {limit: 75}}}
---
name: An M1 of PMR 160.1 has 73 dB(A) in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 2, vehicle: {rated_power_kw: 224.14}}
expect: {r51-03: {results: {limit: 73}}}
---
name: An M1 of PMR 160.1 has 71 dB(A) in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 3, vehicle: {rated_power_kw: 224.14}}
expect: {r51-03: {results: {limit: 71}}}
---
name: A low four-seater of PMR 200.1 has 75 dB(A) in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 1, vehicle: {rated_power_kw: 280.2, seats: 4, r_point_height_mm: 449}}
expect: {r51-03: {results: {limit: 75}}}
---
name: A low four-seater of PMR 200.1 has 74 dB(A) in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 2, vehicle: {rated_power_kw: 280.2, seats: 4, r_point_height_mm: 449}}
expect: {r51-03: {results: {limit: 74}}}
---
name: A low four-seater of PMR 200.1 has 72 dB(A) in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 3, vehicle: {rated_power_kw: 280.2, seats: 4, r_point_height_mm: 449}}
expect: {r51-03: {results: {limit: 72}}}
---
name: An M2 of 2500 kg has 72 dB(A) in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 1, vehicle: {category: M2, max_laden_mass_kg: 2500}}
expect: {r51-03: {results: {limit: 72}}}
---
name: An M2 of 2500 kg has 70 dB(A) in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 2, vehicle: {category: M2, max_laden_mass_kg: 2500}}
expect: {r51-03: {results: {limit: 70}}}
---
name: An M2 of 2500 kg has 69 dB(A) in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 3, vehicle: {category: M2, max_laden_mass_kg: 2500}}
expect: {r51-03: {results: {limit: 69}}}
---
name: An M2 of 2501 kg has 74 dB(A) in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 1, vehicle: {category: M2, max_laden_mass_kg: 2501}}
expect: {r51-03: {results: {limit: 74}}}
---
name: An M2 of 2501 kg has 72 dB(A) in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 2, vehicle: {category: M2, max_laden_mass_kg: 2501}}
expect: {r51-03: {results: {limit: 72}}}
---
name: An M2 of 2501 kg has 71 dB(A) in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 3, vehicle: {category: M2, max_laden_mass_kg: 2501}}
expect: {r51-03: {results: {limit: 71}}}
---
name: An M2 of 3500 kg has 72 dB(A) in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 2, vehicle: {category: M2, max_laden_mass_kg: 3500}}
expect: {r51-03: {results: {limit: 72}}}
---
name: An M2 of 3501 kg and 135 kW has 75 dB(A) in phase 1
dossier: ../../../dossiers/bus.yaml
with:
  phase: 1
  vehicle: {category: M2, max_laden_mass_kg: 3501, rated_power_kw: 135, mass_in_running_order_kg: 2800}
expect: {r51-03: {results: {limit: 75}}}
---
name: An M2 of 3501 kg and 135 kW has 73 dB(A) in phase 2
dossier: ../../../dossiers/bus.yaml
with:
  phase: 2
  vehicle: {category: M2, max_laden_mass_kg: 3501, rated_power_kw: 135, mass_in_running_order_kg: 2800}
expect: {r51-03: {results: {limit: 73}}}
---
name: An M2 of 3501 kg and 135 kW has 72 dB(A) in phase 3
dossier: ../../../dossiers/bus.yaml
with:
  phase: 3
  vehicle: {category: M2, max_laden_mass_kg: 3501, rated_power_kw: 135, mass_in_running_order_kg: 2800}
expect: {r51-03: {results: {limit: 72}}}
---
name: An M2 of 3501 kg and 135.1 kW has 75 dB(A) in phase 1
dossier: ../../../dossiers/bus.yaml
with:
  phase: 1
  vehicle: {category: M2, max_laden_mass_kg: 3501, rated_power_kw: 135.1, mass_in_running_order_kg: 2800}
expect: {r51-03: {results: {limit: 75}}}
---
name: An M2 of 3501 kg and 135.1 kW has 74 dB(A) in phase 2
dossier: ../../../dossiers/bus.yaml
with:
  phase: 2
  vehicle: {category: M2, max_laden_mass_kg: 3501, rated_power_kw: 135.1, mass_in_running_order_kg: 2800}
expect: {r51-03: {results: {limit: 74}}}
---
name: An M2 of 3501 kg and 135.1 kW has 72 dB(A) in phase 3
dossier: ../../../dossiers/bus.yaml
with:
  phase: 3
  vehicle: {category: M2, max_laden_mass_kg: 3501, rated_power_kw: 135.1, mass_in_running_order_kg: 2800}
expect: {r51-03: {results: {limit: 72}}}
---
name: An M3 of 150 kW has 76 dB(A) in phase 1
dossier: ../../../dossiers/bus.yaml
with: {phase: 1, vehicle: {rated_power_kw: 150}}
expect: {r51-03: {results: {limit: 76}}}
---
name: An M3 of 150 kW has 74 dB(A) in phase 2
dossier: ../../../dossiers/bus.yaml
with: {phase: 2, vehicle: {rated_power_kw: 150}}
expect: {r51-03: {results: {limit: 74}}}
---
name: An M3 of 150 kW has 73 dB(A) in phase 3
dossier: ../../../dossiers/bus.yaml
with: {phase: 3, vehicle: {rated_power_kw: 150}}
expect: {r51-03: {results: {limit: 73}}}
---
name: An M3 of 150.1 kW has 78 dB(A) in phase 1
dossier: ../../../dossiers/bus.yaml
with: {phase: 1, vehicle: {rated_power_kw: 150.1}}
expect: {r51-03: {results: {limit: 78}}}
---
name: An M3 of 150.1 kW has 77 dB(A) in phase 2
dossier: ../../../dossiers/bus.yaml
with: {phase: 2, vehicle: {rated_power_kw: 150.1}}
expect: {r51-03: {results: {limit: 77}}}
---
name: An M3 of 150.1 kW has 76 dB(A) in phase 3
dossier: ../../../dossiers/bus.yaml
with: {phase: 3, vehicle: {rated_power_kw: 150.1}}
expect: {r51-03: {results: {limit: 76}}}
---
name: An M3 of 250 kW has 77 dB(A) in phase 2
dossier: ../../../dossiers/bus.yaml
with: {phase: 2, vehicle: {rated_power_kw: 250}}
expect: {r51-03: {results: {limit: 77}}}
---
name: An M3 of 250.1 kW has 80 dB(A) in phase 1
dossier: ../../../dossiers/bus.yaml
with: {phase: 1, vehicle: {rated_power_kw: 250.1}}
expect: {r51-03: {results: {limit: 80}}}
---
name: An M3 of 250.1 kW has 78 dB(A) in phase 2
dossier: ../../../dossiers/bus.yaml
with: {phase: 2, vehicle: {rated_power_kw: 250.1}}
expect: {r51-03: {results: {limit: 78}}}
---
name: An M3 of 250.1 kW has 77 dB(A) in phase 3
dossier: ../../../dossiers/bus.yaml
with: {phase: 3, vehicle: {rated_power_kw: 250.1}}
expect: {r51-03: {results: {limit: 77}}}
---
name: An N1 of 2500 kg has 72 dB(A) in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 1, vehicle: {category: N1, max_laden_mass_kg: 2500}}
expect: {r51-03: {results: {limit: 72}}}
---
name: An N1 of 2500 kg has 71 dB(A) in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 2, vehicle: {category: N1, max_laden_mass_kg: 2500}}
expect: {r51-03: {results: {limit: 71}}}
---
name: An N1 of 2500 kg has 69 dB(A) in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 3, vehicle: {category: N1, max_laden_mass_kg: 2500}}
expect: {r51-03: {results: {limit: 69}}}
---
name: An N1 of 2501 kg has 74 dB(A) in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 1, vehicle: {category: N1, max_laden_mass_kg: 2501}}
expect: {r51-03: {results: {limit: 74}}}
---
name: An N1 of 2501 kg has 73 dB(A) in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 2, vehicle: {category: N1, max_laden_mass_kg: 2501}}
expect: {r51-03: {results: {limit: 73}}}
---
name: An N1 of 2501 kg has 71 dB(A) in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {phase: 3, vehicle: {category: N1, max_laden_mass_kg: 2501}}
expect: {r51-03: {results: {limit: 71}}}
---
name: An N2 of 135 kW has 77 dB(A) in phase 1
dossier: ../../../dossiers/truck.yaml
with: {phase: 1, vehicle: {category: N2, rated_power_kw: 135}}
expect: {r51-03: {results: {limit: 77}}}
---
name: An N2 of 135 kW has 75 dB(A) in phase 2
dossier: ../../../dossiers/truck.yaml
with: {phase: 2, vehicle: {category: N2, rated_power_kw: 135}}
expect: {r51-03: {results: {limit: 75}}}
---
name: An N2 of 135 kW has 74 dB(A) in phase 3
dossier: ../../../dossiers/truck.yaml
with: {phase: 3, vehicle: {category: N2, rated_power_kw: 135}}
expect: {r51-03: {results: {limit: 74}}}
---
name: An N2 of 135.1 kW has 78 dB(A) in phase 1
dossier: ../../../dossiers/truck.yaml
with: {phase: 1, vehicle: {category: N2, rated_power_kw: 135.1}}
expect: {r51-03: {results: {limit: 78}}}
---
name: An N2 of 135.1 kW has 76 dB(A) in phase 2
dossier: ../../../dossiers/truck.yaml
with: {phase: 2, vehicle: {category: N2, rated_power_kw: 135.1}}
expect: {r51-03: {results: {limit: 76}}}
---
name: An N2 of 135.1 kW has 75 dB(A) in phase 3
dossier: ../../../dossiers/truck.yaml
with: {phase: 3, vehicle: {category: N2, rated_power_kw: 135.1}}
expect: {r51-03: {results: {limit: 75}}}
---
name: An N3 of 150 kW has 79 dB(A) in phase 1
dossier: ../../../dossiers/truck.yaml
with: {phase: 1, vehicle: {rated_power_kw: 150}}
expect: {r51-03: {results: {limit: 79}}}
---
name: An N3 of 150 kW has 77 dB(A) in phase 2
dossier: ../../../dossiers/truck.yaml
with: {phase: 2, vehicle: {rated_power_kw: 150}}
expect: {r51-03: {results: {limit: 77}}}
---
name: An N3 of 150 kW has 76 dB(A) in phase 3
dossier: ../../../dossiers/truck.yaml
with: {phase: 3, vehicle: {rated_power_kw: 150}}
expect: {r51-03: {results: {limit: 76}}}
---
name: An N3 of 150.1 kW has 81 dB(A) in phase 1
dossier: ../../../dossiers/truck.yaml
with: {phase: 1, vehicle: {rated_power_kw: 150.1}}
expect: {r51-03: {results: {limit: 81}}}
---
name: An N3 of 150.1 kW has 79 dB(A) in phase 2
dossier: ../../../dossiers/truck.yaml
with: {phase: 2, vehicle: {rated_power_kw: 150.1}}
expect: {r51-03: {results: {limit: 79}}}
---
name: An N3 of 150.1 kW has 77 dB(A) in phase 3
dossier: ../../../dossiers/truck.yaml
with: {phase: 3, vehicle: {rated_power_kw: 150.1}}
expect: {r51-03: {results: {limit: 77}}}
---
name: An N3 of 250 kW has 79 dB(A) in phase 2
dossier: ../../../dossiers/truck.yaml
with: {phase: 2, vehicle: {rated_power_kw: 250}}
expect: {r51-03: {results: {limit: 79}}}
---
name: An N3 of 250.1 kW has 82 dB(A) in phase 1
dossier: ../../../dossiers/truck.yaml
with: {phase: 1, vehicle: {rated_power_kw: 250.1}}
expect: {r51-03: {results: {limit: 82}}}
---
name: An N3 of 250.1 kW has 81 dB(A) in phase 2
dossier: ../../../dossiers/truck.yaml
with: {phase: 2, vehicle: {rated_power_kw: 250.1}}
expect: {r51-03: {results: {limit: 81}}}
---
name: An N3 of 250.1 kW has 79 dB(A) in phase 3
dossier: ../../../dossiers/truck.yaml
with: {phase: 3, vehicle: {rated_power_kw: 250.1}}
expect: {r51-03: {results: {limit: 79}}}
---
name: A low four-seater of PMR 200 is an ordinary fast car
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {rated_power_kw: 280, seats: 4, r_point_height_mm: 449}}
expect: {r51-03: {results: {limit: 73}}}
---
name: A five-seater is an ordinary fast car
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {rated_power_kw: 280.2, seats: 5, r_point_height_mm: 449}}
expect: {r51-03: {results: {limit: 73}}}
---
name: An R-point at 450 mm is not low enough
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {rated_power_kw: 280.2, seats: 4, r_point_height_mm: 450}}
expect: {r51-03: {results: {limit: 73}}}
---
name: A fast car that does not state its seats claims no relief
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {rated_power_kw: 280.2, seats: null, r_point_height_mm: 449}}
expect: {r51-03: {results: {limit: 73}}}
