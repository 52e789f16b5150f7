name: A series hybrid approved on 2019-06-30 is exempt from ASEP
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2019-06-30, vehicle: {propulsion: series_hybrid}}
expect:
  r51-03: {results: {asep: exempt}}
  r51-03-s2: {results: {asep: exempt}}
---
name: A day later it is not
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2019-07-01, vehicle: {propulsion: series_hybrid}}
expect:
  r51-03: {results: {asep: not_assessed}}
  r51-03-s2: {results: {asep: not_assessed}}
---
name: A parallel hybrid is not exempt
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2019-06-30, vehicle: {propulsion: hybrid}}
expect:
  r51-03: {results: {asep: not_assessed}}
  r51-03-s2: {results: {asep: not_assessed}}
