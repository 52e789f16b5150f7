name: A single ratio slower than a_urban has kP 0 at first, and is invalid from Supplement 3
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, left: 70.0, right: 69.0}, *a, *a, *a,  # 1.16 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {kP: 0, L_urban: 70}}
  r51-03-s2: {verdict: compliant, results: {kP: 0, L_urban: 70}}
  r51-03-s3: {verdict: invalid_test}
---
name: A single ratio at exactly a_urban is valid
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 46.9, v_pp: 50.0, v_bb: 54.4, left: 70.0, right: 69.0}, *a, *a, *a,  # 1.17 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s3: {verdict: compliant, results: {kP: 0}}}
