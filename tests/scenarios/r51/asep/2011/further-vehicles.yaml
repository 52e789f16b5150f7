# The first vehicle has a result of 72, against a limit of 70 and 1 dB more.
---
name: Both further vehicles are asked for
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.6, right: 72.6}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.6, right: 66.6}, *b, *b, *b]
  production: {approved_gears: [3], approved_kp: 0.35}
expect: {r51-asep-2011: {verdict: incomplete, says: ['vehicle 2 is needed', 'vehicle 3 is needed']}}
---
name: Both are reported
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
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.5, right: 72.5}, *e, *e, *e,
            &f {test: crs, gear: 3, v_pp: 50.0, left: 67.5, right: 66.5}, *f, *f, *f]
expect: {r51-asep-2011: {verdict: compliant, says: ['Vehicle 2: The result of 70', 'Vehicle 3: The result of 71']}}
---
name: The third takes the test that the first failed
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
  r51-asep-2011: {verdict: incomplete, says: ['Vehicle 3 needs pass_by', 'The test of vehicle 3 is not finished']}
---
name: A loud fourth vehicle plays no part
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
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *e, *e, *e,
            &f {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *f, *f, *f]
      - pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &g {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 80.0, right: 79.0}, *g, *g, *g,
            &h {test: crs, gear: 3, v_pp: 50.0, left: 74.0, right: 73.0}, *h, *h, *h]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: An invalid fourth plays no part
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
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *e, *e, *e,
            &f {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *f, *f, *f]
      - conditions: {wind_speed_ms: 6}
        pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &g {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *g, *g, *g,
            &h {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *h, *h, *h]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: An untested fourth plays no part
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
            &e {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *e, *e, *e,
            &f {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *f, *f, *f]
      - id: fourth
expect: {r51-asep-2011: {verdict: compliant}}
