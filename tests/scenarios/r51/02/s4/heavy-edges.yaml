name: A truck that ends too slow is sent up a gear
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-asep-2011: {says: ["Gear 5 ends at 28 km/h; drive gear 6"]}
---
name: A truck that ends too fast is sent down a gear
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 2, v_bb: 42.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-asep-2011: {says: ["Gear 2 ends at 42 km/h; drive gear 1"]}
---
name: There is no gear below the first
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 1, v_bb: 42.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete, does_not_say: ["; drive gear"]}
---
name: Speeds that round to 35 and 40 km/h belong to the slower and the faster test
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: single_ratio, forward_gears: 1}
  pass_by:
    runs: [
      &a {test: wot, v_bb: 35.04, n_bb: 1500, left: 76.0, right: 75.0}, *a, *a,
      {test: wot, v_bb: 35.04, n_bb: 1501, left: 76.1, right: 75.0},
      &c {test: wot, v_bb: 40.04, n_bb: 1400, left: 78.0, right: 75.0}, *c, *c,
      {test: wot, v_bb: 40.04, n_bb: 1401, left: 78.0, right: 75.0}]
expect:
  r51-asep-2011: {values: {"L_wot (left)": 76.0}, says: ["The slower test counts: it reached 1500 rpm, the other 1400."], does_not_say: ["1400.3"]}
---
name: At equal engine speeds the faster test counts
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: single_ratio, forward_gears: 1}
  pass_by:
    runs: [
      &a {test: wot, v_bb: 32.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {test: wot, v_bb: 38.0, n_bb: 1740, left: 78.0, right: 75.0}, *b, *b, *b]
expect:
  r51-asep-2011: {results: {result: 78}, does_not_say: ["The slower test counts"]}
---
name: Each test counts its own runs
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: single_ratio, forward_gears: 1}
  pass_by:
    runs: [
      &a {test: wot, v_bb: 35.04, n_bb: 1740, left: 76.0, right: 75.0}, *a,
      &b {test: wot, v_bb: 40.04, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b]
expect:
  r51-asep-2011: {says: ["slower test, left: 2 of the four", "faster test, left: 3 of the four"]}
