# n_MAX is 1.56 * 100^-0.227 * 6000 = 3290. Each speed has 1.78 m/s2, so L_urban stays 70.0.
name: An engine at n_MAX is within it
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3290, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: compliant, values: {n_MAX: 3290}}}
---
name: One above it leaves the test incomplete
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3290.4, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s6: {verdict: compliant}, r51-03-s7: {verdict: incomplete, says: ["3290.4 rpm, above n_MAX"]}}
---
name: The message gives a whole engine speed
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3400.4, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: incomplete, says: ["3400 rpm, above n_MAX"]}}
---
name: Unless nothing avoids it
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    n_max_unavoidable: true
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3400.4, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: compliant, says: ["3400 rpm, above n_MAX (3290), which is stated"]}}
---
name: A lacking engine speed leaves it incomplete too
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s6: {verdict: compliant}, r51-03-s7: {verdict: incomplete, says: [needs n_bb]}}
---
name: So does one that lacks in a single run
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,
      {test: wot, v_pp: 50, v_bb: 56.5, left: 72.0, right: 71.0},
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: incomplete}}
---
name: And one of a vehicle whose propulsion is not stated
dossier: ../../../dossiers/automatic-car.yaml
with:
  vehicle: {propulsion: null}
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: incomplete}}
---
name: A run with no engine speed was electric, in a vehicle that is electric
dossier: ../../../dossiers/automatic-car.yaml
with:
  vehicle: {propulsion: electric, rated_speed_rpm: null}
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: compliant}}
---
name: A run with no engine speed was electric, in a vehicle that is hybrid
dossier: ../../../dossiers/automatic-car.yaml
with:
  vehicle: {propulsion: hybrid, rated_speed_rpm: null}
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: compliant}}
---
name: A run with no engine speed was electric, in a vehicle that is series_hybrid
dossier: ../../../dossiers/automatic-car.yaml
with:
  vehicle: {propulsion: series_hybrid, rated_speed_rpm: null}
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: compliant}}
---
name: A hybrid's runs with the engine on are held to the ceiling
dossier: ../../../dossiers/automatic-car.yaml
with:
  vehicle: {propulsion: hybrid}
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3400, left: 72.0, right: 71.0}, *a, *a,
      {test: wot, v_pp: 50, v_bb: 56.5, left: 72.0, right: 71.0},
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: incomplete}}
---
name: The ceiling needs the rated speed
dossier: ../../../dossiers/automatic-car.yaml
with: {vehicle: {rated_speed_rpm: null}}
expect: {r51-03-s9: {verdict: incomplete, says: [vehicle.rated_speed_rpm is needed]}}
---
name: One run that is too fast shows a step
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3400},
      &a {test: wot, v_test: 47.5, v_pp: 47.5, v_bb: 54.3, n_bb: 3250, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_test: 47.5, v_pp: 47.5, left: 66.0, right: 65.0}, *c, *c, *c]
expect:
  r51-03-s6: {verdict: invalid_test}
  r51-03-s7: {verdict: compliant, results: {L_urban: 70.0}, says: [the test is driven at 47.5 km/h]}
---
name: A step that no run shows is not taken
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3290},
      &a {test: wot, v_test: 47.5, v_pp: 47.5, v_bb: 54.3, n_bb: 3150, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_test: 47.5, v_pp: 47.5, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: incomplete, says: [no run shows that the test has to go below 50]}}
---
name: No step may be left out
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3500},
      &a {test: wot, v_test: 45, v_pp: 45, v_bb: 52.1, n_bb: 3200, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_test: 45, v_pp: 45, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: incomplete}}
---
name: A spoilt run shows none
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3400, valid: false},
      &a {test: wot, v_test: 47.5, v_pp: 47.5, v_bb: 54.3, n_bb: 3250, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_test: 47.5, v_pp: 47.5, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: incomplete}}
---
name: The constant-speed runs follow the lowered speed
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3400},
      &a {test: wot, v_test: 47.5, v_pp: 47.5, v_bb: 54.3, n_bb: 3250, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: incomplete}}
---
name: The steps go down to 40 km/h
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 3900},
      {test: wot, v_test: 47.5, v_pp: 47.5, v_bb: 54.3, n_bb: 3750},
      {test: wot, v_test: 45, v_pp: 45, v_bb: 52.1, n_bb: 3600},
      {test: wot, v_test: 42.5, v_pp: 42.5, v_bb: 50.0, n_bb: 3400},
      &a {test: wot, v_test: 40, v_pp: 40, v_bb: 47.9, n_bb: 3250, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_test: 40, v_pp: 40, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: compliant, values: {v_test_not_locked: 40}}}
---
name: A single ratio may not lower its speed
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    runs: [
      &a {v_aa: 42.0, test: wot, v_test: 47.5, v_pp: 47.5, v_bb: 54.3, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_test: 47.5, v_pp: 47.5, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s9: {verdict: invalid_test, says: [may not be driven below 50 km/h]}}
