name: A series hybrid approved on 2021-01-19 is exempt from ASEP
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2021-01-19, vehicle: {propulsion: series_hybrid}}
expect: {r51-asep-2011: {results: {asep: exempt}}}
---
name: A day later it is not
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2021-01-20, vehicle: {propulsion: series_hybrid}}
expect: {r51-asep-2011: {results: {asep: not_assessed}}}
---
name: A parallel hybrid is not exempt
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2021-01-19, vehicle: {propulsion: hybrid}}
expect: {r51-asep-2011: {results: {asep: not_assessed}}}
