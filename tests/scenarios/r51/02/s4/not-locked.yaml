name: Left to itself, a gearbox is timed from PP'
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {test: wot, v_aa: 46.4, v_pp: 49.8, v_bb: 56.4, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {kP: 0.35, L_urban: 69.9, gears: null}}
  r51-03-s8: {verdict: compliant, results: {kP: 0.35, L_urban: 69.9, gears: null}}
---
name: Held by a device, a gearbox is timed from AA'
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked_with_device
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 51.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {kP: 0.35}}
  r51-03-s8: {verdict: compliant, results: {kP: 0.35}}
---
name: All runs form one series, whatever gear they name
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked_with_device
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a,  # 1.80 m/s2
      &b {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *b,  # 1.80 m/s2
      &c {test: crs, gear: 5, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_urban: 69.9}}
  r51-03-s8: {verdict: compliant, results: {L_urban: 69.9}}
---
name: An acceleration of exactly a_urban is enough
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked_with_device
    runs: [
      &a {test: wot, v_aa: 46.9, v_pp: 50.0, v_bb: 54.4, n_bb: 2500, left: 70.0, right: 69.0}, *a, *a, *a,  # 1.17 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {kP: 0}}
  r51-03-s8: {verdict: compliant, results: {kP: 0}}
---
name: An acceleration below a_urban makes the test invalid
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked_with_device
    runs: [
      &a {test: wot, v_aa: 46.9, v_pp: 50.0, v_bb: 54.3, n_bb: 2500, left: 70.0, right: 69.0}, *a, *a, *a,  # 1.16 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: The cap does not bind a gearbox that is not locked
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked_with_device
    runs: [
      &a {test: wot, v_aa: 43.5, v_pp: 50.0, v_bb: 58.4, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 2.34 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-03: {verdict: compliant, results: {kP: 0.5}}
  r51-03-s8: {verdict: compliant, results: {kP: 0.5}}
---
name: Without acceleration runs there is no series
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked_with_device
    runs: [
      &a {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *a, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: A single ratio is always timed from AA'
dossier: ../../../dossiers/electric-car.yaml
with:
  pass_by:
    gear_control: non_locked
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 51.0, v_bb: 56.5, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {kP: 0.35}}
  r51-03-s8: {verdict: compliant, results: {kP: 0.35}}
