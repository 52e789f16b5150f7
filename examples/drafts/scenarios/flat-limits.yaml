name: A powerful car loses its higher limit, and keeps the cap of the draft below
dossier: dossiers/coupe.yaml
expect:
  cap-2.5: {results: {limit: 71}}
  flat-limits: {verdict: non_compliant, results: {gears: [3], limit: 69}}
---
name: A light van gets the limit of a heavy one
dossier: dossiers/coupe.yaml
with: {vehicle: {category: N1}}
expect:
  r51-03-s8: {results: {limit: 69}}
  flat-limits: {results: {limit: 71}}
---
name: An off-road lorry keeps its 2 dB(A)
dossier: {phase: 2, vehicle: {category: N3, rated_power_kw: 300, off_road: true}}
expect:
  r51-03-s8: {values: {limit_phase_2: 83}}
  flat-limits: {values: {limit_phase_2: 80}}
