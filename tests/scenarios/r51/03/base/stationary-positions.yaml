name: A low outlet, with the microphone at its lower bounds
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, height_m: 0.1, microphone_distance_m: 0.49, microphone_height_m: 0.2, microphone_angle_deg: 40}]}}
expect: {r51-03: {verdict: compliant}}
---
name: An outlet with the microphone at its upper bounds
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, height_m: 0.3, microphone_distance_m: 0.51, microphone_height_m: 0.31, microphone_angle_deg: 50}]}}
expect: {r51-03: {verdict: compliant}}
---
name: A microphone beyond those bounds
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, height_m: 0.3, microphone_distance_m: 0.52, microphone_height_m: 0.315, microphone_angle_deg: 51}]}}
expect: {r51-03: {verdict: invalid_test, says: ["0.49 to 0.51", "40 to 50", "0.315, but must be 0.3."]}}
---
name: A microphone below 0.2 m
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, height_m: 0.1, microphone_distance_m: 0.5, microphone_height_m: 0.18, microphone_angle_deg: 45}]}}
expect: {r51-03: {verdict: invalid_test, says: ["must be at least 0.2", "0.18, but must be 0.2."]}}
---
name: A stack at the vehicle's side
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.49, microphone_clearance_m: 0.2, microphone_height_m: 3.01}]}}
expect: {r51-03: {verdict: compliant}}
---
name: A stack at 0.51 m needs no exact clearance
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.51, microphone_clearance_m: 0.4, microphone_height_m: 3}]}}
expect: {r51-03: {verdict: compliant}}
---
name: A microphone too near the stack and the side, and not level
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.48, microphone_clearance_m: 0.19, microphone_height_m: 3.015}]}}
expect: {r51-03: {verdict: invalid_test, says: ["at least 0.49", "at least 0.2", "3.015, but must be 3."]}}
---
name: A stack far inboard is measured 0.2 m from the side
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.8, microphone_clearance_m: 0.21, microphone_height_m: 3}]}}
expect: {r51-03: {verdict: compliant}, r51-asep-2011: {verdict: invalid_test}}
---
name: It is not measured from further out
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.515, microphone_clearance_m: 0.215, microphone_height_m: 3}]}}
expect: {r51-03: {verdict: invalid_test, says: ["must be 0.2 m from the side"]}}
---
name: A greater distance has to be shown to be needed
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.8, microphone_height_m: 3}]}}
expect: {r51-03: {verdict: incomplete, says: ["microphone_clearance_m of outlet rear"]}}
---
name: Outlets 0.3 m apart share a position
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, height_m: 0.3, microphone_distance_m: 0.5, microphone_height_m: 0.3, microphone_angle_deg: 45}, {name: twin, measured_with: rear, spacing_m: 0.3, same_silencer: true}]}}
expect: {r51-03: {verdict: compliant}}
---
name: Outlets 0.31 m apart do not
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, height_m: 0.3, microphone_distance_m: 0.5, microphone_height_m: 0.3, microphone_angle_deg: 45}, {name: twin, measured_with: rear, spacing_m: 0.31, same_silencer: true}]}}
expect: {r51-03: {verdict: invalid_test}}
---
name: An outlet of its own needs readings
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, height_m: 0.3, microphone_distance_m: 0.5, microphone_height_m: 0.3, microphone_angle_deg: 45}, {name: side}]}}
expect: {r51-03: {verdict: incomplete, says: ["names outlet side"]}}
---
name: Under the body, the microphone is 0.2 m high
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: under_body, height_m: 0.3, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 0.21}]}}
expect: {r51-03-s5: {verdict: compliant}}
---
name: Under the body, a microphone beyond its bounds
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: under_body, height_m: 0.3, microphone_distance_m: 0.49, microphone_clearance_m: 0.19, microphone_height_m: 0.22}]}}
expect: {r51-03-s5: {verdict: invalid_test, says: ["at least 0.5", "at least 0.2", "0.19 to 0.21"]}}
---
name: No stationary test is owed where the engine cannot run at rest
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {stationary: null, vehicle: {engine_runs_at_rest: false}}
expect: {r51-03-s3: {verdict: compliant, says: ["cannot run at rest"]}}
---
name: One is owed where it can
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {stationary: null, vehicle: {engine_runs_at_rest: true}}
expect: {r51-03-s3: {verdict: incomplete, says: ["needs the stationary test"]}}
