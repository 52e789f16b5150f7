name: A horizontal outlet at the ends of its tolerances
dossier: ../../../dossiers/car.yaml
with:
  stationary: {outlets: [{name: left, height_m: 0.1, microphone_distance_m: 0.51, microphone_angle_deg: 40, microphone_height_m: 0.21}], readings: [{engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}]}
expect:
  r51-asep-2011: {results: {L_stationary: 80}, does_not_say: ["but must be"]}
---
name: A horizontal outlet just beyond them
dossier: ../../../dossiers/car.yaml
with:
  stationary: {outlets: [{name: left, height_m: 0.1, microphone_distance_m: 0.52, microphone_angle_deg: 51, microphone_height_m: 0.22}], readings: [{engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}]}
expect:
  r51-asep-2011: {verdict: invalid_test, says: ["must be 0.49 to 0.51", "must be 40 to 50", "is 0.22, but must be 0.2."]}
---
name: A vertical outlet at the ends of its tolerances
dossier: ../../../dossiers/car.yaml
with:
  stationary: {outlets: [{name: left, layout: vertical, height_m: 3, microphone_distance_m: 0.49, microphone_clearance_m: 0.2, microphone_height_m: 3.01}], readings: [{engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}]}
expect:
  r51-asep-2011: {results: {L_stationary: 80}, does_not_say: ["but must be"]}
---
name: A vertical outlet just beyond them
dossier: ../../../dossiers/car.yaml
with:
  stationary: {outlets: [{name: left, layout: vertical, height_m: 3, microphone_distance_m: 0.48, microphone_clearance_m: 0.19, microphone_height_m: 3.02}], readings: [{engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}]}
expect:
  r51-asep-2011: {verdict: invalid_test, says: ["must be 0.49 to 0.51", "at least 0.2", "is 3.02, but must be 3."]}
---
name: An outlet under the body at the ends of its tolerances
dossier: ../../../dossiers/car.yaml
with:
  stationary: {outlets: [{name: left, layout: under_body, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 0.21}], readings: [{engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}]}
expect:
  r51-asep-2011: {results: {L_stationary: 80}, does_not_say: ["but must be"]}
---
name: An outlet under the body just beyond them
dossier: ../../../dossiers/car.yaml
with:
  stationary: {outlets: [{name: left, layout: under_body, microphone_distance_m: 0.49, microphone_clearance_m: 0.19, microphone_height_m: 0.22}], readings: [{engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}]}
expect:
  r51-asep-2011: {verdict: invalid_test, says: ["at least 0.5", "at least 0.2", "must be 0.19 to 0.21"]}
---
name: Outlets 0.31 m apart cannot share a position
dossier: ../../../dossiers/car.yaml
with:
  stationary: {outlets: [{name: left}, {name: right, measured_with: left, spacing_m: 0.31, same_silencer: true}], readings: [{engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}]}
expect:
  r51-asep-2011: {verdict: invalid_test, says: ["at most 0.3"]}
---
name: A stationary reading that rounds to 10 dB above the background counts
dossier: ../../../dossiers/car.yaml
with:
  stationary: {readings: [{engine_speed_rpm: 3750, level_db: 54.95}, {engine_speed_rpm: 3750, level_db: 54.95}, {engine_speed_rpm: 3750, level_db: 54.95}]}
expect:
  r51-asep-2011: {results: {L_stationary: 55}}
---
# 75 % of 4999 rpm is 3749.25.
name: Three stationary readings that disagree are not too few
dossier: ../../../dossiers/car.yaml
with:
  stationary: {readings: [{engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 83}, {engine_speed_rpm: 3750, level_db: 80}]}
  vehicle: {rated_speed_rpm: 4999}
expect:
  r51-asep-2011: {verdict: invalid_test, says: ["Hold the engine at 3749 rpm"], does_not_say: ["of the three readings were taken"]}
---
name: The stationary result names its engine speed in whole rpm
dossier: ../../../dossiers/car.yaml
with:
  stationary: {readings: [{engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}]}
  vehicle: {rated_speed_rpm: 4999}
expect:
  r51-asep-2011: {says: ["80 dB(A) at 3749 rpm"]}
---
name: Just above 7500 rpm the target is half the rated speed
dossier: ../../../dossiers/car.yaml
with:
  stationary: {readings: [{engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}, {engine_speed_rpm: 3750, level_db: 80}]}
  vehicle: {rated_speed_rpm: 7500.5}
expect:
  r51-asep-2011: {values: {n_target: 3750.25}}
