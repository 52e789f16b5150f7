name: The length counts to the centimetre
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {length_m: 4.354}
expect:
  r51-03: {values: {l: 4.35}}
---
name: The standard length with a mid engine is 2.5 m
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {engine_position: mid}
  pass_by:
    standard_length: true
expect:
  r51-03: {values: {l: 2.5}}
