name: A test mass of 1260 kg is within 0.9 to 1.2 times 1400 kg
dossier: ../../../dossiers/car.yaml
with: {pass_by: {test_mass_kg: 1260}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: compliant}
---
name: A test mass of 1250 kg is outside 0.9 to 1.2 times 1400 kg
dossier: ../../../dossiers/car.yaml
with: {pass_by: {test_mass_kg: 1250}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: invalid_test}
---
name: A test mass of 1680 kg is within 0.9 to 1.2 times 1400 kg
dossier: ../../../dossiers/car.yaml
with: {pass_by: {test_mass_kg: 1680}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: compliant}
---
name: A test mass of 1690 kg is outside 0.9 to 1.2 times 1400 kg
dossier: ../../../dossiers/car.yaml
with: {pass_by: {test_mass_kg: 1690}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: invalid_test}
---
name: Parallel power sources add up
dossier: ../../../dossiers/car.yaml
with: {vehicle: {propulsion: hybrid, rated_power_kw: 100, parallel_power_kw: [25, 15]}}
expect:
  r51-03-s2: {results: {PMR: 71.4}}
  r51-03-s3: {verdict: compliant, results: {PMR: 100}}
