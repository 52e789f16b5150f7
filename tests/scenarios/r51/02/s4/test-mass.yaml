name: A test mass of 1330 kg is within 5 % of 1400 kg
dossier: ../../../dossiers/car.yaml
with: {vehicle: {rated_power_kw: 133.0}, pass_by: {test_mass_kg: 1330}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A test mass of 1329 kg is not within 5 % of 1400 kg
dossier: ../../../dossiers/car.yaml
with: {vehicle: {rated_power_kw: 132.9}, pass_by: {test_mass_kg: 1329}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A test mass of 1470 kg is within 5 % of 1400 kg
dossier: ../../../dossiers/car.yaml
with: {vehicle: {rated_power_kw: 147.0}, pass_by: {test_mass_kg: 1470}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A test mass of 1471 kg is not within 5 % of 1400 kg
dossier: ../../../dossiers/car.yaml
with: {vehicle: {rated_power_kw: 147.1}, pass_by: {test_mass_kg: 1471}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A light M2 is tested without its crew member
# 5 % below 1475 - 75 kg is 1330 kg.
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: M2, mass_in_running_order_kg: 1475, crew_mass_kg: 75}, pass_by: {test_mass_kg: 1340}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s2: {verdict: compliant}
---
name: A light M2 tested with its crew member is too heavy
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: M2, mass_in_running_order_kg: 1475, crew_mass_kg: 75}, pass_by: {test_mass_kg: 1480}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s2: {verdict: invalid_test}
---
name: Before the 03 series PMR is taken on the test mass
dossier: ../../../dossiers/car.yaml
with: {pass_by: {test_mass_kg: 1470}}
expect:
  r51-02-s4: {results: {PMR: 95.2}}
  r51-asep-2011: {results: {PMR: 95.2}}
  r51-03: {results: {PMR: 100}}
