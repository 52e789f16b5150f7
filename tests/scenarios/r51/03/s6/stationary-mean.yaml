name: From Supplement 6 an outlet has the mean of its three readings, to a whole decibel
# The mean is 80.47.
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a,
      {engine_speed_rpm: 3750, level_db: 81.4}]
expect:
  r51-03-s5: {results: {L_stationary: 81.4}}
  r51-03-s6: {results: {L_stationary: 80}}
---
name: A mean of 80.5 rounds up
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a,
      {engine_speed_rpm: 3750, level_db: 81.5}]
expect: {r51-03-s6: {results: {L_stationary: 81}}}
