name: A series hybrid approved on 2025-06-30 is exempt from ASEP
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2025-06-30, vehicle: {propulsion: series_hybrid}}
expect:
  r51-03-s7: {results: {asep: exempt}}
  r51-03-s8: {results: {asep: exempt}}
---
name: A day later it is not
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2025-07-01, vehicle: {propulsion: series_hybrid}}
expect:
  r51-03-s7: {results: {asep: not_assessed}}
  r51-03-s8: {results: {asep: not_assessed}}
---
name: A parallel hybrid is not exempt
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2025-06-30, vehicle: {propulsion: hybrid}}
expect:
  r51-03-s7: {results: {asep: not_assessed}}
  r51-03-s8: {results: {asep: not_assessed}}
---
name: Without a date a series hybrid is not exempt
dossier: ../../../dossiers/car.yaml
with:
  approval_date: null
  phase: 2
  vehicle: {propulsion: series_hybrid}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      &a {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 79.0, right: 78.0}, *a, *a,
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
