# Gear 2 ends above the rated speed of 6000 rpm, and gear 3 is slower than a_urban, 1.17 m/s2.
---
name: Gear i is driven again 2.5 km/h slower
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.16 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-03-s2: {verdict: compliant, results: {gears: [3]}}
  r51-03-s3: {verdict: incomplete, results: {gears: null}}
---
name: The report names the speed to drive
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 47.5, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500}]  # 1.16 m/s2
expect: {r51-03-s3: {verdict: incomplete, says: ["45"]}}
---
name: A next gear at exactly a_urban needs no lower speed
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.4, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.17 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s3: {verdict: compliant, results: {gears: [3]}}}
---
name: The runs at the lowest speed stand for the gear
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500},  # 1.16 m/s2
      &a {test: wot, gear: 2, v_test: 47.5, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 5900, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 2, v_test: 47.5, v_pp: 47.5, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s3: {verdict: compliant, results: {gears: [2], L_urban: 69.9}}}
---
name: The constant-speed runs are lowered too
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500},  # 1.16 m/s2
      &a {test: wot, gear: 2, v_test: 47.5, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 5900, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 2, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s3: {verdict: incomplete, results: {gears: [2]}}}
---
name: Selection starts again at the lower speed
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.16 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 2, v_test: 47.5, v_aa: 41.7, v_pp: 47.5, v_bb: 54.8, n_bb: 5900, left: 72.0, right: 71.0}, *c, *c, *c,  # 1.95 m/s2
      &d {test: crs, gear: 2, v_test: 47.5, v_pp: 47.5, left: 66.0, right: 65.0}, *d, *d, *d]
expect: {r51-03-s3: {results: {gears: [2, 3], k: 0.77}}}
---
name: At 42.5 km/h there is one more step
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 47.5, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 45, v_aa: 39.5, v_pp: 45.0, v_bb: 52.2, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 42.5, v_aa: 36.5, v_pp: 42.5, v_bb: 50.0, n_bb: 6100},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.16 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s3: {verdict: incomplete, says: ["40"]}}
---
name: After 40 km/h the next gear is used at 50 km/h
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 47.5, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 45, v_aa: 39.5, v_pp: 45.0, v_bb: 52.2, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 42.5, v_aa: 36.5, v_pp: 42.5, v_bb: 50.0, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 40, v_aa: 33.7, v_pp: 40.0, v_bb: 48.0, n_bb: 6100},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.16 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s3: {verdict: compliant, results: {gears: [3], kP: 0}}}
---
name: Runs at 40 km/h count
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 47.5, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 45, v_aa: 39.5, v_pp: 45.0, v_bb: 52.2, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 42.5, v_aa: 36.5, v_pp: 42.5, v_bb: 50.0, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500},  # 1.16 m/s2
      &a {test: wot, gear: 2, v_test: 40, v_aa: 33.7, v_pp: 40.0, v_bb: 48.0, n_bb: 5900, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 2, v_test: 40, v_pp: 40.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s3: {verdict: compliant, results: {gears: [2]}}}
---
name: Runs below 40 km/h do not count
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 47.5, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 45, v_aa: 39.5, v_pp: 45.0, v_bb: 52.2, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 42.5, v_aa: 36.5, v_pp: 42.5, v_bb: 50.0, n_bb: 6100},  # 1.80 m/s2
      {test: wot, gear: 2, v_test: 40, v_aa: 33.7, v_pp: 40.0, v_bb: 48.0, n_bb: 6100},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.16 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 2, v_test: 37.5, v_aa: 30.7, v_pp: 37.5, v_bb: 45.9, n_bb: 5900, left: 72.0, right: 71.0}, *c, *c, *c,  # 1.80 m/s2
      &d {test: crs, gear: 2, v_test: 37.5, v_pp: 37.5, left: 66.0, right: 65.0}, *d, *d, *d]
expect: {r51-03-s3: {verdict: compliant, results: {gears: [3]}}}
---
name: Before Supplement 3 a lowered run is off speed
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.16 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 2, v_test: 47.5, v_aa: 42.2, v_pp: 47.5, v_bb: 54.3, n_bb: 5900, left: 72.0, right: 71.0}, *c, *c, *c,  # 1.80 m/s2
      &d {test: crs, gear: 2, v_test: 47.5, v_pp: 47.5, left: 66.0, right: 65.0}, *d, *d, *d]
expect: {r51-03-s2: {verdict: compliant, results: {gears: [3]}}}
