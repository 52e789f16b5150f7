name: A stationary test alone may measure engine speed within 2 %
dossier: ../../../dossiers/complete-car.yaml
with: {pass_by: null, instruments: {engine_speed_accuracy_percent: 2}}
expect: {r51-03: {findings: {stationary-tachometer: none}}}
---
name: A coarser instrument makes it invalid
dossier: ../../../dossiers/complete-car.yaml
with: {pass_by: null, instruments: {engine_speed_accuracy_percent: 2.1}}
expect: {r51-03: {verdict: invalid_test, findings: {stationary-tachometer: invalid}}}
