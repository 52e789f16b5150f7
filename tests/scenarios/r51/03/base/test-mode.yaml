name: The mode nearest to a_wot_ref serves
dossier: ../../../dossiers/car.yaml
with:
  preparation: {mode_nearest_reference: true}
expect:
  r51-03: {verdict: compliant}
---
name: Another does not
dossier: ../../../dossiers/car.yaml
with:
  preparation: {mode_nearest_reference: false}
expect:
  r51-03: {verdict: invalid_test, says: [mode_nearest_reference]}
