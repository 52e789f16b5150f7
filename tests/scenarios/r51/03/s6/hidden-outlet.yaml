name: Case 1, with the microphone level with the outlet
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: under_body, height_m: 0.3, microphone_distance_m: 0.51, microphone_clearance_m: 0.4, microphone_height_m: 0.31}]}}
expect: {r51-03-s5: {verdict: invalid_test}, r51-03-s6: {verdict: compliant}}
---
name: Case 1 at its lower bounds, for a low outlet
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: under_body, height_m: 0.1, microphone_distance_m: 0.49, microphone_clearance_m: 0.2, microphone_height_m: 0.2}]}}
expect: {r51-03-s6: {verdict: compliant}}
---
name: Case 1 below them
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: under_body, height_m: 0.1, microphone_distance_m: 0.48, microphone_clearance_m: 0.19, microphone_height_m: 0.18}]}}
expect: {r51-03-s6: {verdict: invalid_test, says: ["at least 0.49", "clearance_m is 0.19, but must be at least 0.2", "0.18, but must be at least 0.2", "0.18, but must be 0.2."]}}
---
name: A microphone that is not level
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: under_body, height_m: 0.3, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 0.315}]}}
expect: {r51-03-s6: {verdict: invalid_test}}
---
name: Case 2, at 0.2 m from the side
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: under_body, height_m: 0.3, microphone_distance_m: 0.9, microphone_clearance_m: 0.21, microphone_height_m: 0.3}]}}
expect: {r51-03-s6: {verdict: compliant}}
---
name: Neither case
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: under_body, height_m: 0.3, microphone_distance_m: 0.515, microphone_clearance_m: 0.215, microphone_height_m: 0.3}]}}
expect: {r51-03-s6: {verdict: invalid_test}}
---
name: Case 2 has to be shown
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {outlets: [{name: rear, layout: under_body, height_m: 0.3, microphone_distance_m: 0.9, microphone_height_m: 0.3}]}}
expect: {r51-03-s6: {verdict: incomplete}}
