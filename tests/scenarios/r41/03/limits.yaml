# Annex 6, 2.2.1 and Annex 3, 1.5.4. Each reading loses 1 dB.
---
name: 80 cm³ has a limit of 75, and a result at it complies
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {engine_capacity_cm3: 80, forward_gears: 4}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 76, right: 76}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 76, right: 76}
expect:
  r41-03:
    verdict: compliant
    results: {limit: 75, result: 75}
    findings: {motorcycle-limit-check: pass}
---
name: 80.1 cm³ has a limit of 77, and a result at it complies
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {engine_capacity_cm3: 80.1, forward_gears: 4}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
expect:
  r41-03:
    verdict: compliant
    results: {limit: 77, result: 77}
    findings: {motorcycle-limit-check: pass}
---
name: 175 cm³ has a limit of 77, and a result at it complies
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {engine_capacity_cm3: 175, forward_gears: 4}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
expect:
  r41-03:
    verdict: compliant
    results: {limit: 77, result: 77}
    findings: {motorcycle-limit-check: pass}
---
name: 175.1 cm³ has a limit of 80, and a result at it complies
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {engine_capacity_cm3: 175.1, forward_gears: 4}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 81, right: 81}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 81, right: 81}
expect:
  r41-03:
    verdict: compliant
    results: {limit: 80, result: 80}
    findings: {motorcycle-limit-check: pass}
---
name: a quarter of a decibel above the limit fails
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 79}
expect:
  r41-03:
    verdict: non_compliant
    results: {limit: 77, result: 77.25}
    findings: {motorcycle-limit-check: fail}
---
name: a rotary engine of 40 cm³ counts as 80
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {engine_capacity_cm3: 40, rotary_engine: true}
expect:
  r41-03:
    verdict: compliant
    results: {limit: 75}
    values: {capacity: 80}
---
name: a rotary engine of 88 cm³ counts as 176, for its gears too
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {engine_capacity_cm3: 88, rotary_engine: true}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 80, right: 80}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 80, right: 80}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {limit: 80, gears: [2, 3], result: 76.5}
---
name: an engine stated not to be rotary counts as it is
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {engine_capacity_cm3: 80, rotary_engine: false}
expect:
  r41-03:
    verdict: compliant
    results: {limit: 75}
---
name: no capacity, no limit
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {engine_capacity_cm3: null}
expect:
  r41-03:
    verdict: incomplete
    results: {limit: null, result: null}
    says: ["vehicle.engine_capacity_cm3"]
---
name: a motorcycle with no test
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a: null
expect:
  r41-03:
    verdict: incomplete
    says: ["add method_a", "add stationary"]
---
name: method_a with no vehicle
dossier: {method_a: {runs: []}}
expect:
  r41-03:
    verdict: incomplete
    says: ["no vehicle"]
---
name: stationary with no vehicle
dossier: {stationary: {readings: []}}
expect:
  r41-03:
    verdict: incomplete
    says: ["no vehicle"]
---
name: production with no vehicle
dossier: {production: {approved_result_db: 75}}
expect:
  r41-03:
    verdict: incomplete
    says: ["no vehicle"]
---
name: a motorcycle is sent from R51 to R41
dossier: ../../dossiers/motorcycle.yaml
expect:
  r51-03-s8:
    refused: "check it against r41-03"
---
name: a car is sent from R41 to R51
dossier: ../../dossiers/car.yaml
expect:
  r41-03:
    refused: "check it against r51-03"
