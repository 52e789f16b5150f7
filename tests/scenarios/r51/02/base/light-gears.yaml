# Annex 3, 3.1.2.3. Second gear gives 74.5 and third 71, and together 72.75.
---
name: four gears, second alone
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
expect:
  r51-02:
    verdict: non_compliant
    results: {method_a_gears: [2], result: 74.5}
    says: ["does not use gear 3"]
---
name: five gears, the mean of second and third
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [2, 3], result: 72.75}
---
name: a van with four
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [2], result: 74.5}
---
name: a van with five
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1, forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
expect:
  r51-02:
    verdict: compliant
    results: {result: 72.75}
---
name: neither gear is driven
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs: []
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
---
name: third gear is still to be driven
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
    says: ["Drive 2 more by Method A for gear 3, left"]
---
name: a fast car drives third gear alone, and gets 1 dB
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5, rated_power_kw: 150, max_laden_mass_kg: 1999}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 61.1}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 61.1}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [3], result: 71, limit: 75}
---
name: one run with the speed is enough
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5, rated_power_kw: 150, max_laden_mass_kg: 1999}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 73, right: 73, v_bb: 62}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 73, right: 73}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 75}
---
name: 140.1 kW is enough
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5, rated_power_kw: 140.1, max_laden_mass_kg: 1700}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 62}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 62}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 75}
---
name: 61 km/h does not make a car fast
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5, rated_power_kw: 150, max_laden_mass_kg: 1999}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 61}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 61}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [2, 3], limit: 74}
---
name: an unstated speed does not make a car fast
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5, rated_power_kw: 150, max_laden_mass_kg: 1999}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [2, 3], limit: 74}
---
name: 75 kW for each tonne does not make a car fast
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5, rated_power_kw: 150, max_laden_mass_kg: 2000}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 62}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 62}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [2, 3], limit: 74}
---
name: 140 kW does not make a car fast
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5, rated_power_kw: 140, max_laden_mass_kg: 1700}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 62}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 62}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [2, 3], limit: 74}
---
name: nor do four gears
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 4, rated_power_kw: 150, max_laden_mass_kg: 1999}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 62}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 62}
expect:
  r51-02:
    verdict: non_compliant
    results: {method_a_gears: [2], limit: 74}
---
name: a van is never fast
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5, rated_power_kw: 150, max_laden_mass_kg: 1999, category: N1}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 62}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72, v_bb: 62}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [2, 3], limit: 76}
---
name: the speed in second gear makes no car fast
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5, rated_power_kw: 150, max_laden_mass_kg: 1999}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73, v_bb: 70}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73, v_bb: 70}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 73, right: 73, v_bb: 60}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 73, right: 73, v_bb: 60}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 74}
---
name: a run without its gear
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {v_aa: 50, n_aa: 2800, left: 73, right: 73}
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
    says: ["run 3 needs gear"]
---
name: a spoilt run needs no gear
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {v_aa: 50, n_aa: 2800, left: 73, right: 73, valid: false}
expect:
  r51-02:
    verdict: compliant
