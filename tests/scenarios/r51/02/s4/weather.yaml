name: Air of 5 degrees is warm enough
dossier: ../../../dossiers/car.yaml
with: {conditions: {air_temperature_c: 5}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: Air of 4.9 degrees is too cold
dossier: ../../../dossiers/car.yaml
with: {conditions: {air_temperature_c: 4.9}}
expect:
  r51-02-s4: {verdict: invalid_test, results: {result: null}}
  r51-asep-2011: {verdict: invalid_test, results: {result: null}}
---
name: Air of 40 degrees is cool enough
dossier: ../../../dossiers/car.yaml
with: {conditions: {air_temperature_c: 40}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s6: {verdict: compliant}
---
name: Air of 40.1 degrees is too hot
dossier: ../../../dossiers/car.yaml
with: {conditions: {air_temperature_c: 40.1}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: Wind of 5 m/s is allowed
dossier: ../../../dossiers/car.yaml
with: {conditions: {wind_speed_ms: 5}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: Wind of 5.1 m/s spoils the test
dossier: ../../../dossiers/car.yaml
with: {conditions: {wind_speed_ms: 5.1}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: The calibration may drift by 0.5 dB
dossier: ../../../dossiers/car.yaml
with: {conditions: {calibration_drift_db: 0.5}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: The calibration may drift by 0.5 dB downwards
dossier: ../../../dossiers/car.yaml
with: {conditions: {calibration_drift_db: -0.5}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A drift of 0.51 dB spoils the test
dossier: ../../../dossiers/car.yaml
with: {conditions: {calibration_drift_db: 0.51}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A drift of 0.51 dB downwards spoils the test
dossier: ../../../dossiers/car.yaml
with: {conditions: {calibration_drift_db: -0.51}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A loud car in a spoilt test has not failed
dossier: ../../../dossiers/car.yaml
with: {phase: 3, conditions: {wind_speed_ms: 7}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: Unstated conditions change no verdict
dossier: ../../../dossiers/car.yaml
with: {conditions: null}
expect:
  r51-asep-2011: {verdict: compliant, results: {L_urban: 69.9}}
  r51-03-s6: {verdict: compliant, results: {L_urban: 69.9}}
