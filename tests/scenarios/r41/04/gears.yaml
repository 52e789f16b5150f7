# Gear selection above a PMR of 25. a_wot_ref is 2.5, unless the power is changed.
---
name: 2.75 is within 10 %
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 42.4, v_pp: 50, v_bb: 58, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {gears: [3], L_urban: 74, result: 74, limit: 77}}}
---
name: 2.76 is not
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 42.2, v_pp: 50, v_bb: 57.9, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: incomplete, results: {gears: null}, says: ["so gear 4 is needed too", "Drive gear 4"]}}
---
name: the advice to try gear 4 does not forget what gear 3 lacks
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - {test: wot, gear: 3, v_aa: 42.2, v_pp: 50, v_bb: 57.9, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
expect:
  r41-04: {says: ["Drive gear 4", "gear 3 is used, it needs 2 more at full throttle", "1 more at constant speed"]}
---
name: 2.25 is within 10 %
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 43.8, v_pp: 50, v_bb: 56.6, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {gears: [3], L_urban: 75.1, result: 75, limit: 77}}}
---
name: 2.24 is not
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 43.9, v_pp: 50, v_bb: 56.6, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: incomplete, results: {gears: null}, says: ["so gear 2 is needed", "Drive gear 2"]}}
---
name: of two within it the nearer
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - {test: wot, gear: 3, v_aa: 42.3, v_pp: 50, v_bb: 57.7, n_bb: 6000}
      - &a {test: wot, gear: 4, v_aa: 43.7, v_pp: 50, v_bb: 56.8, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 4, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {gears: [4], L_urban: 74.9, result: 75, limit: 77}}}
---
name: the lower on a tie
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 42.3, v_pp: 50, v_bb: 57.7, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
      - {test: wot, gear: 4, v_aa: 43.6, v_pp: 50, v_bb: 56.7, n_bb: 6000}
expect: {r41-04: {verdict: compliant, results: {gears: [3], L_urban: 74.1, result: 74, limit: 77}}}
---
name: two gears
dossier: ../../dossiers/roadster.yaml
with:
  vehicle: {rated_power_kw: 20.5}
  pass_by:
    runs:
      - {test: wot, gear: 2, v_aa: 38.8, v_pp: 50, v_bb: 60.6, n_bb: 6000}
      - &a {test: wot, gear: 3, v_aa: 41.6, v_pp: 50, v_bb: 58.7, n_pp: 5000, n_bb: 6000, left: 82.3, right: 82.3}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 71.4, right: 71.4}
      - *b
      - *b
      - &c {test: wot, gear: 4, v_aa: 44.1, v_pp: 50, v_bb: 56.2, n_pp: 5000, n_bb: 6000, left: 78.1, right: 78.1}
      - *c
      - *c
      - &d {test: crs, gear: 4, v_pp: 50, left: 68.2, right: 68.2}
      - *d
      - *d
expect:
  r41-04:
    verdict: compliant
    results:
      PMR: 102.5
      a_urban: 1.38
      a_wot_ref: 2.54
      gears: [3, 4]
      k: 0.46
      kP: 0.45
      L_wot_rep: 79
      L_crs_rep: 68.7
      L_urban: 74.3
      result: 74
      limit: 77
    says: ["on either side of a_wot_ref (2.54)"]
---
name: first gear is never used
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - {test: wot, gear: 1, v_aa: 43, v_pp: 50, v_bb: 57.2, n_bb: 6000}
      - &a {test: wot, gear: 2, v_aa: 44.8, v_pp: 50, v_bb: 55.6, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 2, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect:
  r41-04:
    verdict: compliant
    results:
      PMR: 100
      a_urban: 1.37
      a_wot_ref: 2.5
      gears: [2]
      kP: 0.28
      L_wot_rep: 79
      L_crs_rep: 69
      L_urban: 76.2
      result: 76
      limit: 77
    says: ["Even gear 2"]
---
name: unless it is the only one
dossier: ../../dossiers/roadster.yaml
with:
  vehicle: {forward_gears: 1}
  pass_by:
    runs:
      - &a {test: wot, gear: 1, v_aa: 44.8, v_pp: 50, v_bb: 55.6, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 1, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {gears: [1], L_urban: 76.2, result: 76, limit: 77}}}
---
name: no run above first gear
dossier: ../../dossiers/roadster.yaml
with:
  vehicle: {rated_power_kw: 20.5}
  pass_by:
    runs:
      - &a {test: wot, gear: 1, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 1, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: incomplete, results: {gears: null}, says: ["nearest to 2.54 m/s²"]}}
---
name: a top gear that is faster
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 6, v_aa: 41.8, v_pp: 50, v_bb: 58.3, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 6, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect:
  r41-04:
    verdict: compliant
    results:
      PMR: 100
      a_urban: 1.37
      a_wot_ref: 2.5
      gears: [6]
      kP: 0.53
      L_wot_rep: 79
      L_crs_rep: 69
      L_urban: 73.7
      result: 74
      limit: 77
    says: ["Even the top gear"]
---
name: a run in a gear that does not exist
dossier: ../../dossiers/roadster.yaml
with:
  vehicle: {forward_gears: 3}
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 41.8, v_pp: 50, v_bb: 58.3, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
      - {test: wot, gear: 4, v_aa: 44.4, v_pp: 55, v_bb: 55.8, n_bb: 6000}
expect: {r41-04: {verdict: incomplete, says: ["vehicle.forward_gears is 3"]}}
---
name: an engine speed of S
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 2, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 10000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 2, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {gears: [2], L_urban: 74.5, result: 75, limit: 77}}}
---
name: above S the next gear replaces both
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - {test: wot, gear: 2, v_aa: 41.5, v_pp: 50, v_bb: 58.6, n_bb: 10001}
      - &a {test: wot, gear: 3, v_aa: 44.4, v_pp: 50, v_bb: 55.8, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect:
  r41-04:
    verdict: compliant
    results:
      PMR: 100
      a_urban: 1.37
      a_wot_ref: 2.5
      gears: [3]
      kP: 0.32
      L_wot_rep: 79
      L_crs_rep: 69
      L_urban: 75.9
      result: 76
      limit: 77
---
name: a next gear with no run
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 2, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 10001, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 2, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: incomplete, results: {gears: null}, says: ["Drive gear 3"]}}
---
name: a next gear that does not exist
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 6, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 10001, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 6, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: incomplete, results: {gears: null}}}
---
name: the gear above was driven in vain
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 42.7, v_pp: 50, v_bb: 57.5, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
      - {test: wot, gear: 4, v_aa: 43.3, v_pp: 52, v_bb: 57.2, n_bb: 6000}
expect: {r41-04: {verdict: incomplete, says: ["No run in gear 4 counts"]}}
---
name: so was the gear below
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - {test: wot, gear: 2, v_aa: 42.9, v_pp: 52, v_bb: 57.4, n_bb: 6000}
      - &a {test: wot, gear: 3, v_aa: 43.2, v_pp: 50, v_bb: 56.9, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: incomplete, says: ["No run in gear 2 counts"]}}
---
name: a gear on the far side leaves no gap
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - {test: wot, gear: 2, v_aa: 41.5, v_pp: 52, v_bb: 58.6, n_bb: 6000}
      - &a {test: wot, gear: 3, v_aa: 42.7, v_pp: 50, v_bb: 57.5, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {gears: [3], L_urban: 74.3, result: 74, limit: 77}}}
---
name: nor does a run marked as not valid
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 42.7, v_pp: 50, v_bb: 57.5, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
      - {test: wot, gear: 4, v_aa: 43.3, v_pp: 50, v_bb: 57.2, n_bb: 6000, valid: false}
expect: {r41-04: {verdict: compliant, results: {gears: [3], L_urban: 74.3, result: 74, limit: 77}}}
---
name: nor first gear
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - {test: wot, gear: 1, v_aa: 41.5, v_pp: 52, v_bb: 58.6, n_bb: 6000}
      - &a {test: wot, gear: 2, v_aa: 43.2, v_pp: 50, v_bb: 56.9, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 2, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {gears: [2], L_urban: 74.7, result: 75, limit: 77}}}
---
name: nor the gear above one that meets the reference exactly
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
      - {test: wot, gear: 4, v_aa: 44.4, v_pp: 52, v_bb: 55.8, n_bb: 6000}
expect: {r41-04: {verdict: compliant, results: {gears: [3], L_urban: 74.5, result: 75, limit: 77}}}
---
name: a gear with runs in the one above it is not the top gear
# Gear 3 gives 3.02 m/s² and gear 4 gives 2.03, on either side of 2.5.
dossier: ../../dossiers/roadster.yaml
with:
  vehicle: {forward_gears: 3}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 41.5, v_pp: 50, v_bb: 58.7, n_pp: 5000, n_bb: 6000, left: 80, right: 80}, *a, *a,
      &b {test: wot, gear: 4, v_aa: 44.5, v_pp: 50, v_bb: 56, n_pp: 4000, n_bb: 4500, left: 78, right: 78}, *b, *b]
expect: {r41-04: {verdict: incomplete, does_not_say: [Even the top gear]}}
---
name: the weighted level keeps an odd tenth
# 3.02 and 2.03 m/s² give k = 0.47 / 0.99, and 77 + k * (79 - 77) = 77.949.
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 41.5, v_pp: 50, v_bb: 58.7, n_pp: 5000, n_bb: 6000, left: 80, right: 80}, *a, *a,
      &b {test: wot, gear: 4, v_aa: 44.5, v_pp: 50, v_bb: 56, n_pp: 4000, n_bb: 4500, left: 78, right: 78}, *b, *b,
      &c {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}, *c, *c,
      &d {test: crs, gear: 4, v_pp: 50, left: 69, right: 69}, *d, *d]
expect: {r41-04: {values: {L_wot_rep: 77.9}}}
