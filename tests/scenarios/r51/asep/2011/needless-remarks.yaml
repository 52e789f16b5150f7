name: A middle point 3 km/h off needs no advice
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 55.04, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: compliant, does_not_say: ['has to end at']}}
---
name: A point on its bound needs no repeats
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, does_not_say: ['mean of three', repeats]}}
---
name: A point at exactly a_urban is not called disregarded
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 44.1, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: compliant, does_not_say: [disregarded]}}
---
name: A spread on its bound is not called too wide
dossier: ../../../dossiers/car.yaml
with: {asep: {engine_speed_spread_rpm: 900}}
expect: {r51-asep-2011: {verdict: compliant, does_not_say: ['not deemed']}}
---
name: The plan of a test in first gear names no lower gears
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 1, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 1, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, does_not_say: ['Lower gears']}}
---
name: The plan gives no speeds for a gear whose P1 ends beyond the range
# At 4.05 m/s2 P1 ends at 55.0 km/h, and 6475 rpm is reached at 52.6.
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_speed_rpm: 9000}
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 40.0, v_pp: 50.0, v_bb: 65.0, n_bb: 8000},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, does_not_say: ['In gear 2']}}
---
name: The plan gives no speeds for a gear that did not accelerate
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 2, v_aa: 50.0, v_pp: 50.0, v_bb: 50.0, n_bb: 3000},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, does_not_say: ['In gear 2']}}
---
name: A check of production gets no plan
dossier: ../../../dossiers/car.yaml
with: {production: {asep_assessed: true}}
expect: {r51-asep-2011: {verdict: compliant, does_not_say: ['enter P1', 'starts from the anchor']}}
