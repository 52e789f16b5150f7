name: From Supplement 3 the driver's mass is allowed as well
dossier: ../../../dossiers/truck.yaml
with: {pass_by: {load_over_rear_axle: false}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: compliant}
---
name: A heavier truck is still invalid
dossier: ../../../dossiers/truck.yaml
with: {pass_by: {load_over_rear_axle: false, test_mass_kg: 10010}}
expect: {r51-03-s3: {verdict: invalid_test}}
