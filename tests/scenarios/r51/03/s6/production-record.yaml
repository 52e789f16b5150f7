name: A kP that is not on record is determined anew, from Supplement 6
dossier: ../../../dossiers/car.yaml
with:
  production: {approved_gears: [3]}
expect:
  r51-03-s5: {verdict: incomplete}
  r51-03-s6: {verdict: compliant, results: {kP: 0.35, L_urban: 69.9}}
---
name: So are the gears
dossier: ../../../dossiers/car.yaml
with:
  production: {approved_kp: 0.2}
expect:
  r51-03-s5: {verdict: incomplete}
  r51-03-s6: {verdict: compliant, results: {gears: [3], kP: 0.2, L_urban: 70.8}}
---
name: So is k
dossier: ../../../dossiers/two-gear-car.yaml
with:
  production: {approved_gears: [3, 4], approved_kp: 0.3}
expect:
  r51-03-s5: {verdict: incomplete}
  r51-03-s6: {verdict: compliant, results: {k: 0.71, kP: 0.3}}
---
name: A k on record weights gears that are selected anew
dossier: ../../../dossiers/two-gear-car.yaml
with:
  production: {approved_k: 0.5}
expect: {r51-03-s6: {verdict: compliant, results: {gears: [3, 4], k: 0.5, kP: 0.34}}}
---
name: Three gears on record are still too many
dossier: ../../../dossiers/two-gear-car.yaml
with:
  production: {approved_gears: [2, 3, 4]}
expect: {r51-03-s6: {verdict: incomplete, says: [one gear or two]}}
---
name: The lower gear may lie at the reference
# (56.3² - 45²) / 648 = 1.77.
dossier: ../../../dossiers/car.yaml
with:
  production: {approved_gears: [3, 4]}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.3, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      &x {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 69.0, right: 68.0}, *x, *x, *x,
      &y {test: crs, gear: 4, v_pp: 50.0, left: 65.0, right: 64.0}, *y, *y, *y]
expect: {r51-03-s6: {verdict: compliant, results: {k: 1}}}
---
name: So may the higher
dossier: ../../../dossiers/car.yaml
with:
  production: {approved_gears: [3, 4]}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 57.0, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      &x {test: wot, gear: 4, v_aa: 45.0, v_pp: 50.0, v_bb: 56.3, n_bb: 2000, left: 69.0, right: 68.0}, *x, *x, *x,
      &y {test: crs, gear: 4, v_pp: 50.0, left: 65.0, right: 64.0}, *y, *y, *y]
expect: {r51-03-s6: {verdict: compliant, results: {k: 0}}}
---
name: Two gears below it give no k
dossier: ../../../dossiers/car.yaml
with:
  production: {approved_gears: [3, 4]}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 44.9, v_pp: 50.0, v_bb: 56.2, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      &x {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 69.0, right: 68.0}, *x, *x, *x,
      &y {test: crs, gear: 4, v_pp: 50.0, left: 65.0, right: 64.0}, *y, *y, *y]
expect: {r51-03-s6: {verdict: incomplete, says: ['1.76 and 1.3 m/s², which give no k']}}
---
name: Nor do two above it
dossier: ../../../dossiers/car.yaml
with:
  production: {approved_gears: [3, 4]}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 57.0, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      &x {test: wot, gear: 4, v_aa: 45.0, v_pp: 50.0, v_bb: 56.4, n_bb: 2000, left: 69.0, right: 68.0}, *x, *x, *x,
      &y {test: crs, gear: 4, v_pp: 50.0, left: 65.0, right: 64.0}, *y, *y, *y]
expect: {r51-03-s6: {verdict: incomplete, says: ['which give no k']}}
