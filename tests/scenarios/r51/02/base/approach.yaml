# Annex 3, 3.1.2.2 and 3.1.2.4. Three quarters of 6,000 rpm is 4,500, within 90.
---
name: an approach at 48.9 km/h
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 48.9, n_aa: 2800, left: 73, right: 73}
      - {gear: 2, v_aa: 48.9, n_aa: 2800, left: 73, right: 73}
expect:
  r51-02:
    verdict: invalid_test
---
name: an approach at 49 km/h
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 49, n_aa: 2800, left: 73, right: 73}
      - {gear: 2, v_aa: 49, n_aa: 2800, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
---
name: an approach at 51 km/h
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 51, n_aa: 2800, left: 73, right: 73}
      - {gear: 2, v_aa: 51, n_aa: 2800, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
---
name: an approach at 51.1 km/h
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 51.1, n_aa: 2800, left: 73, right: 73}
      - {gear: 2, v_aa: 51.1, n_aa: 2800, left: 73, right: 73}
expect:
  r51-02:
    verdict: invalid_test
---
name: a short gear at 4409 rpm
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 40, n_aa: 4409, left: 73, right: 73}
      - {gear: 2, v_aa: 40, n_aa: 4409, left: 73, right: 73}
expect:
  r51-02:
    verdict: invalid_test
---
name: a short gear at 4410 rpm
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 40, n_aa: 4410, left: 73, right: 73}
      - {gear: 2, v_aa: 40, n_aa: 4410, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
---
name: a short gear at 4590 rpm
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 40, n_aa: 4590, left: 73, right: 73}
      - {gear: 2, v_aa: 40, n_aa: 4590, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
---
name: a short gear at 4591 rpm
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 40, n_aa: 4591, left: 73, right: 73}
      - {gear: 2, v_aa: 40, n_aa: 4591, left: 73, right: 73}
expect:
  r51-02:
    verdict: invalid_test
---
name: a slow engine has 50 rpm, here at 1550
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {rated_speed_rpm: 2000}
  method_a:
    runs:
      - {gear: 2, v_aa: 30, n_aa: 1550, left: 73, right: 73}
      - {gear: 2, v_aa: 30, n_aa: 1550, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
---
name: a slow engine has 50 rpm, here at 1551
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {rated_speed_rpm: 2000}
  method_a:
    runs:
      - {gear: 2, v_aa: 30, n_aa: 1551, left: 73, right: 73}
      - {gear: 2, v_aa: 30, n_aa: 1551, left: 73, right: 73}
expect:
  r51-02:
    verdict: invalid_test
---
name: a gear that turns 4,500 rpm at 50 km/h goes by road speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4500, left: 73, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 4500, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
    values: {v_AA_target (run 1): 50}
---
name: a slightly shorter one goes by engine speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4501, left: 73, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 4501, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
    values: {n_AA_target (run 1): 4500}
---
name: just inside that gear, a wrong speed is one of the road
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 40, n_aa: 3600, left: 73, right: 73}
      - {gear: 2, v_aa: 40, n_aa: 3600, left: 73, right: 73}
expect:
  r51-02:
    verdict: invalid_test
    says: ["not within 1 km/h of 50"]
    does_not_say: ["rpm at AA"]
---
name: a powerful car keeps three quarters
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {rated_power_kw: 300}
expect:
  r51-02:
    verdict: compliant
    values: {n_approach: 4500}
---
name: a powerful van has half
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 225.1}
expect:
  r51-02:
    verdict: compliant
    values: {n_approach: 3000}
---
name: a run without its engine speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 2, v_aa: 50, left: 73, right: 73}
expect:
  r51-02:
    verdict: incomplete
    says: ["run 2 needs n_aa"]
---
name: no selector, the loudest of three speeds
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, rated_speed_rpm: null}
  method_a:
    runs:
      - {v_aa: 31, left: 70, right: 70}
      - {v_aa: 31, left: 70, right: 70}
      - {v_aa: 39, left: 72, right: 74.5}
      - {v_aa: 39, left: 72, right: 74.5}
      - {v_aa: 50, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
    results: {result: 73.5, method_a_gears: null}
    values: {v_AA_target (run 5): 50}
---
name: each speed is needed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, rated_speed_rpm: null}
  method_a:
    runs:
      - {v_aa: 30, left: 70, right: 70}
      - {v_aa: 30, left: 70, right: 70}
      - {v_aa: 50, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
expect:
  r51-02:
    verdict: incomplete
    says: ["40 km/h, left: 0 of the two"]
---
name: 31.1 km/h is not 30
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, rated_speed_rpm: null}
  method_a:
    runs:
      - {v_aa: 31.1, left: 70, right: 70}
      - {v_aa: 31.1, left: 70, right: 70}
      - {v_aa: 40, left: 72, right: 72}
      - {v_aa: 40, left: 72, right: 72}
      - {v_aa: 50, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
expect:
  r51-02:
    verdict: invalid_test
---
name: a run without its speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, rated_speed_rpm: null}
  method_a:
    runs:
      - {v_aa: 30, left: 70, right: 70}
      - {v_aa: 30, left: 70, right: 70}
      - {v_aa: 40, left: 72, right: 72}
      - {v_aa: 40, left: 72, right: 72}
      - {v_aa: 50, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
      - {left: 80}
expect:
  r51-02:
    verdict: incomplete
    says: ["run 7 needs v_aa"]
---
name: a spoilt run needs no speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, rated_speed_rpm: null}
  method_a:
    runs:
      - {v_aa: 30, left: 70, right: 70}
      - {v_aa: 30, left: 70, right: 70}
      - {v_aa: 40, left: 72, right: 72}
      - {v_aa: 40, left: 72, right: 72}
      - {v_aa: 50, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
      - {left: 80, valid: false}
expect:
  r51-02:
    verdict: compliant
---
name: with a selector, one series
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true}
  method_a:
    runs:
      - {v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 74, right: 74}
expect:
  r51-02:
    verdict: compliant
    results: {result: 73, method_a_gears: null}
---
name: which needs the rated speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, rated_speed_rpm: null}
expect:
  r51-02:
    verdict: incomplete
    says: ["vehicle.rated_speed_rpm"]
---
name: selector not stated
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic}
expect:
  r51-02:
    verdict: incomplete
    says: ["vehicle.manual_selector"]
