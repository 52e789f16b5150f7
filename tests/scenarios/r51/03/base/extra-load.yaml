name: The rear axle's own load counts towards its 75 %
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {rated_power_kw: 400}, pass_by: {test_mass_kg: 13575}}
expect:
  r51-asep-2011: {verdict: invalid_test, results: {m_xload: 9000}}
  r51-03: {verdict: compliant, results: {m_xload: 6500}}
---
name: A rear axle that is already at 75 % takes no load
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {max_rear_axle_kg: 3000}, pass_by: {test_mass_kg: 7075}}
expect: {r51-03: {verdict: compliant, results: {m_xload: 0}}}
