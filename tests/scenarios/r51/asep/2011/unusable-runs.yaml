name: A gear without P1 is incomplete
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete, asep_slopes: null}, says: [P1]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete, asep_slopes: null}, says: [P1]}
---
name: A gear without P2 is incomplete
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete, asep_slopes: null}, says: [P2]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete, asep_slopes: null}, says: [P2]}
---
name: A gear without P3 is incomplete
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete, asep_slopes: null}, says: [P3]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete, asep_slopes: null}, says: [P3]}
---
name: A gear without P4 is incomplete
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete, asep_slopes: null}, says: [P4]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete, asep_slopes: null}, says: [P4]}
---
name: A complete gear does not make up for one that lacks a point
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 79.2, right: 78.2},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: Equal engine speeds give no slope
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 2500, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2500, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2500, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 2500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete, asep_slopes: null}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete, asep_slopes: null}}
---
name: A spoilt run is passed over
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 85.0, right: 84.0, valid: false},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, asep_slopes: {3: 4}}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, asep_slopes: {3: 4}}}
---
name: A run in a gust is passed over
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 85.0, right: 84.0, wind_speed_ms: 5.1},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, asep_slopes: {3: 4}}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, asep_slopes: {3: 4}}}
---
name: If every run is spoilt nothing has passed
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, valid: false},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, valid: false},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, valid: false},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, valid: false}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A point less than 10 dB above the background does not count
dossier: ../../../dossiers/asep-car.yaml
with:
  conditions: {background_db: 50}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 59.9, right: 58.9},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A point is corrected for the background
# P1 loses 0.5 dB, which adds 0.24 to the slope.
dossier: ../../../dossiers/asep-car.yaml
with:
  conditions: {background_db: 50}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 60.0, right: 59.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 72.0, right: 71.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 66.0, right: 65.0}]
expect: {r51-asep-2011: {results: {asep_slopes: {3: 3.2}}}}
---
name: A run without gear cannot be judged
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [gear]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [gear]}
---
name: A run without point cannot be judged
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [point]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [point]}
---
name: A run without v_aa cannot be judged
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [v_aa]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [v_aa]}
---
name: A run without v_bb cannot be judged
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [v_bb]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [v_bb]}
---
name: A run without n_bb cannot be judged
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [n_bb]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [n_bb]}
---
name: A run without a level cannot be judged
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A run measured on one side cannot be judged
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [right]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [right]}
---
name: A run at constant speed is passed over
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 85.0, right: 84.0, test: crs},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: compliant, results: {asep: pass, asep_slopes: {3: 4}}}}
---
name: A middle point off its speed is lacking, though another gear passes
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 79.2, right: 78.2},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 52.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [P2, '48.7']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [P2, '48.7']}
---
name: The anchor needs its engine speed
dossier: ../../../dossiers/asep-automatic.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_aa: 46.4, v_pp: 49.8, v_bb: 56.4, left: 71.0, right: 70.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 65.0, right: 64.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [n_bb]}}
---
name: The control range needs the rated speed
dossier: ../../../dossiers/asep-automatic.yaml
with: {vehicle: {rated_speed_rpm: null}}
expect: {r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [rated_speed_rpm]}}
---
name: A gearbox that is not locked needs each run's speed at PP'
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0}]
expect: {r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [v_pp]}}
---
name: Without a pass-by test there is no anchor
dossier: ../../../dossiers/asep-car.yaml
with: {pass_by: null}
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: An unfinished pass-by test gives no anchor
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: Loud runs in too much wind have not failed
dossier: ../../../dossiers/asep-car.yaml
with:
  conditions: {wind_speed_ms: 5.1}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      &a {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 79.0, right: 78.0}, *a, *a,
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: invalid_test, results: {asep: incomplete}}
  r51-03-s8: {verdict: invalid_test, results: {asep: incomplete}}
---
name: Runs on another track are invalid
dossier: ../../../dossiers/asep-car.yaml
with: {asep: {same_track: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: Runs on the same track count
dossier: ../../../dossiers/asep-car.yaml
with: {asep: {same_track: true}}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
