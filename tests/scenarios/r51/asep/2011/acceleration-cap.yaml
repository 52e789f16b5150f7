name: The 2011 text pairs a gear of exactly 3.0 m/s2 with the next
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 41.6, v_pp: 50.0, v_bb: 60.6, n_bb: 2500, left: 75.0, right: 74.0}, *a, *a, *a,  # 3.00 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.50 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [4]}}
  r51-asep-2011: {results: {gears: [3, 4], k: 0.18}}
  r51-03: {results: {gears: [4]}}
---
name: A gear of 3.01 m/s2 is above that cap too
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 41.5, v_pp: 50.0, v_bb: 60.6, n_bb: 2500, left: 75.0, right: 74.0}, *a, *a, *a,  # 3.01 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.50 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect: {r51-asep-2011: {results: {gears: [4]}}}
