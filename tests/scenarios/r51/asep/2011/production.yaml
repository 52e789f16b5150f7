# The limit is 70. Each vehicle has an L_urban 2.1 dB below its acceleration level, so 73.5 dB gives 71 and 73.6 dB
# gives 72.
---
name: A vehicle from the line may be 1 dB above the limit
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.5, right: 72.5}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.5, right: 66.5}, *b, *b, *b]
  production: {approved_gears: [3], approved_kp: 0.35}
expect:
  r51-asep-2011: {verdict: compliant, results: {result: 71}}
  r51-03-s3: {verdict: compliant, results: {result: 71}}
  r51-03-s8: {verdict: compliant, results: {result: 71}}
---
name: For an approval it may not
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.5, right: 72.5}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.5, right: 66.5}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: non_compliant}
  r51-03-s8: {verdict: non_compliant}
---
name: A louder one calls for two more
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production: {approved_gears: [3], approved_kp: 0.35}
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: 72}}
  r51-03-s3: {verdict: incomplete, results: {result: 72}}
  r51-03-s8: {verdict: incomplete, results: {result: 72}}
---
name: One more is not enough
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &c {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *c, *c, *c,
            &d {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: The type conforms if both pass
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &c {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.5, right: 72.5}, *c, *c, *c,
            &d {test: crs, gear: 3, v_pp: 50.0, left: 67.5, right: 66.5}, *d, *d, *d]
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.5, right: 72.5}, *e, *e, *e,
            &f {test: crs, gear: 3, v_pp: 50.0, left: 67.5, right: 66.5}, *f, *f, *f]
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s3: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: It does not if the second fails
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &c {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *c, *c, *c,
            &d {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *d, *d, *d]
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *e, *e, *e,
            &f {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *f, *f, *f]
expect:
  r51-asep-2011: {verdict: non_compliant}
  r51-03-s8: {verdict: non_compliant}
---
name: It does not if the third fails
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &c {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *c, *c, *c,
            &d {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *e, *e, *e,
            &f {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *f, *f, *f]
expect:
  r51-asep-2011: {verdict: non_compliant}
  r51-03-s8: {verdict: non_compliant}
---
name: A second vehicle that fails settles the matter
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &c {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *c, *c, *c,
            &d {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *d, *d, *d]
expect:
  r51-asep-2011: {verdict: non_compliant}
  r51-03-s8: {verdict: non_compliant}
---
name: A fourth vehicle does not stand in for one that failed
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &c {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *c, *c, *c,
            &d {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *e, *e, *e,
            &f {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *f, *f, *f]
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &g {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *g, *g, *g,
            &h {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *h, *h, *h]
expect:
  r51-asep-2011: {verdict: non_compliant}
  r51-03-s8: {verdict: non_compliant}
---
name: A further vehicle tested in too much wind proves nothing
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &c {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *c, *c, *c,
            &d {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
      - conditions: {wind_speed_ms: 6}
        pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *e, *e, *e,
            &f {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *f, *f, *f]
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A further vehicle with an unfinished test proves nothing
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &c {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *c, *c, *c,
            &d {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *e, *e, *e]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: A further vehicle without a test proves nothing
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &c {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *c, *c, *c,
            &d {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
      - id: third
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: Further vehicles do not stand in for an invalid first test
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
    test_mass_kg: 1700
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &c {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *c, *c, *c,
            &d {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *d, *d, *d]
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *e, *e, *e,
            &f {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *f, *f, *f]
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A production check without a test is incomplete
dossier: ../../../dossiers/car.yaml
with: {pass_by: null, production: {approved_gears: [3], approved_kp: 0.35}}
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: A truck from the line may be 1 dB above its limit of 79
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1740, left: 80.4, right: 75.0}, *a, *a, *a]
  production: {same_mode: true}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s3: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A louder truck calls for two more
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1740, left: 80.5, right: 75.0}, *a, *a, *a]
  production: {same_mode: true}
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s3: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: Above 2800 kg a vehicle with an air system needs that test too
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  production: {approved_gears: [3], approved_kp: 0.35}
  vehicle: {max_laden_mass_kg: 2801, air_system: true}
expect: {r51-asep-2011: {verdict: incomplete, says: [compressed_air]}}
---
name: At 2800 kg it does not
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  production: {approved_gears: [3], approved_kp: 0.35}
  vehicle: {max_laden_mass_kg: 2800, air_system: true}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A manufacturer who has not assessed ASEP fails the check
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  production: {approved_gears: [3], approved_kp: 0.35, asep_assessed: false}
expect: {r51-asep-2011: {verdict: non_compliant}}
