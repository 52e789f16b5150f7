# What does not count leaves a gap. n_BB_ASEP is 4317 rpm, and 4320 in the 03 series.
name: A loud gear is not lost through a P1 that enters too slowly
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 19.9, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      &a {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 88.0, right: 87.0}, *a, *a,
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['gear 2: P1 has no run', 'Drive one run at ASEP point P1', 'did not count: 19.9 km/h']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['gear 2: P1 has no run', 'Drive one run at ASEP point P1', 'did not count: 19.9 km/h']}
---
name: Nor through a P1 above the engine speed, while its other runs are inside
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 4400, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      &a {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 88.0, right: 87.0}, *a, *a,
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: Nor through wind in all its runs
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4, wind_speed_ms: 6},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0, wind_speed_ms: 6},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6, wind_speed_ms: 6},
      &a {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 88.0, right: 87.0, wind_speed_ms: 6}, *a, *a,
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: Only the engineer withdraws a gear
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4, valid: false},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0, valid: false},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6, valid: false},
      &a {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 88.0, right: 87.0, valid: false}, *a, *a,
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, says: ['Gear 2 has no ASEP runs', 'covers gear 3.']}
  r51-03-s8: {verdict: compliant, results: {asep: partial}, says: ['Gear 2 has no ASEP runs', 'covers gear 3.']}
---
name: A point that is driven again counts with no mark on the run before
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 19.9, v_bb: 38.0, n_bb: 1700, left: 75.0, right: 74.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, does_not_say: ['did not count']}
  r51-03-s8: {verdict: compliant, results: {asep: partial}, does_not_say: ['did not count']}
---
name: A gear whose P1 passes the engine speed is left out
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 1, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 5400, left: 84.0, right: 83.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, says: ['gear 1, P1 is outside the control range', 'covers gear 3.']}
  r51-03-s8: {verdict: incomplete, says: ['gear 1, P1 is outside the control range', '3 km/h of 80']}
---
name: So is one that accelerates too fast
# (61.4² - 20²) / (3.6² * 2 * 25) = 5.2.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 1, point: 1, v_aa: 20.0, v_bb: 61.4, n_bb: 4300, left: 84.0, right: 83.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, says: ['5.2 m/s² is above']}
  r51-03-s8: {verdict: incomplete, says: ['left out: 5.2 m/s² is above', '3 km/h of 80']}
---
name: A P1 that ends at the highest speed may show that
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 1, point: 1, v_aa: 20.0, v_bb: 70.0, n_bb: 8000, left: 84.0, right: 83.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: incomplete, says: ['gear 1, P1 is outside the control range', '3 km/h of 80']}
---
name: One that ends above it shows nothing
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 1, point: 1, v_aa: 20.0, v_bb: 70.1, n_bb: 8000, left: 84.0, right: 83.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: Nor does one that enters below the range
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 1, point: 1, v_aa: 19.9, v_bb: 45.0, n_bb: 5400, left: 84.0, right: 83.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: Nor does another point
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 1, point: 2, v_aa: 20.0, v_bb: 45.0, n_bb: 5400, left: 84.0, right: 83.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A gear is not left out above one that stays inside the range
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 79.2, right: 78.2},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 5400, left: 84.0, right: 83.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: With every gear left out nothing has passed
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 5400, left: 84.0, right: 83.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['No ASEP point could be judged']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['No ASEP point could be judged']}
---
name: Nor has a mode whose every gear is left out
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 5400, left: 84.0, right: 83.0, mode: sport}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['judged in mode "sport"']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['judged in mode "sport"']}
---
name: Without locked gears, a mode whose runs are all void is lacking
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 85.0, right: 84.0, mode: sport, wind_speed_ms: 6}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['sport: P1 has no run']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['sport: P1 has no run']}
---
name: A loud extra run outside the range is needed again
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, extra: 1, v_aa: 73.0, v_bb: 81.0, n_bb: 3500, left: 79.2, right: 78.2}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['extra run 1 has to be driven again']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['extra run 1 has to be driven again']}
---
name: One that keeps the bound of P4, at its engine speed, is not
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, extra: 1, v_aa: 73.0, v_bb: 81.0, n_bb: 3500, left: 79.1, right: 79.1}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: Nor is it at the end of the engine speeds
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, extra: 1, v_aa: 73.0, v_bb: 81.0, n_bb: 4320, left: 79.1, right: 78.1}]
expect:
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: Beyond it, it is
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, extra: 1, v_aa: 73.0, v_bb: 81.0, n_bb: 4321, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A loud reference run that does not count is needed again
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, reference: true, v_aa: 51.1, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['reference run is needed again']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['reference run is needed again']}
---
name: One on its bound is not
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, reference: true, v_aa: 51.1, v_bb: 61.0, n_bb: 2700, left: 76.0, right: 76.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: Four points at the speed of the anchor show nothing
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 44.0, v_bb: 56.0, n_bb: 2480, left: 72.0, right: 71.0},
      {gear: 3, point: 2, v_aa: 44.3, v_bb: 56.3, n_bb: 2495, left: 72.0, right: 71.0},
      {gear: 3, point: 3, v_aa: 44.6, v_bb: 56.6, n_bb: 2510, left: 72.0, right: 71.0},
      {gear: 3, point: 4, v_aa: 44.9, v_bb: 56.9, n_bb: 2525, left: 72.0, right: 71.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: P1 may end 6 km/h below P4, and P4 at 67 km/h, before Supplement 2
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 2, v_aa: 52.0, v_bb: 63.0, n_bb: 2800, left: 73.2, right: 72.2},
      {gear: 3, point: 3, v_aa: 55.0, v_bb: 65.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 57.0, v_bb: 67.0, n_bb: 3000, left: 74.0, right: 73.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}
---
name: P1 may not end 5.9 km/h below P4
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 65.0, v_bb: 74.1, n_bb: 3250, left: 75.0, right: 74.0},
      {gear: 3, point: 2, v_aa: 67.0, v_bb: 76.0, n_bb: 3350, left: 75.4, right: 74.4},
      {gear: 3, point: 3, v_aa: 70.0, v_bb: 78.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['not 6 km/h below P4']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['not 6 km/h below P4']}
---
name: P4 may not end at 66.9 km/h
# 95 % of 4316.99 is 4101.1.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 47.0, v_bb: 58.0, n_bb: 2600, left: 72.4, right: 71.4},
      {gear: 3, point: 4, v_aa: 57.0, v_bb: 66.9, n_bb: 3000, left: 74.0, right: 73.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['reach 4102 rpm or 67 km/h']}
---
name: A P1 that enters at 19.95 km/h is within the speeds, and can leave its gear out
dossier: ../../../dossiers/asep-car.yaml
with: {asep: {runs: [{gear: 2, point: 1, v_aa: 19.95, v_bb: 45.0, n_bb: 4400, left: 74.4, right: 73.4}]}}
expect: {r51-asep-2011: {says: [so its gear is left out]}}
---
name: So can one that ends at 70.04 km/h
dossier: ../../../dossiers/asep-car.yaml
with: {asep: {runs: [{gear: 2, point: 1, v_aa: 55.0, v_bb: 70.04, n_bb: 4400, left: 74.4, right: 73.4}]}}
expect: {r51-asep-2011: {says: [so its gear is left out]}}
---
name: A P4 at 66.95 km/h is 3 km/h short of 70
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 46.0, v_bb: 57.0, n_bb: 2550, left: 72.2, right: 71.2},
      {gear: 3, point: 4, v_aa: 57.0, v_bb: 66.95, n_bb: 2950, left: 73.8, right: 72.8}]
expect: {r51-asep-2011: {verdict: compliant, results: {asep: pass}}}
---
name: The 6 km/h from P1 to P4 go by speeds at 0.1 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 65.0, v_bb: 74.04, n_bb: 3250, left: 75.0, right: 74.0},
      {gear: 3, point: 2, v_aa: 67.0, v_bb: 76.0, n_bb: 3350, left: 75.4, right: 74.4},
      {gear: 3, point: 3, v_aa: 70.0, v_bb: 78.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 79.95, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: compliant, results: {asep: pass}}}
---
name: Only the two middle points have a speed to meet
# 38 to 80 km/h in thirds.
dossier: ../../../dossiers/asep-car.yaml
expect: {r51-asep-2011: {values: {v_BB_2 (gear 3): 52, v_BB_3 (gear 3): 66, v_BB_4 (gear 3): null}}}
