name: Two gears may end at 25 and 45 km/h
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 5, v_bb: 25.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {test: wot, gear: 6, v_bb: 45.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect: {r51-03-s6: {verdict: compliant, results: {gears: [5, 6]}}}
---
name: The slower gear may not end below 25 km/h
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 5, v_bb: 24.9, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {test: wot, gear: 6, v_bb: 45.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s5: {verdict: compliant}
  r51-03-s6: {verdict: invalid_test}
---
name: The faster gear may not end above 45 km/h
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 5, v_bb: 25.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {test: wot, gear: 6, v_bb: 45.1, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s5: {verdict: compliant}
  r51-03-s6: {verdict: invalid_test}
