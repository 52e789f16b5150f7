# Annex 3, 1.3.3 and 1.5.
---
name: .4 rounds down and .5 up
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75.4, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75.49, right: 75.5}
expect:
  r41-03:
    verdict: compliant
    results: {result: 74.5}
---
name: 74.5 and 77.4 are 75 and 77, so they agree
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 74.5, right: 74.5}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 77.4, right: 77.4}
expect:
  r41-03:
    verdict: compliant
    results: {result: 75}
---
name: 74.4 and 76.5 are 74 and 77, so they do not
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 74.4, right: 74.4}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 76.5, right: 76.5}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["no two consecutive readings of the 2"]
---
name: the first pair that agrees is used
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 70, right: 70}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 74, right: 74}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 76, right: 76}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 76, right: 76}
expect:
  r41-03:
    verdict: compliant
    results: {result: 72.5}
---
name: the sides may settle on different runs
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 70, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 74, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 74, right: 79}
expect:
  r41-03:
    verdict: compliant
    results: {result: 73.5}
---
name: one side at a time
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 74}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 74}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, right: 76}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, right: 76}
expect:
  r41-03:
    verdict: compliant
    results: {result: 74}
---
name: a spoilt run is passed over
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 76, right: 76, valid: false}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {result: 74}
    says: ["marked as not valid"]
---
name: one reading on a side
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["gear 3, right: 1 of the two", "Drive 1 more"]
---
name: a side that disagrees outweighs one that is unfinished
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 70, right: 70}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75}
expect:
  r41-03:
    verdict: invalid_test
---
name: wind sets no figure in this regulation
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {wind_speed_ms: 7, air_temperature_c: 2}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, wind_speed_ms: 7}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, wind_speed_ms: 7}
expect:
  r41-03:
    verdict: compliant
---
name: 75 dB(A) over a background of 65 is 74.5
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 65}
expect:
  r41-03:
    verdict: compliant
    values: {"L_measured (run 1, left)": 74.5}
---
name: 75 dB(A) over a background of 64.6 is 74.5
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 64.6}
expect:
  r41-03:
    verdict: compliant
    values: {"L_measured (run 1, left)": 74.5}
---
name: 75 dB(A) over a background of 64.5 is 74.6
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 64.5}
expect:
  r41-03:
    verdict: compliant
    values: {"L_measured (run 1, left)": 74.6}
---
name: 75 dB(A) over a background of 64 is 74.6
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 64}
expect:
  r41-03:
    verdict: compliant
    values: {"L_measured (run 1, left)": 74.6}
---
name: 75 dB(A) over a background of 63 is 74.7
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 63}
expect:
  r41-03:
    verdict: compliant
    values: {"L_measured (run 1, left)": 74.7}
---
name: 75 dB(A) over a background of 62 is 74.8
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 62}
expect:
  r41-03:
    verdict: compliant
    values: {"L_measured (run 1, left)": 74.8}
---
name: 75 dB(A) over a background of 61 is 74.9
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 61}
expect:
  r41-03:
    verdict: compliant
    values: {"L_measured (run 1, left)": 74.9}
---
name: 75 dB(A) over a background of 60 is 75
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 60}
expect:
  r41-03:
    verdict: compliant
    values: {"L_measured (run 1, left)": 75}
---
name: 75 dB(A) over a background of 59 is 75
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 59}
expect:
  r41-03:
    verdict: compliant
    values: {"L_measured (run 1, left)": 75}
---
name: 75 dB(A) over a background of 58.9 is 75
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 58.9}
expect:
  r41-03:
    verdict: compliant
    values: {"L_measured (run 1, left)": 75}
---
name: a reading 10 dB above the background is not set aside
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 65}
expect:
  r41-03:
    verdict: compliant
    does_not_say: ["less than 10 dB"]
---
name: over a background of 59, each reading counts once
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 59}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 72, right: 72}
expect:
  r41-03:
    verdict: invalid_test
---
name: over a background of 58.9, each reading counts once
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 58.9}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 72, right: 72}
expect:
  r41-03:
    verdict: invalid_test
---
name: the correction comes before the rounding
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 65}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75.8, right: 75.8}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75.8, right: 75.8}
expect:
  r41-03:
    verdict: compliant
    results: {result: 74}
---
name: 9.9 dB above the background does not count
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: {background_db: 65.1}
expect:
  r41-03:
    verdict: invalid_test
    says: ["less than 10 dB above the background"]
---
name: with no background stated, readings stand
dossier: ../../dossiers/motorcycle.yaml
with:
  conditions: null
expect:
  r41-03:
    verdict: compliant
    results: {result: 74}
    says: ["conditions.background_db"]
