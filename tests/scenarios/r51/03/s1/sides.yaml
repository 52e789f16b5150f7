name: From Supplement 1 each side keeps its own cruising level
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 70.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 68.0}, *b, *b, *b]
expect:
  r51-03: {verdict: non_compliant, results: {L_urban: 70.6}}
  r51-03-s1: {verdict: compliant, results: {L_urban: 69.9, L_crs_rep: 66}}
---
name: The right side counts when it ends louder
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 68.0}, *b, *b, *b]
expect: {r51-03-s1: {results: {L_urban: 70, L_wot_rep: 71, L_crs_rep: 68}}}
---
name: On a tie the left side is reported
# On the right, 71.3 - 0.35 * 4.0 is 69.9 too.
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.3}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 67.3}, *b, *b, *b]
expect: {r51-03-s1: {results: {L_urban: 69.9, L_wot_rep: 72, L_crs_rep: 66}}}
