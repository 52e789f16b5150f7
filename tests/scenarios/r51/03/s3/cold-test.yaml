name: A cold test counts if the manufacturer asked for it
dossier: ../../../dossiers/car.yaml
with: {conditions: {air_temperature_c: -3, cold_test_requested: true}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: compliant}
---
name: A cold test that nobody asked for is invalid
dossier: ../../../dossiers/car.yaml
with: {conditions: {air_temperature_c: 4.9, cold_test_requested: false}}
expect: {r51-03-s3: {verdict: invalid_test}}
---
name: Air of 5 degrees needs no request
dossier: ../../../dossiers/car.yaml
with: {conditions: {air_temperature_c: 5}}
expect: {r51-03-s3: {verdict: compliant}}
---
name: The request does not cover heat
dossier: ../../../dossiers/car.yaml
with: {conditions: {air_temperature_c: 40.1, cold_test_requested: true}}
expect: {r51-03-s3: {verdict: invalid_test}}
