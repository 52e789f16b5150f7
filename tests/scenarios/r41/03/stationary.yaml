# Annex 3, 2. The rated speed is 8,000 rpm, so the target is 4,000, within 120.
---
name: a rated speed of 5000 gives 3750
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {rated_speed_rpm: 5000}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 3000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 3000, n_bb: 5000, left: 75, right: 75}
  stationary:
    readings:
      - {engine_speed_rpm: 3750, level_db: 85}
      - {engine_speed_rpm: 3750, level_db: 85}
      - {engine_speed_rpm: 3750, level_db: 85}
expect:
  r41-03:
    verdict: compliant
    results: {n_stationary: 3750, L_stationary: 85}
    says: ["at 3750 rpm"]
---
name: a rated speed of 5001 gives 2501
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {rated_speed_rpm: 5001}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 3000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 3000, n_bb: 5000, left: 75, right: 75}
  stationary:
    readings:
      - {engine_speed_rpm: 2501, level_db: 85}
      - {engine_speed_rpm: 2501, level_db: 85}
      - {engine_speed_rpm: 2501, level_db: 85}
expect:
  r41-03:
    verdict: compliant
    results: {n_stationary: 2501, L_stationary: 85}
    says: ["at 2501 rpm"]
---
name: the speed to hold is given at a whole rpm
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {rated_speed_rpm: 8001}
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
expect:
  r41-03:
    verdict: incomplete
    says: ["Hold the engine at 4001 rpm"]
---
name: the highest of three rounded readings
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 84.5}
      - {engine_speed_rpm: 4000, level_db: 87.4}
      - {engine_speed_rpm: 4000, level_db: 86}
expect:
  r41-03:
    verdict: compliant
    results: {L_stationary: 87}
---
name: 84.4 and 86.5 are 3 dB apart once rounded
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 84.4}
      - {engine_speed_rpm: 4000, level_db: 86.5}
      - {engine_speed_rpm: 4000, level_db: 86}
expect:
  r41-03:
    verdict: invalid_test
    results: {L_stationary: null}
    says: ["no three consecutive"]
---
name: the first three that agree
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 90}
      - {engine_speed_rpm: 4000, level_db: 84}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 86}
expect:
  r41-03:
    verdict: compliant
    results: {L_stationary: 85}
---
name: the loudest outlet
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {outlet: left, engine_speed_rpm: 4000, level_db: 85}
      - {outlet: left, engine_speed_rpm: 4000, level_db: 85}
      - {outlet: left, engine_speed_rpm: 4000, level_db: 85}
      - {outlet: right, engine_speed_rpm: 4000, level_db: 88}
      - {outlet: right, engine_speed_rpm: 4000, level_db: 88}
      - {outlet: right, engine_speed_rpm: 4000, level_db: 88}
expect:
  r41-03:
    verdict: compliant
    results: {L_stationary: 88}
---
name: a reading at 3879 rpm
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 3879, level_db: 85}
expect:
  r41-03:
    verdict: invalid_test
---
name: a reading at 3880 rpm
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 3880, level_db: 85}
expect:
  r41-03:
    verdict: compliant
---
name: a reading at 4120 rpm
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4120, level_db: 85}
expect:
  r41-03:
    verdict: compliant
---
name: a reading at 4121 rpm
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4121, level_db: 85}
expect:
  r41-03:
    verdict: invalid_test
---
name: 10 dB above the background counts, uncorrected
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 55}
      - {engine_speed_rpm: 4000, level_db: 55}
      - {engine_speed_rpm: 4000, level_db: 55}
expect:
  r41-03:
    verdict: compliant
    results: {L_stationary: 55}
---
name: no reading counts, so there is no level
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 3000, level_db: 85}
      - {engine_speed_rpm: 3000, level_db: 85}
      - {engine_speed_rpm: 3000, level_db: 85}
expect:
  r41-03:
    verdict: invalid_test
    results: {L_stationary: null}
---
name: 9.9 dB above it does not
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 54.9}
      - {engine_speed_rpm: 4000, level_db: 54.9}
      - {engine_speed_rpm: 4000, level_db: 54.9}
expect:
  r41-03:
    verdict: invalid_test
---
name: a spoilt reading is passed over
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 86, valid: false}
      - {engine_speed_rpm: 4000, valid: false}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
expect:
  r41-03:
    verdict: compliant
    results: {L_stationary: 85}
---
name: two readings
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
expect:
  r41-03:
    verdict: incomplete
    says: ["2 of the three", "Hold the engine at 4000 rpm"]
---
name: one outlet unfinished, so no result
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {outlet: left, engine_speed_rpm: 4000, level_db: 85}
      - {outlet: left, engine_speed_rpm: 4000, level_db: 85}
      - {outlet: left, engine_speed_rpm: 4000, level_db: 85}
      - {outlet: right, engine_speed_rpm: 4000, level_db: 88}
expect:
  r41-03:
    verdict: incomplete
    results: {L_stationary: null}
---
name: no readings
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings: []
expect:
  r41-03:
    verdict: incomplete
    says: ["stationary.readings is empty"]
---
name: a reading without its level
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000}
expect:
  r41-03:
    verdict: incomplete
    says: ["reading 3 needs level_db"]
---
name: a reading without its engine speed
dossier: ../../dossiers/motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {level_db: 85}
expect:
  r41-03:
    verdict: incomplete
    says: ["reading 3 needs engine_speed_rpm"]
---
name: no rated speed
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {rated_speed_rpm: null}
  method_a: null
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
expect:
  r41-03:
    verdict: incomplete
    says: ["vehicle.rated_speed_rpm is needed"]
---
name: the stationary test alone meets no limit
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a: null
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
expect:
  r41-03:
    verdict: incomplete
    results: {L_stationary: 85}
---
name: an invalid stationary test does not hide a failure in motion
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 80}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 90}
expect:
  r41-03:
    verdict: non_compliant
---
name: microphone_distance_m of 0.489
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.489, microphone_angle_deg: 45, microphone_height_m: 0.35}
expect:
  r41-03:
    verdict: invalid_test
---
name: microphone_distance_m of 0.49
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.49, microphone_angle_deg: 45, microphone_height_m: 0.35}
expect:
  r41-03:
    verdict: compliant
---
name: microphone_distance_m of 0.51
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.51, microphone_angle_deg: 45, microphone_height_m: 0.35}
expect:
  r41-03:
    verdict: compliant
---
name: microphone_distance_m of 0.511
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.511, microphone_angle_deg: 45, microphone_height_m: 0.35}
expect:
  r41-03:
    verdict: invalid_test
---
name: microphone_angle_deg of 34.9
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 34.9, microphone_height_m: 0.35}
expect:
  r41-03:
    verdict: invalid_test
---
name: microphone_angle_deg of 35
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 35, microphone_height_m: 0.35}
expect:
  r41-03:
    verdict: compliant
---
name: microphone_angle_deg of 55
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 55, microphone_height_m: 0.35}
expect:
  r41-03:
    verdict: compliant
---
name: microphone_angle_deg of 55.1
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 55.1, microphone_height_m: 0.35}
expect:
  r41-03:
    verdict: invalid_test
---
name: microphone_height_m of 0.339
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.339}
expect:
  r41-03:
    verdict: invalid_test
---
name: microphone_height_m of 0.34
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.34}
expect:
  r41-03:
    verdict: compliant
---
name: microphone_height_m of 0.36
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.36}
expect:
  r41-03:
    verdict: compliant
---
name: microphone_height_m of 0.361
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.361}
expect:
  r41-03:
    verdict: invalid_test
---
name: a low outlet with the microphone at 0.199 m
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.1, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.199}
expect:
  r41-03:
    verdict: invalid_test
---
name: a low outlet with the microphone at 0.2 m
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.1, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.2}
expect:
  r41-03:
    verdict: compliant
---
name: a low outlet with the microphone at 0.21 m
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.1, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.21}
expect:
  r41-03:
    verdict: compliant
---
name: a low outlet with the microphone at 0.211 m
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.1, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.211}
expect:
  r41-03:
    verdict: invalid_test
---
name: outlets 0.3 m apart sharing a position
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.35}
      - {name: lower, measured_with: right, spacing_m: 0.3}
expect:
  r41-03:
    verdict: compliant
---
name: outlets 0.301 m apart sharing a position
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.35}
      - {name: lower, measured_with: right, spacing_m: 0.301}
expect:
  r41-03:
    verdict: invalid_test
---
name: the height to use is named
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.1, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.3}
expect:
  r41-03:
    verdict: invalid_test
    says: ["but must be 0.2."]
---
name: an outlet with no readings
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets:
      - {name: right, height_m: 0.35, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.35}
      - {name: left}
expect:
  r41-03:
    verdict: incomplete
    says: ["No stationary reading names outlet left"]
---
name: readings need not name the only outlet
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
expect:
  r41-03:
    verdict: compliant
---
name: but they must where there are two
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary:
    outlets: [{name: left}, {name: right}]
    readings:
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
      - {engine_speed_rpm: 4000, level_db: 85}
expect:
  r41-03:
    verdict: incomplete
