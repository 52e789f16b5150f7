name: A gear that accelerates too fast at a later point is not valid, and the next goes on to 80 km/h
# (64.5² - 30²) / 648 = 5.03.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 58.0, n_bb: 3600, left: 76.0, right: 75.0},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 64.5, n_bb: 4000, left: 88.0, right: 87.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s2: {verdict: compliant, results: {asep: pass}, says: ['gear is left out: 5.03 m/s² is above 5']}
---
name: At 5.0 m/s² it is valid
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 58.0, n_bb: 3600, left: 76.0, right: 75.0},
      {gear: 2, point: 2, v_aa: 30.3, v_bb: 64.5, n_bb: 4000, left: 88.0, right: 87.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, does_not_say: ['left out']}}
---
name: It is valid if another run at that point lies at the ends of the range
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 58.0, n_bb: 3600, left: 76.0, right: 75.0},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 64.5, n_bb: 4000, left: 88.0, right: 87.0},
      {gear: 2, point: 2, v_aa: 30.3, v_bb: 64.5, n_bb: 4320, left: 88.0, right: 87.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, does_not_say: ['left out']}}
---
name: The fast run may reach the highest engine speed
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 58.0, n_bb: 3600, left: 76.0, right: 75.0},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 64.5, n_bb: 4320, left: 88.0, right: 87.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: pass}}}
---
name: One that overshoots it is driven again
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 58.0, n_bb: 3600, left: 76.0, right: 75.0},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 64.5, n_bb: 4321, left: 88.0, right: 87.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}}
---
name: The fast run may enter at 20 km/h and end at 80, each at 0.1 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 58.0, n_bb: 3600, left: 76.0, right: 75.0},
      {gear: 2, point: 2, v_aa: 19.95, v_bb: 80.04, n_bb: 4000, left: 88.0, right: 87.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: pass}}}
---
name: One that enters slower shows nothing
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 58.0, n_bb: 3600, left: 76.0, right: 75.0},
      {gear: 2, point: 2, v_aa: 19.9, v_bb: 64.5, n_bb: 4000, left: 88.0, right: 87.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}}
---
name: Nor does one that ends faster
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 58.0, n_bb: 3600, left: 76.0, right: 75.0},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 80.1, n_bb: 4000, left: 88.0, right: 87.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}}
---
name: A lower gear inside the range at that point shows that a higher one can be
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 30.0, v_bb: 64.5, n_bb: 2800, left: 88.0, right: 87.0},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect: {r51-03-s2: {verdict: incomplete, says: ['gear 3: P2 has no run that counts']}}
---
name: The points of a gear that is not valid are not judged, wherever they lie
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 24.0, v_bb: 58.0, n_bb: 3600, left: 90.0, right: 89.0},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 64.5, n_bb: 4000, left: 88.0, right: 87.0},
      {gear: 2, point: 3, v_aa: 50.0, v_bb: 69.0, n_bb: 4200, left: 90.0, right: 89.0},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 3700, left: 90.0, right: 89.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: pass, asep_slopes: {3: 4}}}}
---
name: A P1 above the highest engine speed passes the 80 km/h on
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 4321, left: 84.0, right: 83.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: pass}, says: ['4321 rpm is above 4320']}}
---
name: A P1 at that engine speed does not
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 4320, left: 84.0, right: 83.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, does_not_say: ['left out']}}
---
name: A P1 at that engine speed that is too fast is left out for its acceleration
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 61.4, n_bb: 4320, left: 84.0, right: 83.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: compliant, says: ['left out: 5.2 m/s²'], does_not_say: ['rpm is above']}}
---
name: Nor does a P1 that a run inside the range belies
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 4321, left: 84.0, right: 83.0},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect: {r51-03-s2: {verdict: incomplete, does_not_say: ['left out']}}
---
name: A P2 above it is driven again
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 4321, left: 84.0, right: 83.0},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}}
---
name: With the anchor outside the range a denied statement leaves the dossier incomplete
dossier: ../../../dossiers/asep-car.yaml
with:
  declarations: {asep_compliance: false}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 4400, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s2: {verdict: incomplete, results: {asep: not_assessed}}}
---
name: A loud reference run still fails there
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 4400, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail}}}
---
name: A quiet one does not make a pass
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 4400, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 75.0, right: 74.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: not_assessed}}}
