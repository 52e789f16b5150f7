name: A sloping site makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {level: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A wet track makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {dry_and_clean: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: An obstacle near a microphone makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {unobstructed: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A microphone that points elsewhere makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphones_aligned: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: Bad weather makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {conditions: {fair_weather: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A clear radius of 50 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {site: {clear_radius_m: 50}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A clear radius of 49.9 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {clear_radius_m: 49.9}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: On a smaller site, a measured deviation of 1 dB is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {site: {free_field_deviation_db: 1, clear_radius_m: 40}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: On a smaller site, a measured deviation of 1.01 dB makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {free_field_deviation_db: 1.01, clear_radius_m: 40}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A microphone distance of 7.45 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_distance_m: 7.45}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A microphone distance of 7.55 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_distance_m: 7.55}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A microphone distance of 7.449 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_distance_m: 7.449}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A microphone distance of 7.551 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_distance_m: 7.551}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A microphone height of 1.18 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_height_m: 1.18}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A microphone height of 1.22 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_height_m: 1.22}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A microphone height of 1.179 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_height_m: 1.179}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A microphone height of 1.221 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_height_m: 1.221}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A weather station height of 1.18 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {site: {weather_station_height_m: 1.18}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A weather station height of 1.22 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {site: {weather_station_height_m: 1.22}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A weather station height of 1.179 m makes the test invalid, until the 03 series
dossier: ../../../dossiers/complete-car.yaml
with: {site: {weather_station_height_m: 1.179}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: compliant}
---
name: A weather station height of 1.221 m makes the test invalid, until the 03 series
dossier: ../../../dossiers/complete-car.yaml
with: {site: {weather_station_height_m: 1.221}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: compliant}
---
name: A distance from PP' to the other lines of 10 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {site: {line_distance_m: 10}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A distance from PP' to the other lines of 9 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {line_distance_m: 9}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A distance from PP' to the other lines of 11 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {site: {line_distance_m: 11}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A background measurement of 10 s is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {conditions: {background_duration_s: 10}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A background measurement of 9.9 s makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {conditions: {background_duration_s: 9.9}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
