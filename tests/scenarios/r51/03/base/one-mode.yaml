name: The runs of a car may name their one mode
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {mode: comfort, test: wot, gear: 3, v_aa: 45, v_pp: 50, v_bb: 56.5, n_bb: 2500, left: 70, right: 70}, *a, *a, *a,
      &b {mode: comfort, test: crs, gear: 3, v_pp: 50, left: 64, right: 64}, *b, *b, *b]
expect: {r51-03: {verdict: compliant}}
---
name: A later run in another mode leaves no pass
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45, v_pp: 50, v_bb: 56.5, n_bb: 2500, left: 70, right: 70}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50, left: 64, right: 64}, *b, *b, *b,
      {mode: sport, test: wot, gear: 3, v_aa: 45, v_pp: 50, v_bb: 56.5, n_bb: 2500, left: 78, right: 78}]
expect: {r51-03: {verdict: incomplete, says: ["do not all name the same mode"]}}
