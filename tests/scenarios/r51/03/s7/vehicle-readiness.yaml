name: Conditions at their bounds are kept
dossier: ../../../dossiers/car.yaml
with:
  conditions: {surface_temperature_c: 60}
  preparation: {battery_ready: true, tyres_run_in: true, tyre_warm_up_s: 600, normal_ride_height: true}
expect:
  r51-03-s7: {verdict: compliant}
---
name: The batteries have to be ready
dossier: ../../../dossiers/car.yaml
with:
  preparation: {battery_ready: false}
expect:
  r51-03-s7: {verdict: invalid_test, says: [battery_ready]}
  r51-03-s6: {verdict: compliant}
---
name: The tyres have to be run in
dossier: ../../../dossiers/car.yaml
with:
  preparation: {tyres_run_in: false}
expect:
  r51-03-s7: {verdict: invalid_test, says: [tyres_run_in]}
  r51-03-s6: {verdict: compliant}
---
name: They are warmed up for ten minutes
dossier: ../../../dossiers/car.yaml
with:
  preparation: {tyre_warm_up_s: 599}
expect:
  r51-03-s7: {verdict: invalid_test, says: [tyre_warm_up_s]}
  r51-03-s6: {verdict: compliant}
---
name: The ride height has to be normal
dossier: ../../../dossiers/car.yaml
with:
  preparation: {normal_ride_height: false}
expect:
  r51-03-s7: {verdict: invalid_test, says: [normal_ride_height]}
  r51-03-s6: {verdict: compliant}
---
name: A surface of 5 degrees serves
dossier: ../../../dossiers/car.yaml
with:
  conditions: {surface_temperature_c: 5}
expect:
  r51-03-s7: {verdict: compliant}
---
name: One of 4.9 does not
dossier: ../../../dossiers/car.yaml
with:
  conditions: {surface_temperature_c: 4.9}
expect:
  r51-03-s7: {verdict: invalid_test, says: ['4.9']}
---
name: One of 60.1 does not
dossier: ../../../dossiers/car.yaml
with:
  conditions: {surface_temperature_c: 60.1}
expect:
  r51-03-s7: {verdict: invalid_test, says: ['60.1']}
---
name: A cold one serves on request
dossier: ../../../dossiers/car.yaml
with:
  conditions: {surface_temperature_c: 4.9, cold_test_requested: true}
expect:
  r51-03-s7: {verdict: compliant}
