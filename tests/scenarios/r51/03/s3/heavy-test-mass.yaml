name: A bus of 10800 kg is within 0.9 to 1.1 times its mass in running order
dossier: ../../../dossiers/bus.yaml
with: {pass_by: {test_mass_kg: 10800}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: compliant}
---
name: A bus of 10790 kg is outside 0.9 to 1.1 times its mass in running order
dossier: ../../../dossiers/bus.yaml
with: {pass_by: {test_mass_kg: 10790}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: invalid_test}
---
name: A bus of 13200 kg is within 0.9 to 1.1 times its mass in running order
dossier: ../../../dossiers/bus.yaml
with: {pass_by: {test_mass_kg: 13200}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: compliant}
---
name: A bus of 13210 kg is outside 0.9 to 1.1 times its mass in running order
dossier: ../../../dossiers/bus.yaml
with: {pass_by: {test_mass_kg: 13210}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: invalid_test}
---
name: A bus may be loaded like a truck
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {category: M3}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: compliant, results: {m_xload: 2925}}
---
name: A bus that meets neither way is invalid
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {category: M3}, pass_by: {test_mass_kg: 8500}}
expect: {r51-03-s3: {verdict: invalid_test}}
---
name: A bus with axle loads may still be tested in running order
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {category: M3}, pass_by: {test_mass_kg: 7100}}
expect: {r51-03-s3: {verdict: compliant}}
---
name: A chassis is tested with a load that stands for its body
dossier: ../../../dossiers/bus.yaml
with: {vehicle: {mass_in_running_order_kg: null, chassis_mass_kg: 7000, body_load_kg: 5000}}
expect: {r51-03-s3: {verdict: compliant}}
---
name: Chassis and load are taken together at 10 kg
# 12,004 kg is 12,000, and 0.9 times that is 10,800.
dossier: ../../../dossiers/bus.yaml
with:
  vehicle: {mass_in_running_order_kg: null, chassis_mass_kg: 7004, body_load_kg: 5000}
  pass_by: {test_mass_kg: 10800}
expect: {r51-03-s3: {verdict: compliant}}
---
name: A chassis without that load on board is too light
dossier: ../../../dossiers/bus.yaml
with:
  vehicle: {mass_in_running_order_kg: null, chassis_mass_kg: 7000, body_load_kg: 5000}
  pass_by: {test_mass_kg: 7000}
expect: {r51-03-s3: {verdict: invalid_test}}
---
name: A family with no two-axle vehicle takes a virtual one
# The virtual vehicle reaches 10,000 kg, and 10,000 - 75 - 9,000 = 925.
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {axles: 3, unladen_mass_kg: 9000}}
expect:
  r51-03-s2: {verdict: incomplete}
  r51-03-s3: {verdict: compliant, results: {m_target: 10000, m_xload: 925}}
---
name: The virtual vehicle's rear axle limits its mass
# 0.75 * 12,000 + 75 + 4,500 = 13,575 kg, less 75 and 9,000.
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {rated_power_kw: 400, axles: 3, unladen_mass_kg: 9000}, pass_by: {test_mass_kg: 13575}}
expect: {r51-03-s3: {verdict: compliant, results: {m_xload: 4500}}}
---
name: A truck heavier than the virtual vehicle takes no load
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {axles: 4, unladen_mass_kg: 11000}, pass_by: {test_mass_kg: 11075}}
expect: {r51-03-s3: {verdict: compliant, results: {m_xload: 0}}}
---
name: Parallel power sources add up in a truck's target and limit
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {propulsion: hybrid, rated_power_kw: 150, parallel_power_kw: [50]}}
expect:
  r51-03-s2: {results: {m_target: 7500, limit: 77}}
  r51-03-s3: {verdict: compliant, results: {m_target: 10000, limit: 79}}
