# Annex 3, 1.4.3.1.2. Second gear reads 78 and third 75, so they give 77 and 74, and 75.5 together.
---
name: 2 gears and 125 cm³
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 2, engine_capacity_cm3: 125}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2], result: 77}
---
name: 4 gears and 125 cm³
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 4, engine_capacity_cm3: 125}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2], result: 77}
---
name: 4 gears and 650 cm³
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 4, engine_capacity_cm3: 650}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2], result: 77}
---
name: 5 gears and 175 cm³
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 5, engine_capacity_cm3: 175}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [3], result: 74}
---
name: 5 gears and 175.1 cm³
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 5, engine_capacity_cm3: 175.1}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2, 3], result: 75.5}
---
name: runs in another gear are set aside
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    says: ["the test does not use gear 2"]
---
name: 4 gears, second gear at the rated speed stands
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 4, engine_capacity_cm3: 125}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2], result: 77}
---
name: 5 gears, second gear at the rated speed stands
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 5, engine_capacity_cm3: 650}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2, 3], result: 75.5}
---
name: 3 gears, one run above the rated speed moves the test to third
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 3, engine_capacity_cm3: 125}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8001, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [3], result: 74}
---
name: 5 gears, one run above the rated speed moves the test to third
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 5, engine_capacity_cm3: 650}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8001, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [3], result: 74}
---
name: a run that does not count moves nothing
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 4}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8001, left: 78, right: 78, valid: false}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2], result: 77}
---
name: third gear above the rated speed moves nothing
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {engine_capacity_cm3: 650}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 8001, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 8001, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2, 3]}
---
name: with two gears there is no third to move to
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 2}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8001, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, left: 78, right: 78}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2], result: 77}
---
name: third gear is still to be driven
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 4}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8001, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8001, left: 78, right: 78}
expect:
  r41-03:
    verdict: incomplete
    results: {gears: [3], result: null}
    says: ["Drive 2 more for gear 3, left"]
---
name: second gear without its engine speed
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 3}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, left: 78, right: 78}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["run 2 needs n_bb"]
---
name: third gear needs no engine speed at the end
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {result: 74}
---
name: one of two gears is not enough
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {engine_capacity_cm3: 650}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["gear 2, right: 0 of the two"]
---
name: a manual gearbox of one gear
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: 1}
expect:
  r41-03:
    verdict: incomplete
    results: {gears: null}
    says: ["single_ratio"]
---
name: no gearbox
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: null}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["gearbox"]
---
name: no forward_gears
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {forward_gears: null}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["forward_gears"]
---
name: no rated_speed_rpm
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {rated_speed_rpm: null}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["rated_speed_rpm"]
---
name: a run without its gear
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["run 3 needs gear"]
---
name: a spoilt run needs no gear
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, valid: false}
expect:
  r41-03:
    verdict: compliant
