name: A lowered test whose gear would pass S at 50 km/h stands, with a note
# 5700 * 50/47.5 = 6000.
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 5701, left: 72.0, right: 71.0, v_test: 47.5}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 47.5, left: 66.0, right: 65.0, v_test: 47.5}, *b, *b, *b]
expect: {r51-03-s3: {verdict: compliant, says: ['no run shows']}}
---
name: A lowered test whose gear would stay within S is invalid
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 5700, left: 72.0, right: 71.0, v_test: 47.5}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 47.5, left: 66.0, right: 65.0, v_test: 47.5}, *b, *b, *b]
expect: {r51-03-s3: {verdict: invalid_test}}
---
name: A run above S on record is cause enough
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6001},
      &a {test: wot, gear: 3, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 5700, left: 72.0, right: 71.0, v_test: 47.5}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 47.5, left: 66.0, right: 65.0, v_test: 47.5}, *b, *b, *b]
expect: {r51-03-s3: {verdict: compliant}}
---
name: A run at S is not
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6000},
      &a {test: wot, gear: 3, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 5700, left: 72.0, right: 71.0, v_test: 47.5}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 47.5, left: 66.0, right: 65.0, v_test: 47.5}, *b, *b, *b]
expect: {r51-03-s3: {verdict: invalid_test}}
---
name: A single ratio may not lower its speed
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 5701, left: 72.0, right: 71.0, v_test: 47.5}, *a, *a, *a,
      &b {test: crs, v_pp: 47.5, left: 66.0, right: 65.0, v_test: 47.5}, *b, *b, *b]
expect: {r51-03-s3: {verdict: invalid_test}}
---
name: A speed between two steps is no test speed
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 42.2, v_pp: 48, v_bb: 54.3, n_bb: 5900, left: 72.0, right: 71.0, v_test: 48}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 48, left: 66.0, right: 65.0, v_test: 48}, *b, *b, *b]
expect: {r51-03-s3: {verdict: incomplete}}
---
name: Nor is a raised one
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 42.2, v_pp: 52.5, v_bb: 54.3, n_bb: 5900, left: 72.0, right: 71.0, v_test: 52.5}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 52.5, left: 66.0, right: 65.0, v_test: 52.5}, *b, *b, *b]
expect: {r51-03-s3: {verdict: incomplete}}
