name: A light M2 with no crew is tested within 5 % of its mass
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: M2, max_laden_mass_kg: 3000}
  pass_by:
    test_mass_kg: 1329
expect:
  r51-asep-2011: {verdict: invalid_test, says: ["from 1330 to 1470"], does_not_say: ["is allowed:"]}
---
name: A load off the rear axle may reach the unladen mass and the extra load
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    test_mass_kg: 9925
    load_over_rear_axle: false
expect:
  r51-asep-2011: {findings: {off-centre-load: none}}
---
name: Two axles go by their own loads, whatever else is stated
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {axles: 2, two_axle_test_mass_kg: 9000, unladen_mass_kg: 7200}
expect:
  r51-asep-2011: {results: {m_xload: 2925}}
---
name: Two axles need their loads, and no two-axle mass
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {axles: 2, unladen_rear_axle_kg: null}
expect:
  r51-asep-2011: {says: ["without the vehicle's unladen_rear_axle_kg"], does_not_say: [two_axle_test_mass_kg]}
