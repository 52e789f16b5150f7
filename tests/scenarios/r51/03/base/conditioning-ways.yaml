name: Each way serves at its bounds
dossier: ../../../dossiers/car.yaml
with:
  silencer: {road: {distance_km: 10000, urban_percent: 70, alternations: 2, breaks: 10, break_h: 3}}
expect:
  r51-03: {verdict: compliant}
---
name: So does the bench
dossier: ../../../dossiers/car.yaml
with:
  silencer: {bench: {periods: 6, period_h: 6, break_h: 12, sequence_followed: true, cooled_as_allowed: true}}
expect:
  r51-03: {verdict: compliant}
---
name: So does pulsation
dossier: ../../../dossiers/car.yaml
with:
  silencer: {pulsation: {cycles: 2500, opening_kpa: 35, gauge_distance_mm: 100, closing_percent: 10, engine_speed_percent: 75, power_percent: 50, drains_closed: true, duration_h: 48}}
expect:
  r51-03: {verdict: compliant}
---
name: What is not stated is not demanded
dossier: ../../../dossiers/complete-car.yaml
complete: true
with:
  silencer: {pulsation: {opening_kpa: 40}}
expect:
  r51-03: {verdict: compliant}
---
name: Too little on the road spoils the test
dossier: ../../../dossiers/car.yaml
with:
  silencer: {road: {distance_km: 9999, urban_percent: 70.1, alternations: 1, breaks: 9, break_h: 2.9}}
expect:
  r51-03:
    verdict: invalid_test
    says: ['distance_km is 9999', 'urban_percent is 70.1', 'alternations is 1', 'breaks is 9', 'break_h is 2.9']
---
name: Too little on the bench spoils the test
dossier: ../../../dossiers/car.yaml
with:
  silencer: {bench: {periods: 5, period_h: 5.9, break_h: 11.9, sequence_followed: false, cooled_as_allowed: false}}
expect:
  r51-03:
    verdict: invalid_test
    says: ['periods is 5', 'period_h is 5.9', 'break_h is 11.9', 'sequence_followed is false', 'cooled_as_allowed is false']
---
name: Pulsation off its figures spoils the test
dossier: ../../../dossiers/car.yaml
with:
  silencer: {pulsation: {cycles: 2499, opening_kpa: 34.9, gauge_distance_mm: 99, closing_percent: 10.1, engine_speed_percent: 76, power_percent: 51, drains_closed: false, duration_h: 48.1}}
expect:
  r51-03:
    verdict: invalid_test
    says: ['cycles is 2499', 'opening_kpa is 34.9', 'gauge_distance_mm is 99', 'closing_percent is 10.1', 'engine_speed_percent is 76', 'power_percent is 51', 'drains_closed is false', 'duration_h is 48.1']
---
name: A valve that opens too late spoils the test
dossier: ../../../dossiers/car.yaml
with:
  silencer: {pulsation: {opening_kpa: 40.1}}
expect:
  r51-03: {verdict: invalid_test, says: ['opening_kpa is 40.1']}
