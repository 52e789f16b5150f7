# The limit line: 82 dB(A) at 5,000 rpm. A reading loses 1 dB.
---
name: both points pass
dossier: ../../dossiers/roadster-asep.yaml
expect:
  r41-04:
    verdict: compliant
    results: {asep: pass, n_BB_ASEP: 7695}
    values: {n_BB_ASEP: 7695, n_AA_ASEP: 1900, x: 3}
    says: ["ASEP's pass covers gear 3."]
    does_not_say: [Drive]
---
name: both points on the line
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 83, right: 83}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 93, right: 93}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {asep: pass}}}
---
name: point 1 above it
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 83.1, right: 83.1}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
expect:
  r41-04: {verdict: non_compliant, results: {asep: fail}, says: ["P1, gear 3: 82.1 dB(A) at 5000 rpm is above"]}
---
name: point 2 above it on one side
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 93.1}
      - *b
      - *b
expect: {r41-04: {verdict: non_compliant, results: {asep: fail}}}
---
name: a point takes the mean of three, at 0.1 dB and 1 rpm
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 4000, n_bb: 6000, left: 76, right: 76}
      - {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5001, n_bb: 6000, left: 83.1, right: 83.1}
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 83, right: 83}
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {asep: pass}, says: ["82 dB(A) at 5000 rpm is within"]}}
---
name: the anchor is taken at 1 rpm
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - {test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5001, n_bb: 6000, left: 80, right: 80}
      - &a {test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
  asep:
    runs:
      - &c {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 83, right: 83}
      - *c
      - *c
      - &d {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 93, right: 93}
      - *d
      - *d
expect: {r41-04: {verdict: compliant, results: {asep: pass}}}
---
name: a further run on the line below the anchor
dossier: ../../dossiers/roadster.yaml
with:
  approval_date: 2017-01-01
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 2500, n_pp: 3000.4, n_bb: 6000, left: 81, right: 81}
expect:
  r41-04:
    verdict: compliant
    results: {asep: pass}
    says: ["run 7, gear 3: 80 dB(A) at 3000 rpm is within the line's 80 dB(A)"]
---
name: a further run above it
dossier: ../../dossiers/roadster.yaml
with:
  approval_date: 2017-01-01
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 2500, n_pp: 3000, n_bb: 6000, left: 79, right: 81.1}
expect: {r41-04: {verdict: non_compliant, results: {asep: fail}}}
---
name: before 2017 the line is flat there
dossier: ../../dossiers/roadster.yaml
with:
  approval_date: 2016-12-31
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 2500, n_pp: 3000.4, n_bb: 6000, left: 83, right: 83}
expect: {r41-04: {verdict: compliant, results: {asep: pass}}}
---
name: with no date it is not
dossier: ../../dossiers/roadster.yaml
with:
  approval_date: null
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 2500, n_pp: 3000.4, n_bb: 6000, left: 83, right: 83}
expect: {r41-04: {verdict: non_compliant, results: {asep: fail}}}
---
name: a further run with one side near the background is judged by the other
dossier: ../../dossiers/roadster.yaml
with:
  conditions: {background_db: 52}
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 61, right: 64}
expect: {r41-04: {verdict: compliant, results: {asep: pass}}}
---
name: with two gears the anchor is the lower
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 41.5, v_pp: 50, v_bb: 58.6, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
      - &c {test: wot, gear: 4, v_aa: 44.4, v_pp: 50, v_bb: 55.8, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *c
      - *c
      - &d {test: crs, gear: 4, v_pp: 50, left: 70, right: 70}
      - *d
      - *d
  asep:
    runs:
      - &e {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 81.1, right: 81.1}
      - *e
      - *e
      - &f {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *f
      - *f
expect: {r41-04: {verdict: non_compliant, results: {asep: fail}}}
---
name: production has 1 dB more
dossier: ../../dossiers/roadster.yaml
with:
  production: {approved_result_db: 75, approved_wot_db: 79}
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 84, right: 84}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 94, right: 94}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {asep: pass}, says: ["does not state production.approved_gears"]}}
---
name: and no more than that
dossier: ../../dossiers/roadster.yaml
with:
  production: {approved_result_db: 75, approved_wot_db: 79}
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 84.1, right: 84.1}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
expect: {r41-04: {verdict: non_compliant, results: {asep: fail}}}
---
name: its anchor is measured in the approval's gear
dossier: ../../dossiers/roadster.yaml
with:
  production: {approved_result_db: 75, approved_wot_db: 79, approved_gears: [4, 3]}
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 41.8, v_pp: 50, v_bb: 58.3, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *a
      - *a
      - &b {test: wot, gear: 4, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *b
      - *b
      - &c {test: crs, gear: 4, v_pp: 50, left: 70, right: 70}
      - *c
      - *c
  asep:
    runs:
      - &d {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 82.1, right: 82.1}
      - *d
      - *d
      - &e {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *e
      - *e
expect: {r41-04: {verdict: non_compliant, results: {asep: fail}, says: ["the line's 81 dB(A)"]}}
---
name: which has to be driven
dossier: ../../dossiers/roadster-asep.yaml
with: {production: {approved_result_db: 75, approved_wot_db: 79, approved_gears: [2]}}
expect: {r41-04: {verdict: incomplete, results: {asep: incomplete}, says: ["anchor needs"]}}
---
name: an anchor at the start of the control range
dossier: ../../dossiers/roadster-asep.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 1900, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: compliant, results: {asep: pass}}}
---
name: an anchor below it
dossier: ../../dossiers/roadster-asep.yaml
with:
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 1899, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-04: {verdict: incomplete, results: {asep: incomplete}, says: ["n_pp inside the control range"]}}
---
name: an engine that is 3 % slower at BB' than at PP'
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 6000, n_bb: 5820, left: 80, right: 80}
expect: {r41-04: {verdict: compliant, results: {asep: pass}}}
---
name: one that slows more
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 6000, n_bb: 5819, left: 80, right: 80}
expect: {r41-04: {verdict: incomplete, results: {asep: incomplete}, says: ["are n_pp and n_bb swapped"]}}
---
name: nothing is judged against an invalid test
dossier: ../../dossiers/roadster.yaml
with:
  conditions: {wind_speed_ms: 6}
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 90, right: 90}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
expect: {r41-04: {verdict: invalid_test, results: {asep: incomplete}}}
