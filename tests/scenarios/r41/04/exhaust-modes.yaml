# The roadster in several modes. Its kP is 0.452, so less 1 dB, 78 and 70 dB(A) give an L_urban of 73.4, and 81 and 70
# give 75.0. ASEP's line at P2 is 13 dB above a mode's own level under acceleration.
---
name: the loudest mode gives the result, though it was driven last
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
expect:
  r41-04: &both {verdict: compliant, results: {mode: sport, L_urban: 75.0, result: 75, result_by_mode: {road: 73, sport: 75}}}
  r41-05: *both
---
name: or first
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r1
      - *r1
      - &r2 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r3
      - *r3
      - &r4 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
expect:
  r41-04: {verdict: compliant, results: {mode: sport, result: 75}, says: ["mode road is judged apart"]}
---
name: of two modes with one result, the higher L_urban is reported
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 80.6, right: 80.6}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
expect:
  r41-04: {results: {mode: sport, L_urban: 75.0, result_by_mode: {road: 75, sport: 75}}}
---
name: a loud mode fails
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 82, right: 82}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 76, right: 76}
      - *r4
      - *r4
expect:
  r41-04: {verdict: non_compliant, results: {mode: sport, result: 78}}
---
name: the mode with the lower result fails by its level under acceleration
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 84, right: 84}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 64, right: 64}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 73, right: 73}
      - *r4
      - *r4
expect:
  r41-04:
    verdict: non_compliant
    results: {mode: sport, result: 76}
    says: ["Mode road: The level under acceleration of 83 dB(A) is above"]
---
name: a mode with too few runs leaves no result
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
expect:
  r41-04: {verdict: incomplete, results: {mode: sport, result: null, result_by_mode: {road: 75}}}
---
name: but it does not hide the failure of another
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 82, right: 82}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 76, right: 76}
      - *r4
      - *r4
expect:
  r41-04:
    verdict: non_compliant
    results: {mode: sport, result: 78}
    says: ["Mode road: wot, gear 3, left: 2 of the three", "Mode road: Drive 1 more"]
---
name: a mode whose runs are all spoilt gives no pass
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 90, right: 90, valid: false}
      - *r3
      - *r3
expect:
  r41-04: {verdict: incomplete}
---
name: a spoilt run with no mode makes no mode, and one with a mode keeps its reason
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - {test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 90, right: 90, valid: false}
      - {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 90, right: 90, valid: false}
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
expect:
  r41-04: {verdict: compliant, says: ["in mode road, it is marked as not valid"]}
---
name: beside a named mode, the runs that name none are one more
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 82, right: 82}
      - *r1
      - *r1
      - &r2 {test: crs, gear: 3, v_pp: 50, left: 76, right: 76}
      - *r2
      - *r2
      - &r3 {mode: quiet, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r3
      - *r3
      - &r4 {mode: quiet, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
expect:
  r41-04: {verdict: non_compliant, results: {mode: (unnamed), result: 78}}
---
name: one named mode serves ASEP runs that name none
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
  asep:
    runs:
      - &r3 {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r3
      - *r3
      - &r4 {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r4
      - *r4
expect:
  r41-04: {verdict: compliant, results: {asep: pass, mode: null}}
---
name: each mode passes ASEP on the line of its own anchor
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
  asep:
    runs:
      - &r5 {mode: road, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r5
      - *r5
      - &r6 {mode: road, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 91, right: 91}
      - *r6
      - *r6
      - &r7 {mode: sport, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 84, right: 84}
      - *r7
      - *r7
      - &r8 {mode: sport, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 94, right: 94}
      - *r8
      - *r8
expect:
  r41-04: {verdict: compliant, results: {asep: pass}}
---
name: the louder mode's anchor does not raise the line of the quieter
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
  asep:
    runs:
      - &r5 {mode: road, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r5
      - *r5
      - &r6 {mode: road, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 91.1, right: 91.1}
      - *r6
      - *r6
      - &r7 {mode: sport, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 84, right: 84}
      - *r7
      - *r7
      - &r8 {mode: sport, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 94, right: 94}
      - *r8
      - *r8
expect:
  r41-04: {verdict: non_compliant, results: {asep: fail, mode: sport}, says: ["Mode road: ASEP, P2"]}
---
name: ASEP driven in the quieter mode alone
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
  asep:
    runs:
      - &r5 {mode: road, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r5
      - *r5
      - &r6 {mode: road, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 91, right: 91}
      - *r6
      - *r6
expect:
  r41-04: {verdict: incomplete, results: {asep: incomplete}, says: ["ASEP has no run in mode sport"]}
---
name: ASEP driven in the louder mode alone
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
  asep:
    runs:
      - &r5 {mode: sport, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 84, right: 84}
      - *r5
      - *r5
      - &r6 {mode: sport, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 94, right: 94}
      - *r6
      - *r6
expect:
  r41-04: {verdict: incomplete, results: {asep: incomplete}, says: ["ASEP has no run in mode road"]}
---
name: ASEP runs that name neither of two modes
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 78, right: 78}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
      - &r3 {mode: sport, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r3
      - *r3
      - &r4 {mode: sport, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r4
      - *r4
  asep:
    runs:
      - &r5 {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 81, right: 81}
      - *r5
      - *r5
      - &r6 {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 91, right: 91}
      - *r6
      - *r6
expect:
  r41-04: {verdict: incomplete}
---
name: a mode of ASEP that was not tested in motion
dossier: ../../dossiers/roadster.yaml
with:
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
  asep:
    runs:
      - &r3 {mode: road, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r3
      - *r3
      - &r4 {mode: road, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r4
      - *r4
      - &r5 {mode: sport, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r5
      - *r5
      - &r6 {mode: sport, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r6
      - *r6
expect:
  r41-04: {verdict: incomplete, results: {mode: sport}}
---
name: a mode of the stationary test that was not tested in motion
dossier: ../../dossiers/roadster.yaml
with:
  stationary:
    readings: [&s {mode: sport, engine_speed_rpm: 5000, level_db: 90}, *s, *s]
  pass_by:
    runs:
      - &r1 {mode: road, test: wot, gear: 3, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - &r2 {mode: road, test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *r2
      - *r2
expect:
  r41-04: {verdict: incomplete, results: {mode: sport}}
---
name: where the test in motion names no mode, an approval still needs one for each
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &r1 {mode: road, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - &r2 {mode: road, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r2
      - *r2
      - &r3 {mode: sport, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r3
      - *r3
      - &r4 {mode: sport, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r4
      - *r4
expect:
  r41-04: {verdict: compliant, says: ["the test in motion in each exhaust mode"]}
