name: A lower gear may lie at the end of the documented spread
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 42.0, v_pp: 50.0, v_bb: 60.0, n_bb: 3300, left: 75.0, right: 74.0},
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
expect:
  r51-asep-2011: {results: {asep: deemed}}
  r51-03-s9: {results: {asep: deemed}}
  eu-540-2014: {results: {asep: deemed}}
---
name: One beyond it belies the spread
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 42.0, v_pp: 50.0, v_bb: 60.0, n_bb: 3301, left: 75.0, right: 74.0},
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: not_assessed}, says: ['spread by 801']}
  r51-03-s9: {verdict: compliant, results: {asep: not_assessed}, says: ['spread by 801']}
  eu-540-2014: {verdict: compliant, results: {asep: not_assessed}, says: ['spread by 801']}
---
name: A statement that is denied then leaves ASEP open
dossier: ../../../dossiers/car.yaml
with:
  declarations: {asep_compliance: false}
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 42.0, v_pp: 50.0, v_bb: 60.0, n_bb: 3301, left: 75.0, right: 74.0},
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
expect: {r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}}
---
name: The higher of two selected gears belies it too
# The runs spread from 1895 to 2510 rpm.
dossier: ../../../dossiers/two-gear-car.yaml
with:
  asep:
    engine_speed_spread_rpm: 614
expect: {r51-03-s9: {results: {gears: [3, 4], asep: not_assessed}}}
---
name: A higher gear that was only tried does not
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      {test: wot, gear: 4, v_aa: 47.0, v_pp: 50.0, v_bb: 54.0, n_bb: 1600, left: 69.0, right: 68.0}]
  asep:
    engine_speed_spread_rpm: 800
expect: {r51-03-s9: {results: {gears: [3], asep: deemed}}}
---
name: Nor does a spoilt run
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 42.0, v_pp: 50.0, v_bb: 60.0, n_bb: 3301, left: 75.0, right: 74.0, valid: false},
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
expect: {r51-03-s9: {results: {asep: deemed}}}
---
name: Nor does one off the test speed
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 42.0, v_pp: 52.0, v_bb: 60.0, n_bb: 3301, left: 75.0, right: 74.0},
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
expect: {r51-03-s9: {results: {asep: deemed}}}
---
name: A run of 5.0 m/s² lies in the range
# (65.8² - 33²) / 648 = 5.001.
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 33.0, v_pp: 50.0, v_bb: 65.8, n_bb: 3301, left: 75.0, right: 74.0},
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
expect: {r51-03-s9: {verdict: compliant, results: {asep: not_assessed}}}
---
name: One of 5.01 m/s² does not
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 32.9, v_pp: 50.0, v_bb: 65.8, n_bb: 3301, left: 75.0, right: 74.0},
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
expect: {r51-03-s9: {results: {asep: deemed}}}
---
name: A run that ends at 70 km/h lies in the range
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 70.0, n_bb: 3301, left: 75.0, right: 74.0},
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
expect: {r51-03-s9: {verdict: compliant, results: {asep: not_assessed}}}
---
name: One that ends faster does not
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 70.1, n_bb: 3301, left: 75.0, right: 74.0},
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
expect: {r51-03-s9: {results: {asep: deemed}}}
---
name: ASEP runs and the test in motion may span the spread together
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8}]
expect:
  r51-asep-2011: {results: {asep: deemed}}
  r51-03-s9: {results: {asep: deemed}}
  eu-540-2014: {results: {asep: deemed}}
---
name: If they span more, the runs decide
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1699, left: 68.8, right: 67.8}]
expect:
  r51-asep-2011: {results: {asep: incomplete}, says: ['spread by 801']}
  r51-03-s9: {results: {asep: incomplete}, says: ['spread by 801']}
  eu-540-2014: {results: {asep: incomplete}, says: ['spread by 801']}
---
name: So they do if the test in motion states no engine speed
dossier: ../../../dossiers/asep-automatic.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, v_aa: 46.4, v_pp: 49.8, v_bb: 56.4, left: 71.0, right: 70.0}, *w, *w, *w,
      &c {test: crs, v_pp: 50.0, left: 65.0, right: 64.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0}]
expect: {r51-03: {verdict: incomplete, results: {asep: incomplete}}}
---
name: A run that enters at 20 km/h lies in the range
dossier: ../../../dossiers/asep-automatic.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, v_aa: 46.4, v_pp: 49.8, v_bb: 56.4, n_bb: 2500, left: 71.0, right: 70.0}, *w, *w, *w,
      {test: wot, v_aa: 20.0, v_pp: 50.0, v_bb: 64.0, n_bb: 3301, left: 71.0, right: 70.0},
      &c {test: crs, v_pp: 50.0, left: 65.0, right: 64.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
    runs: []
expect: {r51-asep-2011: {results: {asep: not_assessed}}}
---
name: One that enters slower does not
dossier: ../../../dossiers/asep-automatic.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, v_aa: 46.4, v_pp: 49.8, v_bb: 56.4, n_bb: 2500, left: 71.0, right: 70.0}, *w, *w, *w,
      {test: wot, v_aa: 19.9, v_pp: 50.0, v_bb: 64.0, n_bb: 3301, left: 71.0, right: 70.0},
      &c {test: crs, v_pp: 50.0, left: 65.0, right: 64.0}, *c, *c, *c]
  asep:
    engine_speed_spread_rpm: 800
    runs: []
expect: {r51-asep-2011: {results: {asep: deemed}}}
---
name: Beside ASEP runs, a higher gear that was only tried does not belie the spread
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      {test: wot, gear: 4, v_aa: 47.0, v_pp: 50.0, v_bb: 54.0, n_bb: 1600, left: 72.0, right: 71.0}]
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: deemed}}
  r51-03-s9: {verdict: compliant, results: {asep: deemed}}
---
name: Nor does its lack of an engine speed
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      {test: wot, gear: 4, v_aa: 47.0, v_pp: 50.0, v_bb: 54.0, left: 72.0, right: 71.0}]
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: deemed}}
  r51-03-s9: {verdict: compliant, results: {asep: deemed}}
---
name: Nor does a run beside them that missed the test speed
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      {test: wot, gear: 2, v_aa: 42.0, v_pp: 52.0, v_bb: 60.0, n_bb: 3300, left: 72.0, right: 71.0}]
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: deemed}}
  r51-03-s9: {verdict: compliant, results: {asep: deemed}}
---
name: Nor does one beside them that ends above 70 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 70.1, n_bb: 3300, left: 72.0, right: 71.0}]
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: deemed}}
  r51-03-s9: {verdict: compliant, results: {asep: deemed}}
---
name: A lower gear that ends at 70 km/h does, and the ASEP runs are judged
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c,
      {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 70.0, n_bb: 3300, left: 72.0, right: 71.0}]
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4}]
expect:
  r51-asep-2011: {results: {asep: incomplete}, says: ['spread by 1200', 'P1 has no run']}
  r51-03-s9: {results: {asep: incomplete}, says: ['spread by 1200', 'P1 has no run']}
---
name: A selected gear with no run at constant speed still belies the spread beside ASEP runs
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [&w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w]
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1699, left: 68.8, right: 67.8}]
expect: {r51-03-s9: {results: {asep: incomplete}, says: ['spread by 801', 'Remove asep.engine_speed_spread_rpm']}}
