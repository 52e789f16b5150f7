# With a first P4 of 76.0 the slope is 4, and P4's bound is 72 + (4 + 1) * 1.0 + 2.1 = 79.1.
name: Loud runs after a quiet one fail
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 83.0, right: 82.0}, *a, *a]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}, says: ['P4, run 5: the mean of three runs, 83 dB(A)']}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}, says: ['P4, run 5: the mean of three runs, 83 dB(A)']}
---
name: A later run may lie on its bound
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 79.1, right: 78.1}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, says: ['P4, run 5: 79.1 dB(A) is within 79.1']}
  r51-03-s8: {verdict: compliant, results: {asep: partial}, says: ['P4, run 5: 79.1 dB(A) is within 79.1']}
---
name: A loud run after the repeats needs repeats of its own
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 77.0, right: 76.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 77.1, right: 76.1},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['P4, run 8: 80 dB(A) is above 79.1']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['P4, run 8: 80 dB(A) is above 79.1']}
---
name: A loud repeat needs none
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 77.2, right: 76.2}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: A repeat may end 3 km/h from the loud run
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0},
      {gear: 3, point: 4, v_aa: 69.0, v_bb: 77.0, n_bb: 3400, left: 76.0, right: 75.0},
      {gear: 3, point: 4, v_aa: 69.0, v_bb: 77.0, n_bb: 3400, left: 76.1, right: 75.1}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: One that ends 3.1 km/h from it is no repeat
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0},
      {gear: 3, point: 4, v_aa: 69.0, v_bb: 77.0, n_bb: 3400, left: 76.0, right: 75.0},
      {gear: 3, point: 4, v_aa: 68.9, v_bb: 76.9, n_bb: 3400, left: 76.1, right: 75.1}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['to end at 80 km/h: 1 of its three']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['to end at 80 km/h: 1 of its three']}
---
name: Quiet runs at the speed of P1 do not rescue P4
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 83.0, right: 82.0},
      {gear: 3, point: 4, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.7, right: 67.7},
      {gear: 3, point: 4, v_aa: 20.1, v_bb: 38.1, n_bb: 1700, left: 68.9, right: 67.9}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: A point that is also marked as the reference run is still held against its line
# The slope is 4.3, so the bound is 72 + 5.3 * 0.2 + 2.1 = 75.16.
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 50.0, v_bb: 64.0, n_bb: 2700, left: 76.0, right: 75.0, reference: true},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['P3: 76 dB(A) is above']}
  r51-03-s1: {verdict: incomplete, results: {asep: incomplete}, says: ['P3: 76 dB(A) is above']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['this one goes from 50 to 64']}
---
name: The loudest reference run counts
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, reference: true, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 73.0, right: 72.0},
      {gear: 3, reference: true, v_aa: 50.1, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {L_ref: 77}}
  r51-03-s8: {verdict: non_compliant, results: {L_ref: 77}}
---
name: By the L_urban method a later run that is 2.1 dB louder gets a warning
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 78.1, right: 77.1}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, says: ['P4, run 5 is 2.1 dB louder']}
  r51-03-s8: {verdict: compliant, results: {asep: partial}, says: ['P4, run 5: L_urban_ASEP'], does_not_say: ['dB louder']}
---
name: One that is 2 dB louder gets none
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 78.0, right: 77.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, does_not_say: ['louder than the first']}
  r51-03-s8: {verdict: compliant, results: {asep: partial}, does_not_say: ['louder than the first']}
---
name: A pass says which gears it covers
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
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, says: ['covers gear 2 and gear 3.']}
  r51-03-s8: {verdict: compliant, results: {asep: pass}, says: ['covers gear 2 and gear 3.']}
