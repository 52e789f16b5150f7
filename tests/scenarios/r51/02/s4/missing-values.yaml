# Missing is never zero: each finding names the key.
---
name: A car without rated_power_kw cannot be judged
dossier: ../../../dossiers/car.yaml
with: {vehicle: {rated_power_kw: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [rated_power_kw]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [rated_power_kw]}
---
name: A car without rated_speed_rpm cannot be judged
dossier: ../../../dossiers/car.yaml
with: {vehicle: {rated_speed_rpm: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [rated_speed_rpm]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [rated_speed_rpm]}
---
name: A car without mass_in_running_order_kg cannot be judged
dossier: ../../../dossiers/car.yaml
with: {vehicle: {mass_in_running_order_kg: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [mass_in_running_order_kg]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [mass_in_running_order_kg]}
---
name: A car without length_m cannot be judged
dossier: ../../../dossiers/car.yaml
with: {vehicle: {length_m: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [length_m]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [length_m]}
---
name: A car without engine_position cannot be judged
dossier: ../../../dossiers/car.yaml
with: {vehicle: {engine_position: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [engine_position]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [engine_position]}
---
name: A test without test_mass_kg cannot be judged
dossier: ../../../dossiers/car.yaml
with: {pass_by: {test_mass_kg: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [test_mass_kg]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [test_mass_kg]}
---
name: A test without gear_control cannot be judged
dossier: ../../../dossiers/car.yaml
with: {pass_by: {gear_control: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [gear_control]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [gear_control]}
---
name: Acceleration runs without test cannot be judged
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [test]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [test]}
---
name: Acceleration runs without gear cannot be judged
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [gear]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [gear]}
---
name: Acceleration runs without v_aa cannot be judged
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [v_aa]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [v_aa]}
---
name: Acceleration runs without v_pp cannot be judged
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [v_pp]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [v_pp]}
---
name: Acceleration runs without v_bb cannot be judged
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [v_bb]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [v_bb]}
---
name: Acceleration runs without n_bb cannot be judged
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete, results: {result: null}, says: [n_bb]}
  r51-03-s8: {verdict: incomplete, results: {result: null}, says: [n_bb]}
---
name: Constant-speed runs without a speed cannot be judged
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: An M2 without its laden mass is neither light nor heavy
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: M2, max_laden_mass_kg: null}}
expect:
  r51-asep-2011: {verdict: incomplete, says: [max_laden_mass_kg]}
  r51-03-s8: {verdict: incomplete, says: [max_laden_mass_kg]}
---
name: An N1 without its laden mass has no limit
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, max_laden_mass_kg: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {limit: null}, says: [max_laden_mass_kg]}
  r51-03-s8: {verdict: incomplete, results: {limit: null}, says: [max_laden_mass_kg]}
---
name: Without a date or a phase there is no limit
dossier: ../../../dossiers/car.yaml
with: {approval_date: null}
expect:
  r51-asep-2011: {verdict: incomplete, results: {limit: null}, says: [approval_date]}
  r51-03-s8: {verdict: incomplete, results: {limit: null}, says: [approval_date]}
---
name: A dossier with no test is incomplete
dossier: ../../../dossiers/car.yaml
with: {pass_by: null}
expect:
  r51-02-s4: {verdict: incomplete}
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
