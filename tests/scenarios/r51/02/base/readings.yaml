# Annex 3, 2.1 and 3.1.3. A reading of 75 dB(A) is at the limit, once it has lost 1 dB.
---
name: the highest of the four readings
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 71, right: 72.45}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73.45}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72.5}
---
name: 2.1 dB apart
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 71, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73.1, right: 70}
expect:
  r51-02:
    verdict: invalid_test
    results: {result: null}
---
name: the first pair that agrees
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 70, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 72, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72}
---
name: one reading
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 70}
expect:
  r51-02:
    verdict: incomplete
    says: ["1 of the two"]
---
name: a spoilt run is passed over
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 74, valid: false}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72}
---
name: 10 dB above the background counts, uncorrected
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {background_db: 63}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72}
---
name: 72.95 dB(A) is taken as 73, so it is 10 dB above 63
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {background_db: 63}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 72.95, right: 72.95}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 72.95, right: 72.95}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72}
    does_not_say: ["less than 10 dB"]
---
name: 9.9 dB above it does not
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {background_db: 63.1}
expect:
  r51-02:
    verdict: invalid_test
---
name: a run in wind of 5 m/s
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73, wind_speed_ms: 5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73, wind_speed_ms: 5}
expect:
  r51-02:
    verdict: compliant
---
name: a run in wind of 5.1 m/s
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73, wind_speed_ms: 5.1}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73, wind_speed_ms: 5.1}
expect:
  r51-02:
    verdict: invalid_test
---
name: air_temperature_c of 4.9
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {air_temperature_c: 4.9}
expect:
  r51-02:
    verdict: invalid_test
    results: {result: null}
---
name: air_temperature_c of 5
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {air_temperature_c: 5}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72}
---
name: air_temperature_c of 40
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {air_temperature_c: 40}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72}
---
name: air_temperature_c of 40.1
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {air_temperature_c: 40.1}
expect:
  r51-02:
    verdict: invalid_test
    results: {result: null}
---
name: wind_speed_ms of 5
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {wind_speed_ms: 5}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72}
---
name: wind_speed_ms of 5.1
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {wind_speed_ms: 5.1}
expect:
  r51-02:
    verdict: invalid_test
    results: {result: null}
---
name: calibration_drift_db of -0.5
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {calibration_drift_db: -0.5}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72}
---
name: calibration_drift_db of 0.5
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {calibration_drift_db: 0.5}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72}
---
name: calibration_drift_db of 0.6
dossier: ../../../dossiers/method-a-car.yaml
with:
  conditions: {calibration_drift_db: 0.6}
expect:
  r51-02:
    verdict: invalid_test
    results: {result: null}
---
name: one reading above the limit calls for a retest
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.1, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 70}
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
    says: ["gear 2, left has 2 of its four", "Drive 2 more"]
---
name: one further reading is not enough
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.1, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
expect:
  r51-02:
    verdict: incomplete
    says: ["Drive 1 more"]
---
name: three of four within the limit
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74.5, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
expect:
  r51-02:
    verdict: compliant
    results: {result: 74}
---
name: a second reading above it fails at once
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.1, right: 70}
expect:
  r51-02:
    verdict: non_compliant
    results: {result: 74.5}
---
name: two of four above it
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.1, right: 70}
expect:
  r51-02:
    verdict: non_compliant
    results: {result: 74.5}
---
name: a fifth reading plays no part
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 70}
expect:
  r51-02:
    verdict: compliant
    results: {result: 73}
---
name: both readings above it fail, whatever follows
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.1, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
expect:
  r51-02:
    verdict: non_compliant
    results: {result: 74.5}
---
name: a pair within the limit is not retested
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 70}
expect:
  r51-02:
    verdict: compliant
    results: {result: 73}
---
name: a failure on one side outweighs a retest on the other
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 76}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 76}
expect:
  r51-02:
    verdict: non_compliant
    results: {result: 75}
---
name: a mean within the limit needs no retest
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 76}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
    results: {result: 73.5}
---
name: nor does a mean at the limit
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 74}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 74}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 74, right: 74}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 74, right: 74}
expect:
  r51-02:
    verdict: compliant
    results: {result: 74}
---
name: a finished retest is not asked for again
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 76}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 75}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 75, right: 75}
expect:
  r51-02:
    verdict: incomplete
    says: ["gear 2, right has 2"]
    does_not_say: ["left has"]
---
name: a mean that a retest could bring within the limit
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 74}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 74}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 75, right: 75}
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
---
name: and does
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 74}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 74}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 74}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 74}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 75, right: 75}
expect:
  r51-02:
    verdict: compliant
    results: {result: 74}
---
name: a mean that no retest could
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 77, right: 77}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 77, right: 77}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 74, right: 74}
expect:
  r51-02:
    verdict: non_compliant
    results: {result: 75.25}
---
name: a track that is too narrow makes the test invalid
dossier: ../../../dossiers/method-a-car.yaml
with:
  track: {laid_on: 2001-03-01, width_m: 2}
expect:
  r51-02:
    verdict: invalid_test
    results: {result: null}
---
name: a track that is too narrow makes the test invalid, in two gears too
dossier: ../../../dossiers/method-a-car.yaml
with:
  track: {laid_on: 2001-03-01, width_m: 2}
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 73, right: 73}
expect:
  r51-02:
    verdict: invalid_test
    results: {result: null}
