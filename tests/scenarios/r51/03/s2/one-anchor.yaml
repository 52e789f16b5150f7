# Gears 3 and 4 are selected. Their anchors are 73.0 dB at 2500 rpm and 70.0 dB at 2000 rpm.
---
name: Gear i+1 has its own anchor, until Supplement 2 leaves it out
dossier: ../../../dossiers/asep-car.yaml
with:
  phase: 1
  national_approval: true
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 57.3, n_bb: 2500, left: 73.0, right: 72.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 70.0, right: 69.0}, *c, *c, *c,
      &d {test: crs, gear: 4, v_pp: 50.0, left: 65.0, right: 64.0}, *d, *d, *d]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 69.8, right: 68.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 72.2, right: 71.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 74.6, right: 73.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 77.0, right: 76.0},
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 34.0, n_bb: 1250, left: 67.8, right: 66.8},
      {gear: 4, point: 2, v_aa: 36.0, v_bb: 46.0, n_bb: 1700, left: 69.1, right: 68.1},
      {gear: 4, point: 3, v_aa: 50.0, v_bb: 58.0, n_bb: 2100, left: 70.3, right: 69.3},
      {gear: 4, point: 4, v_aa: 64.0, v_bb: 70.0, n_bb: 2550, left: 71.7, right: 70.7}]
expect:
  r51-asep-2011: {verdict: compliant, results: {gears: [3, 4], asep_slopes: {3: 4, 4: 3}}}
  r51-03-s1: {verdict: compliant, results: {gears: [3, 4], asep_slopes: {3: 4, 4: 3}}}
  r51-03-s2: {verdict: compliant, results: {gears: [3, 4], asep_slopes: {3: 4}}}
  r51-03-s3: {verdict: compliant, results: {gears: [3, 4], asep_slopes: {3: 4}}}
---
name: A loud gear i+1 fails only before Supplement 2
dossier: ../../../dossiers/asep-car.yaml
with:
  phase: 1
  national_approval: true
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 57.3, n_bb: 2500, left: 73.0, right: 72.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 70.0, right: 69.0}, *c, *c, *c,
      &d {test: crs, gear: 4, v_pp: 50.0, left: 65.0, right: 64.0}, *d, *d, *d]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 69.8, right: 68.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 72.2, right: 71.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 74.6, right: 73.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 77.0, right: 76.0},
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 34.0, n_bb: 1250, left: 67.8, right: 66.8},
      {gear: 4, point: 2, v_aa: 36.0, v_bb: 46.0, n_bb: 1700, left: 69.1, right: 68.1},
      {gear: 4, point: 3, v_aa: 50.0, v_bb: 58.0, n_bb: 2100, left: 70.3, right: 69.3},
      &e {gear: 4, point: 4, v_aa: 64.0, v_bb: 70.0, n_bb: 2550, left: 78.0, right: 77.0}, *e, *e]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s1: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s2: {verdict: compliant, results: {asep: partial}}
  r51-03-s3: {verdict: compliant, results: {asep: partial}}
---
name: A lower gear is judged against the anchor of gear i
dossier: ../../../dossiers/asep-car.yaml
with:
  phase: 1
  national_approval: true
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 57.3, n_bb: 2500, left: 73.0, right: 72.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 70.0, right: 69.0}, *c, *c, *c,
      &d {test: crs, gear: 4, v_pp: 50.0, left: 65.0, right: 64.0}, *d, *d, *d]
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 75.4, right: 74.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 77.0, right: 76.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 78.6, right: 77.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 80.2, right: 79.2}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep_slopes: {2: 4}}}
  r51-03-s2: {verdict: compliant, results: {asep_slopes: {2: 4}}}
  r51-03-s3: {verdict: compliant, results: {asep_slopes: {2: 4}}}
