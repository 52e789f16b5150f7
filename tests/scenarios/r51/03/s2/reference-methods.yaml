# With the points of asep-car.yaml the simulated reference sound is 72.8 dB. Those in gear 2 give no simulation.
---
name: A reference run may enter at 51 km/h and end at 62
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 51.04, v_bb: 62.04, n_bb: 2700, left: 75.0, right: 74.0, reference: true}]
expect: {r51-03-s2: {results: {L_ref: 75}}}
---
name: It may not enter faster
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 51.1, v_bb: 61.0, n_bb: 2700, left: 75.0, right: 74.0, reference: true}]
expect: {r51-03-s2: {results: {L_ref: null}}}
---
name: It may not end faster
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 62.1, n_bb: 2700, left: 75.0, right: 74.0, reference: true}]
expect: {r51-03-s2: {results: {L_ref: null}}}
---
name: It may enter at 49 km/h, wherever it ends below that
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 48.95, v_bb: 57.0, n_bb: 2700, left: 75.0, right: 74.0, reference: true}]
expect: {r51-03-s2: {results: {L_ref: 75}}}
---
name: It may enter slower to end at 60 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 46.0, v_bb: 59.95, n_bb: 2700, left: 75.0, right: 74.0, reference: true}]
expect: {r51-03-s2: {results: {L_ref: 75}}}
---
name: It may not both enter slower and end slower
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 48.9, v_bb: 59.9, n_bb: 2700, left: 75.0, right: 74.0, reference: true}]
expect: {r51-03-s2: {results: {L_ref: null}}}
---
name: A loud measurement gives way to a simulation that complies, from Supplement 2
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect:
  r51-03-s1: {verdict: non_compliant, results: {L_ref: 76.1}}
  r51-03-s2: {verdict: compliant, results: {L_ref: 72.8}, says: ['76.1 dB(A) as measured and 72.8 as simulated']}
---
name: A measurement on the bound stands, with no warning
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.0, right: 75.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {L_ref: 76}, does_not_say: ['as simulated']}}
---
name: A simulation on the bound stands in for a loud measurement
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.2, right: 74.2}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 58.0, right: 57.0}, *c, *c, *c]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 72.0, right: 71.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 74.4, right: 73.4},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 76.8, right: 75.8},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 79.2, right: 78.2},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {L_ref: 76}, says: ['as simulated']}}
---
name: A loud simulation gives way to a measurement that complies
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.3, right: 74.3}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 58.0, right: 57.0}, *c, *c, *c]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 72.1, right: 71.1},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 74.5, right: 73.5},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 76.9, right: 75.9},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 79.3, right: 78.3},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.0, right: 75.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {L_ref: 76}, says: ['76 dB(A) as measured and 76.1 as simulated']}}
---
name: If both are loud, the lower is the reference sound
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.3, right: 74.3}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 58.0, right: 57.0}, *c, *c, *c]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 72.1, right: 71.1},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 74.5, right: 73.5},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 76.9, right: 75.9},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 79.3, right: 78.3},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {L_ref: 76.1}, does_not_say: ['as simulated']}}
---
name: A loud run that does not count is not needed beside a simulation
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 52.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {L_ref: 72.8}}}
---
name: One on the bound on both sides is not needed either
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, reference: true, v_aa: 52.0, v_bb: 61.0, n_bb: 2700, left: 76.0, right: 76.0}]
expect: {r51-03-s2: {verdict: compliant, results: {L_ref: null}}}
---
name: Without locked gears, a flat line stands in for a loud measurement
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 71.0, right: 71.0, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 71.0, right: 71.0, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 71.0, right: 71.0, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 71.0, right: 71.0, v_pp: 75.0},
      {v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0, reference: true, v_pp: 54.5}]
expect: {r51-03-s2: {results: {asep_slopes: {all: 0}, L_ref: 71}}}
---
name: A falling line does not
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 71.8, right: 71.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 71.2, right: 71.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 70.6, right: 70.6, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 70.0, right: 70.0, v_pp: 75.0},
      {v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0, reference: true, v_pp: 54.5}]
expect: {r51-03-s2: {verdict: non_compliant, results: {L_ref: 77}}}
---
name: A reference run in another gear does not count
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 2, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 75.0, right: 74.0, reference: true}]
expect: {r51-03-s2: {results: {L_ref: null}, says: ['is driven in gear 3']}}
---
name: A simulated level on a half is rounded up
# n_ref is 61 * 2800/56 = 3050 rpm, and the slope is capped: 71 + 5 * 0.25.
dossier: ../../../dossiers/asep-automatic.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, v_aa: 46.4, v_pp: 49.8, v_bb: 56.0, n_bb: 2800, left: 71.0, right: 70.0}, *w, *w, *w,
      &c {test: crs, v_pp: 50.0, left: 65.0, right: 64.0}, *c, *c, *c]
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 64.0, right: 64.0, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 68.0, right: 68.0, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.0, right: 72.0, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 76.0, v_pp: 75.0}]
expect: {r51-03-s2: {results: {L_ref: 72.3}}}
---
name: A reference gear above gear i gives its slope, from Supplement 2
# n_ref is 61 * 36.59 = 2232 rpm, so L_ref = 72 - 4 * 0.268.
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 6}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 34.0, n_bb: 1250, left: 67.0, right: 66.0},
      {gear: 4, point: 2, v_aa: 36.0, v_bb: 46.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 4, point: 3, v_aa: 50.0, v_bb: 58.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 4, point: 4, v_aa: 64.0, v_bb: 70.0, n_bb: 2550, left: 72.2, right: 71.2}]
expect:
  r51-03-s1: {results: {asep: partial, L_ref: null}}
  r51-03-s2: {verdict: compliant, results: {asep: pass, asep_slopes: {2: 4, 3: 4, 4: 4}, L_ref: 70.9}}
---
name: Its points are not held against the line
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 6}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 34.0, n_bb: 1250, left: 67.0, right: 66.0},
      {gear: 4, point: 2, v_aa: 36.0, v_bb: 46.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 4, point: 3, v_aa: 50.0, v_bb: 58.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 4, point: 4, v_aa: 64.0, v_bb: 70.0, n_bb: 2550, left: 84.0, right: 83.0}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: pass}, values: {'L_ASEP (run 12)': null}}}
---
name: Nor are they judged by the L_urban method
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 6}
  asep:
    method: l_urban
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 34.0, n_bb: 1250, left: 67.0, right: 66.0},
      {gear: 4, point: 2, v_aa: 36.0, v_bb: 46.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 4, point: 3, v_aa: 50.0, v_bb: 58.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 4, point: 4, v_aa: 64.0, v_bb: 70.0, n_bb: 2550, left: 84.0, right: 83.0}]
expect: {r51-03-s2: {verdict: compliant, values: {'L_urban_ASEP (run 12)': null}}}
---
name: It needs all four
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 6}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 34.0, n_bb: 1250, left: 67.0, right: 66.0},
      {gear: 4, point: 2, v_aa: 36.0, v_bb: 46.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 4, point: 3, v_aa: 50.0, v_bb: 58.0, n_bb: 2100, left: 70.4, right: 69.4}]
expect: {r51-03-s2: {verdict: incomplete, says: ['gear 4: P4 has no run']}}
---
name: The authority's extra runs are not driven in it
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 6}
  asep:
    extra_runs_requested: true
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 34.0, n_bb: 1250, left: 67.0, right: 66.0},
      {gear: 4, point: 2, v_aa: 36.0, v_bb: 46.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 4, point: 3, v_aa: 50.0, v_bb: 58.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 4, point: 4, v_aa: 64.0, v_bb: 70.0, n_bb: 2550, left: 72.2, right: 71.2},
      {gear: 3, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, extra: 1},
      {gear: 4, v_aa: 36.0, v_bb: 46.0, n_bb: 1700, left: 68.8, right: 67.8, extra: 2}]
expect: {r51-03-s2: {verdict: incomplete, says: ['extra run 2 is needed'], does_not_say: ['extra run 1 is needed']}}
