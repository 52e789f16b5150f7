name: The approval's kP replaces the vehicle's own
dossier: ../../../dossiers/car.yaml
with: {production: {approved_gears: [3], approved_kp: 0.2}}
expect:
  r51-03-s2: {verdict: compliant, results: {kP: 0.35, L_urban: 69.9}}
  r51-03-s3: {verdict: compliant, results: {kP: 0.2, L_urban: 70.8}}
  r51-03-s8: {verdict: compliant, results: {kP: 0.2, L_urban: 70.8}}
---
name: The approval's gears and k replace the selection
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 68.0, right: 67.0}, *c, *c, *c,
      &d {test: crs, gear: 4, v_pp: 50.0, left: 64.0, right: 63.0}, *d, *d, *d]
  production: {approved_gears: [3, 4], approved_k: 0.25, approved_kp: 0.4}
expect:
  r51-03-s2: {verdict: compliant, results: {gears: [3]}}
  r51-03-s3: {verdict: compliant, results: {gears: [3, 4], k: 0.25, L_wot_rep: 69, L_crs_rep: 64.5, L_urban: 67.2}}
  r51-03-s8: {verdict: compliant, results: {gears: [3, 4], k: 0.25, L_wot_rep: 69, L_crs_rep: 64.5, L_urban: 67.2}}
---
name: The approval's gear is used though another would be selected
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 68.0, right: 67.0}, *c, *c, *c,
      &d {test: crs, gear: 4, v_pp: 50.0, left: 64.0, right: 63.0}, *d, *d, *d]
  production: {approved_gears: [4], approved_kp: 0.25}
expect:
  r51-03-s3: {verdict: compliant, results: {gears: [4], L_urban: 67}}
  r51-03-s8: {verdict: compliant, results: {gears: [4], L_urban: 67}}
---
name: Each of the approval's gears has to be driven
dossier: ../../../dossiers/car.yaml
with: {production: {approved_gears: [3, 4], approved_k: 0.25, approved_kp: 0.4}}
expect:
  r51-03-s3: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: Two gears need their k
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b,
      &c {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 68.0, right: 67.0}, *c, *c, *c,
      &d {test: crs, gear: 4, v_pp: 50.0, left: 64.0, right: 63.0}, *d, *d, *d]
  production: {approved_gears: [3, 4], approved_kp: 0.4}
expect: {r51-03-s3: {verdict: incomplete, says: [approved_k]}}
---
name: The approval's kP is needed
dossier: ../../../dossiers/car.yaml
with: {production: {approved_gears: [3]}}
expect: {r51-03-s3: {verdict: incomplete, says: [approved_kp]}}
---
name: Without the approval's record the test is incomplete, and from Supplement 6 is worked out afresh
dossier: ../../../dossiers/car.yaml
with: {production: {same_mode: true}}
expect:
  r51-03-s2: {verdict: compliant, results: {kP: 0.35}}
  r51-03-s6: {verdict: compliant, results: {kP: 0.35}}
  r51-03-s8: {verdict: compliant, results: {kP: 0.35}}
  r51-03-s3: {verdict: incomplete}
  r51-03-s5: {verdict: incomplete}
---
name: A gearbox that is not locked takes the approval's kP
dossier: ../../../dossiers/asep-automatic.yaml
with: {asep: null, production: {approved_kp: 0.2}}
expect:
  r51-03-s3: {verdict: compliant, results: {kP: 0.2, L_urban: 69.8}}
  r51-03-s8: {verdict: compliant, results: {kP: 0.2, L_urban: 69.8}}
---
name: A test in another mode than the approval's is invalid
dossier: ../../../dossiers/car.yaml
with: {production: {approved_gears: [3], approved_kp: 0.35, same_mode: false}}
expect:
  r51-03-s2: {verdict: compliant}
  r51-03-s3: {verdict: invalid_test}
