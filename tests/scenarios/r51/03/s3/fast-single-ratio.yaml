name: A single ratio at 2.0 m/s2 draws no remark
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 44.7, v_pp: 50.0, v_bb: 57.4, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s3: {verdict: compliant, findings: {single-ratio: none}}}
---
name: At 2.01 m/s2 it draws a remark, and still counts
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 44.9, v_pp: 50.0, v_bb: 57.6, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s3: {verdict: compliant, findings: {single-ratio: not_assessed}}}
