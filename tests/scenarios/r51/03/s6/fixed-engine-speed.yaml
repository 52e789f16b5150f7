name: An engine is measured at its fixed speed, below the target
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {fixed_engine_speed_rpm: 2000, readings: [&a {outlet: rear, engine_speed_rpm: 2000, level_db: 70}, *a, *a]}}
expect: {r51-03-s5: {verdict: invalid_test}, r51-03-s6: {verdict: compliant, results: {n_stationary: 2000, L_stationary: 70}}}
---
name: Or above it
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {fixed_engine_speed_rpm: 4200, readings: [&a {outlet: rear, engine_speed_rpm: 4200, level_db: 70}, *a, *a]}}
expect: {r51-03-s6: {verdict: compliant, results: {n_stationary: 4200}}}
---
name: Readings at the usual target then do not count
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {fixed_engine_speed_rpm: 2000, readings: [&a {outlet: rear, engine_speed_rpm: 3750, level_db: 70}, *a, *a]}}
expect: {r51-03-s6: {verdict: invalid_test}}
