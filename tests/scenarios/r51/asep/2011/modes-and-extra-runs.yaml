name: Every mode may pass
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    modes: [eco, sport]
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, mode: eco},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, mode: eco},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, mode: eco},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, mode: eco},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, mode: sport},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, mode: sport},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, mode: sport},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, mode: sport}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: One loud mode fails the car
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    modes: [eco, sport]
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, mode: eco},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, mode: eco},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, mode: eco},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, mode: eco},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, mode: sport},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, mode: sport},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, mode: sport},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2, mode: sport}, *a, *a]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: One mode's runs are not the repeats of another's
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, mode: sport},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, mode: sport},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, mode: sport},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2, mode: sport},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, mode: eco},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, mode: eco},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, mode: eco},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, mode: eco},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, mode: comfort},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, mode: comfort},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, mode: comfort},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, mode: comfort}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A declared mode has to be driven
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    modes: [eco, sport]
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, mode: eco},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, mode: eco},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, mode: eco},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, mode: eco}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [sport]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [sport]}
---
name: A mode whose only gear is left out has not passed
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    modes: [eco, sport]
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, mode: eco},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, mode: eco},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, mode: eco},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, mode: eco},
      {gear: 3, point: 1, v_aa: 19.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, mode: sport},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, mode: sport},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, mode: sport},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, mode: sport}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: The authority's runs may lie on their bound, and do not move the slope
# The bound is 72 + (4 + 1) * 0.5 + 2.1 = 76.6.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    extra_runs_requested: true
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 3000, left: 76.6, right: 75.6, extra: 1},
      {gear: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 3000, left: 76.6, right: 75.6, extra: 2}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, asep_slopes: {3: 4}}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, asep_slopes: {3: 4}}}
---
name: An extra run above its bound needs repeats
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    extra_runs_requested: true
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 3000, left: 76.6, right: 75.6, extra: 1},
      {gear: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 3000, left: 76.7, right: 75.7, extra: 2}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: An extra run that stays above its bound fails
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    extra_runs_requested: true
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 3000, left: 76.6, right: 75.6, extra: 1},
      &a {gear: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 3000, left: 76.7, right: 75.7, extra: 2}, *a, *a]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: Both extra runs have to be driven once they are asked for
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    extra_runs_requested: true
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 3000, left: 74.0, right: 73.0, extra: 1}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
