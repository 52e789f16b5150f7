# Annex 3, 1.4.3.2.
---
name: without a selector, the loudest speed gives the result
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 100}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 40, left: 77, right: 74}
      - {v_aa: 40, left: 77, right: 74}
      - {v_aa: 50, left: 75, right: 75}
      - {v_aa: 50, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {result: 74.5, gears: null}
---
name: a single ratio is tested likewise
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: single_ratio, manual_selector: null, forward_gears: null, max_speed_kmh: 100}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 40, left: 77, right: 74}
      - {v_aa: 40, left: 77, right: 74}
      - {v_aa: 50, left: 75, right: 75}
      - {v_aa: 50, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {result: 74.5}
---
name: the highest speed is 50 km/h
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 100}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 40, left: 77, right: 74}
      - {v_aa: 40, left: 77, right: 74}
      - {v_aa: 50, left: 75, right: 75}
      - {v_aa: 50, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    values: {v_AA_target (run 5): 50}
---
name: a top speed of 40 km/h leaves 30 alone
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 40}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
expect:
  r41-03:
    verdict: compliant
    results: {result: 71}
---
name: every speed is needed
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 100}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 50, left: 75, right: 75}
      - {v_aa: 50, left: 75, right: 75}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["40 km/h, left: 0 of the two"]
---
name: a top speed of 60 km/h puts 45 in place of 50
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 60}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 40, left: 73, right: 73}
      - {v_aa: 40, left: 73, right: 73}
      - {v_aa: 45, left: 76, right: 76}
      - {v_aa: 45, left: 76, right: 76}
expect:
  r41-03:
    verdict: compliant
    results: {result: 75}
---
name: and then 50 km/h does not count
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 60}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 40, left: 77, right: 74}
      - {v_aa: 40, left: 77, right: 74}
      - {v_aa: 50, left: 75, right: 75}
      - {v_aa: 50, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    says: ["not within 3 % of 45"]
---
name: a top speed of 48 km/h leaves 30 and 36
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 48}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 36, left: 73, right: 73}
      - {v_aa: 36, left: 73, right: 73}
expect:
  r41-03:
    verdict: compliant
    results: {result: 72}
---
name: v_test tells two close speeds apart
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 54}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 40.4, left: 73, right: 73, v_test: 40}
      - {v_aa: 40.4, left: 73, right: 73, v_test: 40}
      - {v_aa: 40.4, left: 74, right: 74, v_test: 40.5}
      - {v_aa: 40.4, left: 74, right: 74, v_test: 40.5}
expect:
  r41-03:
    verdict: compliant
    results: {result: 73}
---
name: 30.9 km/h counts as 30
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 100}
  method_a:
    runs:
      - {v_aa: 30.9, left: 78, right: 78}
      - {v_aa: 30.9, left: 78, right: 78}
      - {v_aa: 40, left: 73, right: 73}
      - {v_aa: 40, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
expect:
  r41-03:
    verdict: compliant
    results: {result: 77}
---
name: 31 km/h does not
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 100}
  method_a:
    runs:
      - {v_aa: 31, left: 78, right: 78}
      - {v_aa: 31, left: 78, right: 78}
      - {v_aa: 40, left: 73, right: 73}
      - {v_aa: 40, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
expect:
  r41-03:
    verdict: invalid_test
---
name: no top speed
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: null}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 40, left: 77, right: 74}
      - {v_aa: 40, left: 77, right: 74}
      - {v_aa: 50, left: 75, right: 75}
      - {v_aa: 50, left: 75, right: 75}
expect:
  r41-03:
    verdict: incomplete
    says: ["vehicle.max_speed_kmh"]
---
name: a run without its speed
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 100}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 40, left: 73, right: 73}
      - {v_aa: 40, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
      - {left: 80}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["run 7 needs v_aa"]
---
name: a spoilt run needs no speed
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, forward_gears: null, max_speed_kmh: 100}
  method_a:
    runs:
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 30, left: 72, right: 72}
      - {v_aa: 40, left: 73, right: 73}
      - {v_aa: 40, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
      - {v_aa: 50, left: 73, right: 73}
      - {left: 80, valid: false}
expect:
  r41-03:
    verdict: compliant
---
name: selector not stated
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic}
expect:
  r41-03:
    verdict: incomplete
    says: ["vehicle.manual_selector"]
---
name: with a selector, the highest position
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, downshift: false}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, downshift: false}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [3], result: 74}
---
name: a change down moves to the second highest
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, downshift: true}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2], result: 77}
---
name: another moves to the third highest
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, downshift: true}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, downshift: true}
      - {gear: 1, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 76, right: 76}
      - {gear: 1, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 76, right: 76}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [1], result: 75}
---
name: a lower position alone shows nothing
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 78, right: 78}
expect:
  r41-03:
    verdict: incomplete
    results: {gears: [3], result: null}
---
name: a change down in every position
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, downshift: true}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, downshift: true}
      - {gear: 1, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, downshift: true}
expect:
  r41-03:
    verdict: invalid_test
    says: ["every position"]
---
name: a selector position does not give way above the rated speed
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75, downshift: true}
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 8001, left: 75, right: 75}
      - {gear: 2, v_aa: 50, n_aa: 4000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    results: {gears: [2]}
---
name: the approach raised to 49.9 km/h
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    raised_approach_kmh: 49.9
    runs:
      - {gear: 3, v_aa: 49.9, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 49.9, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    findings: {motorcycle-raised-approach: invalid}
---
name: the approach raised to 50 km/h
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    raised_approach_kmh: 50
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    values: {v_approach: 50}
---
name: the approach raised to 50.5 km/h
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    raised_approach_kmh: 50.5
    runs:
      - {gear: 3, v_aa: 50.5, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50.5, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    values: {v_approach: 50.5}
---
name: the approach raised to 60 km/h
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    raised_approach_kmh: 60
    runs:
      - {gear: 3, v_aa: 60, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 60, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    values: {v_approach: 60}
---
name: the approach raised to 60.1 km/h
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    raised_approach_kmh: 60.1
    runs:
      - {gear: 3, v_aa: 60.1, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 60.1, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    findings: {motorcycle-raised-approach: invalid}
---
name: an approach raised too far is no approach speed
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    raised_approach_kmh: 60.5
    runs:
      - {gear: 3, v_aa: 60.5, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 60.5, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    values: {v_approach: 50}
---
name: 60 km/h does not count unless the approach is raised
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: 3}
  method_a:
    runs:
      - {gear: 3, v_aa: 60, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 60, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
---
name: a selector without its positions
dossier: ../../dossiers/motorcycle.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true, forward_gears: null}
expect:
  r41-03:
    verdict: incomplete
    says: ["forward_gears"]
