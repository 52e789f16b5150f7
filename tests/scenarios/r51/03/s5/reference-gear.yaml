# The pass-by test uses gear 4, and the anchor is again 72.0 dB at 2500 rpm.
---
name: A manual of six gears takes gear 4 from Supplement 5
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {forward_gears: 6}
  pass_by:
    runs: [
      &a {test: wot, gear: 4, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 4, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 4, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 4, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_ref: null}}
  r51-03-s4: {verdict: compliant, results: {L_ref: null}}
  r51-03-s5: {verdict: compliant, results: {L_ref: 72.8}}
  r51-03-s8: {verdict: compliant, results: {L_ref: 72.8}}
---
name: Until then it takes gear 3
dossier: ../../../dossiers/asep-car.yaml
with: {vehicle: {forward_gears: 6}}
expect:
  r51-asep-2011: {verdict: compliant, results: {L_ref: 72.8}}
  r51-03-s4: {verdict: compliant, results: {L_ref: 72.8}}
  r51-03-s5: {verdict: compliant, results: {L_ref: null}}
---
name: A manual of five gears keeps gear 3
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 4, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 4, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 4, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 4, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s5: {verdict: compliant, results: {L_ref: null}}}
---
name: An automatic of six gears always takes gear 4
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 6}
  pass_by:
    runs: [
      &a {test: wot, gear: 4, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 4, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 4, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 4, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 4, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_ref: 72.8}}
  r51-03-s2: {verdict: compliant, results: {L_ref: 72.8}}
  r51-03-s5: {verdict: compliant, results: {L_ref: 72.8}}
---
name: An automatic of five gears takes gear 3
dossier: ../../../dossiers/asep-car.yaml
with: {vehicle: {gearbox: automatic}}
expect:
  r51-asep-2011: {verdict: compliant, results: {L_ref: 72.8}}
  r51-03-s2: {verdict: compliant, results: {L_ref: 72.8}}
  r51-03-s5: {verdict: compliant, results: {L_ref: 72.8}}
---
name: From Supplement 2 a gear 4 of 1.91 m/s2 gives way to gear 5
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 8}
  pass_by:
    runs: [
      {test: wot, gear: 4, v_aa: 45.0, v_pp: 50.0, v_bb: 57.1, n_bb: 3000},
      &a {test: wot, gear: 5, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 5, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 5, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 5, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 5, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 5, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s1: {verdict: compliant, results: {L_ref: null}}
  r51-03-s2: {verdict: compliant, results: {L_ref: 72.8}}
  r51-03-s5: {verdict: compliant, results: {L_ref: 72.8}}
---
name: A gear 4 of 1.90 m/s2 does not
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 8}
  pass_by:
    runs: [
      {test: wot, gear: 4, v_aa: 44.9, v_pp: 50.0, v_bb: 57.0, n_bb: 3000},
      &a {test: wot, gear: 5, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 5, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 5, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 5, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 5, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 5, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s2: {verdict: compliant, results: {L_ref: null}}
  r51-03-s5: {verdict: compliant, results: {L_ref: null}}
