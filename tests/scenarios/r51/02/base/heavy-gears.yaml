# Annex 3, 3.1.2.3. The rated speed is 2,000 rpm: the approach is at 1,500, or at 1,000 above 225 kW.
---
name: from half of eight gears to the last that reaches the rated speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N3, max_laden_mass_kg: 18000, rated_power_kw: 200, rated_speed_rpm: 2000, forward_gears: 8}
  method_a:
    runs:
      - {gear: 3, v_aa: 15, n_aa: 1500, left: 85, right: 85, n_bb: 2100}
      - {gear: 3, v_aa: 15, n_aa: 1500, left: 85, right: 85, n_bb: 2100}
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 78, right: 78, n_bb: 2100}
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 78, right: 78, n_bb: 2100}
      - {gear: 5, v_aa: 25, n_aa: 1500, left: 80, right: 80, n_bb: 1990}
      - {gear: 5, v_aa: 25, n_aa: 1500, left: 80, right: 80, n_bb: 2000}
      - {gear: 6, v_aa: 30, n_aa: 1500, left: 84, right: 84, n_bb: 1999}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [4, 5], result: 79}
---
name: half of seven is rounded up
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M3, max_laden_mass_kg: 18000, rated_power_kw: 225, rated_speed_rpm: 2000, forward_gears: 7}
  method_a:
    runs:
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 78, right: 78, n_bb: 2100}
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 78, right: 78, n_bb: 2100}
      - {gear: 5, v_aa: 25, n_aa: 1500, left: 84, right: 84, n_bb: 1900}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [4], result: 77}
---
name: above 225 kW, a third of seven, rounded up
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N3, max_laden_mass_kg: 18000, rated_power_kw: 225.1, rated_speed_rpm: 2000, forward_gears: 7}
  method_a:
    runs:
      - {gear: 3, v_aa: 15, n_aa: 1000, left: 78, right: 78, n_bb: 2100}
      - {gear: 3, v_aa: 15, n_aa: 1000, left: 78, right: 78, n_bb: 2100}
      - {gear: 4, v_aa: 20, n_aa: 1000, left: 84, right: 84, n_bb: 1900}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [3], result: 77}
---
name: a third of twelve
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N3, max_laden_mass_kg: 18000, rated_power_kw: 300, rated_speed_rpm: 2000, forward_gears: 12}
  method_a:
    runs:
      - {gear: 4, v_aa: 20, n_aa: 1000, left: 78, right: 78, n_bb: 1900}
      - {gear: 4, v_aa: 20, n_aa: 1000, left: 78, right: 78, n_bb: 1900}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [4]}
---
name: the first gear counts even below the rated speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N3, max_laden_mass_kg: 18000, rated_power_kw: 200, rated_speed_rpm: 2000, forward_gears: 8}
  method_a:
    runs:
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 78, right: 78, n_bb: 1900}
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 78, right: 78, n_bb: 1900}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [4], result: 77}
---
name: every gear up to the top
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N3, max_laden_mass_kg: 18000, rated_power_kw: 200, rated_speed_rpm: 2000, forward_gears: 4}
  method_a:
    runs:
      - {gear: 2, v_aa: 10, n_aa: 1500, left: 78, right: 78, n_bb: 2100}
      - {gear: 2, v_aa: 10, n_aa: 1500, left: 78, right: 78, n_bb: 2100}
      - {gear: 3, v_aa: 15, n_aa: 1500, left: 77, right: 77, n_bb: 2100}
      - {gear: 3, v_aa: 15, n_aa: 1500, left: 77, right: 77, n_bb: 2100}
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 79, right: 79, n_bb: 2000}
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 79, right: 79, n_bb: 2000}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [2, 3, 4], result: 78}
---
name: the next gear has to be tried
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N3, max_laden_mass_kg: 18000, rated_power_kw: 200, rated_speed_rpm: 2000, forward_gears: 8}
  method_a:
    runs:
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 78, right: 78, n_bb: 2100}
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 78, right: 78, n_bb: 2100}
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
    says: ["Gear 5 needs a run"]
---
name: and has to state its engine speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N3, max_laden_mass_kg: 18000, rated_power_kw: 200, rated_speed_rpm: 2000, forward_gears: 8}
  method_a:
    runs:
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 78, right: 78, n_bb: 2100}
      - {gear: 4, v_aa: 20, n_aa: 1500, left: 78, right: 78, n_bb: 2100}
      - {gear: 5, v_aa: 25, n_aa: 1500, left: 78, right: 78}
expect:
  r51-02:
    verdict: incomplete
    says: ["Gear 5 needs a run"]
---
name: a gearbox of one gear needs no engine speed at the end
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N3, max_laden_mass_kg: 18000, rated_power_kw: 200, rated_speed_rpm: 2000, forward_gears: 1}
  method_a:
    runs:
      - {gear: 1, v_aa: 5, n_aa: 1500, left: 78, right: 78}
      - {gear: 1, v_aa: 5, n_aa: 1500, left: 78, right: 78}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [1]}
---
name: a light M2 is tested like a bus
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M2, forward_gears: 5}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 73, right: 73, n_bb: 4000}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 73, right: 73, n_bb: 4000}
expect:
  r51-02:
    verdict: compliant
    results: {method_a_gears: [3]}
