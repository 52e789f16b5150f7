# The car has a_urban 1.17 and a_wot_ref 1.77, unless a scenario changes its power.
---
name: A gear exactly 5 % above the reference is used alone
# 109.5 kW gives a_wot_ref 1.60.
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 109.5}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 56.2, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.68 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.8, v_pp: 50.0, v_bb: 54.5, n_bb: 2500, left: 70.0, right: 69.0}, *c, *c, *c,  # 1.20 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect: {r51-03: {results: {gears: [3]}}}
---
name: A gear just over 5 % above the reference is paired with the next
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 109.5}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.4, v_pp: 50.0, v_bb: 56.2, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.69 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.8, v_pp: 50.0, v_bb: 54.5, n_bb: 2500, left: 70.0, right: 69.0}, *c, *c, *c,  # 1.20 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect: {r51-03: {results: {gears: [3, 4], k: 0.82}}}
---
name: A gear exactly 5 % below the reference is used alone
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 109.5}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.8, v_pp: 50.0, v_bb: 56.9, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.90 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 45.9, v_pp: 50.0, v_bb: 55.6, n_bb: 2500, left: 70.0, right: 69.0}, *c, *c, *c,  # 1.52 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect: {r51-03: {results: {gears: [4]}}}
---
name: A gear just over 5 % below the reference is paired with the one before
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 109.5}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.8, v_pp: 50.0, v_bb: 56.9, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.90 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.1, v_pp: 50.0, v_bb: 55.7, n_bb: 2500, left: 70.0, right: 69.0}, *c, *c, *c,  # 1.51 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect: {r51-03: {results: {gears: [3, 4], k: 0.23}}}
---
name: Of two gears within 5 %, the nearer is used
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.2, v_pp: 50.0, v_bb: 56.7, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.81 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 45.3, v_pp: 50.0, v_bb: 56.4, n_bb: 2500, left: 70.0, right: 69.0}, *c, *c, *c,  # 1.74 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [4]}}
  r51-03-s8: {results: {gears: [4]}}
---
name: Of two gears equally near, the lower is used
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 45.3, v_pp: 50.0, v_bb: 56.4, n_bb: 2500, left: 70.0, right: 69.0}, *c, *c, *c,  # 1.74 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [3]}}
  r51-03-s8: {results: {gears: [3]}}
---
name: Gear i at exactly the cap is paired with the next
# k = (1.77 - 1.50)/(2.00 - 1.50)
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.6, v_pp: 50.0, v_bb: 57.3, n_bb: 2500, left: 73.0, right: 72.0}, *a, *a, *a,  # 2.00 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.0, right: 66.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.50 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 65.0, right: 64.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [3, 4], k: 0.54, kP: 0.34, L_wot_rep: 71.2, L_crs_rep: 66.1, L_urban: 69.4}}
  r51-03: {results: {gears: [3, 4], k: 0.54, kP: 0.34, L_wot_rep: 71.2, L_crs_rep: 66.1, L_urban: 69.5}}
  r51-03-s8: {results: {gears: [3, 4], k: 0.54, kP: 0.34, L_wot_rep: 71.2, L_crs_rep: 66.1, L_urban: 69.5}}
---
name: Gear i just above the cap gives way to the next
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 44.5, v_pp: 50.0, v_bb: 57.3, n_bb: 2500},  # 2.01 m/s2
      &a {test: wot, gear: 4, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.50 m/s2
      &b {test: crs, gear: 4, v_pp: 50.0, left: 65.0, right: 64.0}, *b, *b, *b]
expect:
  r51-02-s4: {results: {gears: [4], kP: 0.22, k: null}}
  r51-03: {results: {gears: [4], kP: 0.22, k: null}}
  r51-03-s8: {results: {gears: [4], kP: 0.22, k: null}}
---
name: Gear i is the highest that is faster than the reference
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 44.5, v_pp: 50.0, v_bb: 57.2, n_bb: 2500},  # 1.99 m/s2
      &a {test: wot, gear: 3, v_aa: 44.8, v_pp: 50.0, v_bb: 56.9, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.90 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.50 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d,
      {test: wot, gear: 5, v_aa: 46.8, v_pp: 50.0, v_bb: 54.5, n_bb: 2500}]  # 1.20 m/s2
expect:
  r51-02-s4: {results: {gears: [3, 4]}}
  r51-03-s8: {results: {gears: [3, 4]}}
---
name: Gear i+1 has to be driven
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.8, v_pp: 50.0, v_bb: 56.9, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.90 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 5, v_aa: 46.8, v_pp: 50.0, v_bb: 54.5, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.20 m/s2
      &d {test: crs, gear: 5, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-03: {verdict: incomplete, results: {gears: null}, says: [gear 4]}
  r51-03-s8: {verdict: incomplete, results: {gears: null}, says: [gear 4]}
---
name: A slow gear needs the gear below it
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 4, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.50 m/s2
      &b {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-03: {verdict: incomplete, results: {gears: null}, says: [gear 3]}
  r51-03-s8: {verdict: incomplete, results: {gears: null}, says: [gear 3]}
---
name: If every gear driven is above the cap, the next has to be driven
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 43.7, v_pp: 50.0, v_bb: 58.3, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 2.30 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-03: {verdict: incomplete, results: {gears: null}, says: [gear 4]}
  r51-03-s8: {verdict: incomplete, results: {gears: null}, says: [gear 4]}
---
name: A gear below the cap is not known to be the first until the one below is driven
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 41.8, v_pp: 50.0, v_bb: 60.2, n_bb: 2500},  # 2.90 m/s2
      &a {test: wot, gear: 4, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.50 m/s2
      &b {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-03: {verdict: incomplete, results: {gears: null}, says: [gear 3]}
  r51-03-s8: {verdict: incomplete, results: {gears: null}, says: [gear 3]}
---
name: A first gear that is slower than the reference is used alone
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 1, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.50 m/s2
      &b {test: crs, gear: 1, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 2, v_aa: 46.8, v_pp: 50.0, v_bb: 54.5, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.20 m/s2
      &d {test: crs, gear: 2, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [1], kP: 0.22}}
  r51-03-s8: {results: {gears: [1], kP: 0.22}}
---
name: A first gear slower than a_urban has kP 0
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 1, v_aa: 46.8, v_pp: 50.0, v_bb: 53.9, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.10 m/s2
      &b {test: crs, gear: 1, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-02-s4: {results: {gears: [1], kP: 0, L_urban: 72}}
  r51-03-s8: {results: {gears: [1], kP: 0, L_urban: 72}}
---
name: A gear within 5 % at exactly the cap is used alone
# 196 kW gives a_wot_ref 2.00.
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 196}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.6, v_pp: 50.0, v_bb: 57.3, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 2.00 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-02-s4: {results: {gears: [3]}}
  r51-03: {results: {gears: [3]}}
---
name: A gear within 5 % but above the cap is not used
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 196}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.5, v_pp: 50.0, v_bb: 57.3, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 2.01 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.50 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [4]}}
  r51-03: {results: {gears: [4]}}
---
name: The first gear under the cap must be strictly under it
# 280 kW gives a_wot_ref 2.25.
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 280}
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 42.8, v_pp: 50.0, v_bb: 59.3, n_bb: 2500},  # 2.60 m/s2
      {test: wot, gear: 4, v_aa: 44.6, v_pp: 50.0, v_bb: 57.3, n_bb: 2500},  # 2.00 m/s2
      &a {test: wot, gear: 5, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.50 m/s2
      &b {test: crs, gear: 5, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-02-s4: {results: {gears: [5]}}
  r51-03: {results: {gears: [5]}}
---
name: A gear just under the cap needs no gear i
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 280}
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 44.2, v_pp: 50.0, v_bb: 57.3, n_bb: 2500},  # 2.05 m/s2
      &a {test: wot, gear: 4, v_aa: 44.5, v_pp: 50.0, v_bb: 57.2, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.99 m/s2
      &b {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-02-s4: {results: {gears: [4]}}
  r51-03: {results: {gears: [4]}}
---
name: The first gear under the cap is used alone at exactly a_urban
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.1, v_pp: 50.0, v_bb: 57.5, n_bb: 2500, left: 73.0, right: 72.0}, *a, *a, *a,  # 2.10 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.9, v_pp: 50.0, v_bb: 54.4, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.17 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [4], kP: 0}}
  r51-03: {results: {gears: [4], kP: 0}}
  r51-03-s3: {results: {gears: [4], kP: 0}}
---
name: Just below a_urban it is paired with gear i
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.1, v_pp: 50.0, v_bb: 57.5, n_bb: 2500, left: 73.0, right: 72.0}, *a, *a, *a,  # 2.10 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.16 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [3, 4], k: 0.65, kP: 0.34}}
  r51-03: {results: {gears: [3, 4], k: 0.65, kP: 0.34}}
  r51-03-s3: {results: {gears: [3, 4], k: 0.65, kP: 0.34}}
---
name: A gear that ends at rated speed is used
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6000, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.30 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [3]}}
  r51-03-s6: {results: {gears: [3]}}
---
name: A gear that ends above rated speed gives way to the next
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6001, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.30 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [4], kP: 0.1}}
  r51-03-s6: {results: {gears: [4], kP: 0.1}}
---
name: The next gear replaces both of a pair
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.7, v_pp: 50.0, v_bb: 57.1, n_bb: 6100, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.95 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2500, left: 69.0, right: 68.0}, *c, *c, *c,  # 1.30 m/s2
      &d {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-02-s4: {results: {gears: [4], k: null}}
  r51-03-s6: {results: {gears: [4], k: null}}
---
name: Gears are passed over for as long as they end above rated speed
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 7000},  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 45.9, v_pp: 50.0, v_bb: 55.5, n_bb: 6100},  # 1.50 m/s2
      &a {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2500, left: 69.0, right: 68.0}, *a, *a, *a,  # 1.30 m/s2
      &b {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-02-s4: {results: {gears: [4]}}
  r51-03-s6: {results: {gears: [4]}}
---
name: The gear after one that ends above rated speed has to be driven
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6100, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-03: {verdict: incomplete, results: {gears: null}, says: [gear 4]}
  r51-03-s8: {verdict: incomplete, results: {gears: null}, says: [gear 4]}
---
name: The mean engine speed decides, not one run
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6090, left: 72.0, right: 71.0},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 5970, left: 72.0, right: 71.0}, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-02-s4: {results: {gears: [3]}}
  r51-03-s6: {results: {gears: [3]}}
