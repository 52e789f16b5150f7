name: A gear that ends at n_MAX is used
# 1.56 * 100^-0.227 * 6000 = 3290.6, or 3290 rpm.
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 3290, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.30 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect: {r51-03-s7: {results: {gears: [3]}}}
---
name: A gear that ends above n_MAX gives way
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 3290.5, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.30 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-03-s6: {results: {gears: [3]}}
  r51-03-s7: {results: {gears: [4]}}
---
name: At a low PMR a gear may end at 80 % of rated speed
# At PMR 15 the formula gives 84 %.
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 21}
  pass_by:
    runs: [
      &a {test: wot, gear: 2, v_aa: 48.3, v_pp: 50.0, v_bb: 52.5, n_bb: 4800, left: 70.0, right: 69.0}, *a, *a, *a]  # 0.65 m/s2
expect: {r51-03-s7: {results: {gears: [2]}}}
---
name: At a low PMR a gear may not end above 80 % of rated speed
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 21}
  pass_by:
    runs: [
      &a {test: wot, gear: 2, v_aa: 48.3, v_pp: 50.0, v_bb: 52.5, n_bb: 4801, left: 70.0, right: 69.0}, *a, *a, *a]  # 0.65 m/s2
expect:
  r51-03-s6: {results: {gears: [2]}}
  r51-03-s7: {verdict: incomplete, results: {gears: null}}
