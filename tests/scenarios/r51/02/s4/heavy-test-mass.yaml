name: A truck is loaded to 50 kg for each kW
dossier: ../../../dossiers/truck.yaml
expect:
  r51-02-s4: {verdict: incomplete, results: {m_target: 10000, m_xload: 2925, L_final: 76}}
  r51-asep-2011: {verdict: compliant, results: {result: 76, limit: 79}}
---
name: A test mass of 9500 kg is within 5 % of the target
dossier: ../../../dossiers/truck.yaml
with: {pass_by: {test_mass_kg: 9500}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A test mass of 9499 kg is not within 5 % of the target
dossier: ../../../dossiers/truck.yaml
with: {pass_by: {test_mass_kg: 9499}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A test mass of 10500 kg is within 5 % of the target
dossier: ../../../dossiers/truck.yaml
with: {pass_by: {test_mass_kg: 10500}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A test mass of 10501 kg is not within 5 % of the target
dossier: ../../../dossiers/truck.yaml
with: {pass_by: {test_mass_kg: 10501}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: The extra load is limited to 75 % of the rear axle's maximum
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {rated_power_kw: 400}, pass_by: {test_mass_kg: 16075}}
expect: {r51-asep-2011: {verdict: compliant, results: {m_target: 20000, m_xload: 9000}}}
---
name: A truck that is heavier than its target takes no load
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {rated_power_kw: 120}, pass_by: {test_mass_kg: 7075}}
expect:
  r51-asep-2011: {verdict: compliant, results: {m_target: 6000, m_xload: 0}}
  r51-03: {verdict: compliant, results: {m_target: 6000, m_xload: 0}}
---
name: A load that is not over the rear axle may bring the truck to its axles and extra load
# 4,500 + 2,500 + 2,925 = 9,925 kg.
dossier: ../../../dossiers/truck.yaml
with: {pass_by: {load_over_rear_axle: false, test_mass_kg: 9925}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A load that is not over the rear axle may not exceed that
dossier: ../../../dossiers/truck.yaml
with: {pass_by: {load_over_rear_axle: false, test_mass_kg: 9926}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A truck with three axles is tested at the mass of the one with two
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {axles: 3, unladen_mass_kg: 9000, two_axle_test_mass_kg: 10000}}
expect:
  r51-asep-2011: {verdict: compliant, results: {m_xload: 925}}
  r51-03-s3: {verdict: compliant, results: {m_xload: 925}}
---
name: A truck with three axles that is heavier than that takes no load
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {axles: 3, unladen_mass_kg: 11000, two_axle_test_mass_kg: 10000}, pass_by: {test_mass_kg: 11075}}
expect:
  r51-asep-2011: {verdict: compliant, results: {m_xload: 0}}
  r51-03-s3: {verdict: compliant, results: {m_xload: 0}}
---
name: A truck with three axles needs its unladen mass
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {axles: 3, two_axle_test_mass_kg: 10000}}
expect:
  r51-asep-2011: {verdict: incomplete, says: [unladen_mass_kg]}
  r51-03-s3: {verdict: incomplete, says: [unladen_mass_kg]}
---
name: A truck needs its axle loads
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {unladen_rear_axle_kg: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [unladen_rear_axle_kg]}
  r51-03-s3: {verdict: incomplete, results: {result: null}, says: [unladen_rear_axle_kg]}
---
name: A truck needs its test mass
dossier: ../../../dossiers/truck.yaml
with: {pass_by: {test_mass_kg: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [test_mass_kg]}
  r51-03-s3: {verdict: incomplete, results: {result: null}, says: [test_mass_kg]}
---
name: Before any run, the report gives the load and the engine speeds
dossier: ../../../dossiers/truck.yaml
with: {pass_by: {runs: []}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {m_xload: 2925}, says: ["1700", "1780"]}
  r51-03-s8: {verdict: incomplete, results: {m_xload: 2925}, says: ["1700", "1780"]}
---
name: A bus of 11400 kg is within 5 % of its mass in running order
dossier: ../../../dossiers/bus.yaml
with: {pass_by: {test_mass_kg: 11400}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A bus of 11399 kg is not within 5 % of its mass in running order
dossier: ../../../dossiers/bus.yaml
with: {pass_by: {test_mass_kg: 11399}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A bus of 12600 kg is within 5 % of its mass in running order
dossier: ../../../dossiers/bus.yaml
with: {pass_by: {test_mass_kg: 12600}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A bus of 12601 kg is not within 5 % of its mass in running order
dossier: ../../../dossiers/bus.yaml
with: {pass_by: {test_mass_kg: 12601}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A bus is tested without its crew member
dossier: ../../../dossiers/bus.yaml
with: {vehicle: {crew_mass_kg: 75}, pass_by: {test_mass_kg: 11330}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s2: {verdict: compliant}
---
name: A bus needs its mass in running order
dossier: ../../../dossiers/bus.yaml
with: {vehicle: {mass_in_running_order_kg: null}}
expect:
  r51-asep-2011: {verdict: incomplete, says: [mass_in_running_order_kg]}
  r51-03-s3: {verdict: incomplete, says: [mass_in_running_order_kg]}
