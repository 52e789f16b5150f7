name: An M1 derived from an N1 takes the heavier N1 row
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {derived_from_n1: true, max_laden_mass_kg: 2501, r_point_height_mm: 851}}
expect: {r51-03: {results: {limit: 73}}}
---
name: At 2500 kg it does not
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {derived_from_n1: true, max_laden_mass_kg: 2500, r_point_height_mm: 851}}
expect: {r51-03: {results: {limit: 70}}}
---
name: With an R-point at 850 mm it does not
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {derived_from_n1: true, max_laden_mass_kg: 2501, r_point_height_mm: 850}}
expect: {r51-03: {results: {limit: 70}}}
---
name: A tall, heavy M1 of its own design does not
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {derived_from_n1: false, max_laden_mass_kg: 2501, r_point_height_mm: 851}}
expect: {r51-03: {results: {limit: 70}}}
---
name: An off-road M1 above 2000 kg gains 1 dB
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {off_road: true, max_laden_mass_kg: 2001}}
expect: {r51-03: {results: {limit: 71}}}
---
name: An off-road M1 of 2000 kg gains nothing
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {off_road: true, max_laden_mass_kg: 2000}}
expect: {r51-03: {results: {limit: 70}}}
---
name: An off-road N1 gains 1 dB at any mass
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {category: N1, off_road: true}}
expect: {r51-03: {results: {limit: 72}}}
---
name: An off-road M2 gains 1 dB
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {category: M2, off_road: true}}
expect: {r51-03: {results: {limit: 71}}}
---
name: An off-road N2 gains 1 dB
dossier: ../../../dossiers/truck.yaml
with: {phase: 2, vehicle: {category: N2, off_road: true}}
expect: {r51-03: {results: {limit: 77}}}
---
name: An off-road N3 gains 2 dB
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {off_road: true}}
expect: {r51-03: {results: {limit: 81}}}
---
name: An off-road M3 gains 2 dB
dossier: ../../../dossiers/bus.yaml
with: {vehicle: {off_road: true}}
expect: {r51-03: {results: {limit: 79}}}
---
name: An armoured vehicle gains 2 dB
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {armoured: true}}
expect: {r51-03: {results: {limit: 81}}}
---
name: A wheelchair-accessible M1 gains 2 dB
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {wheelchair_accessible: true}}
expect: {r51-03: {results: {limit: 72}}}
---
name: A wheelchair-accessible bus gains nothing
dossier: ../../../dossiers/bus.yaml
with: {vehicle: {wheelchair_accessible: true}}
expect: {r51-03: {results: {limit: 77}}}
---
name: Armour and wheelchair access are one paragraph, and count once
dossier: ../../../dossiers/electric-car.yaml
with: {vehicle: {armoured: true, wheelchair_accessible: true}}
expect: {r51-03: {results: {limit: 72}}}
---
name: Different paragraphs add up
# 73 + 1 + 2
dossier: ../../../dossiers/electric-car.yaml
with:
  vehicle: {derived_from_n1: true, max_laden_mass_kg: 2501, r_point_height_mm: 851, off_road: true, armoured: true}
expect: {r51-03: {results: {limit: 76}}}
---
name: A petrol M3 gains 2 dB
dossier: ../../../dossiers/bus.yaml
with: {vehicle: {propulsion: petrol}}
expect: {r51-03: {results: {limit: 79}}}
---
name: A hybrid M3 gains nothing
dossier: ../../../dossiers/bus.yaml
with: {vehicle: {propulsion: hybrid}}
expect: {r51-03: {results: {limit: 77}}}
---
name: A petrol N3 gains nothing
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {propulsion: petrol}}
expect: {r51-03: {results: {limit: 79}}}
---
name: A small cab-over N1 takes the heavier N1 row
dossier: ../../../dossiers/electric-car.yaml
with:
  vehicle:
    category: N1
    rated_power_kw: 87.5
    max_laden_mass_kg: 2500
    engine_capacity_cm3: 660
    r_point_to_front_axle_mm: 1099
expect: {r51-03: {results: {limit: 73}}}
---
name: With 661 cm3 it does not
dossier: ../../../dossiers/electric-car.yaml
with:
  vehicle:
    category: N1
    rated_power_kw: 87.5
    max_laden_mass_kg: 2500
    engine_capacity_cm3: 661
    r_point_to_front_axle_mm: 1099
expect: {r51-03: {results: {limit: 71}}}
---
name: Above 35 kW a laden tonne it does not
dossier: ../../../dossiers/electric-car.yaml
with:
  vehicle:
    category: N1
    rated_power_kw: 87.6
    max_laden_mass_kg: 2500
    engine_capacity_cm3: 660
    r_point_to_front_axle_mm: 1099
expect: {r51-03: {results: {limit: 71}}}
---
name: With the R-point 1100 mm from the front axle it does not
dossier: ../../../dossiers/electric-car.yaml
with:
  vehicle:
    category: N1
    rated_power_kw: 87.5
    max_laden_mass_kg: 2500
    engine_capacity_cm3: 660
    r_point_to_front_axle_mm: 1100
expect: {r51-03: {results: {limit: 71}}}
