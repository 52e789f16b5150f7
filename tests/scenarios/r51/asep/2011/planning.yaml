name: From the pass-by test alone, the report plans the points
# From 20 km/h, 1.80 m/s2 over 25 m gives 39.6 km/h.
dossier: ../../../dossiers/car.yaml
expect:
  r51-asep-2011:
    verdict: compliant
    says: ['72 dB(A) at 2500 rpm', '4317 rpm', '40, 50, 60 and 70 km/h', '(1 and 2)']
---
name: In a short gear the engine speed ends the range
# 4320 * 56.5/4000 = 61.0 km/h.
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 4000, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03: {verdict: compliant, says: ['40, 47, 54 and 61 km/h']}}
