# Paragraph 6.2.2. A single ratio keeps the procedure the same for every category.
---
name: M1 of 3600 kg and 200 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M1, max_laden_mass_kg: 3600, rated_power_kw: 200, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 74, result: 72}
---
name: M2 of 2000 kg and 80 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M2, max_laden_mass_kg: 2000, rated_power_kw: 80, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 76, result: 72}
---
name: N1 of 2000 kg and 80 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 2000, rated_power_kw: 80, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 76, result: 72}
---
name: N1 of 2001 kg and 80 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 2001, rated_power_kw: 80, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 77, result: 72}
---
name: M2 of 3500 kg and 80 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M2, max_laden_mass_kg: 3500, rated_power_kw: 80, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 77, result: 72}
---
name: M2 of 3500 kg and 150 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M2, max_laden_mass_kg: 3500, rated_power_kw: 150, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 77, result: 72}
---
name: N1 of 3500 kg and 74 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 3500, rated_power_kw: 74, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 77, result: 72}
---
name: N1 of 3500 kg and 100 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 3500, rated_power_kw: 100, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 77, result: 72}
---
name: N1 of 3500 kg and 150 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 3500, rated_power_kw: 150, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 77, result: 72}
---
name: M2 of 3501 kg and 149.9 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M2, max_laden_mass_kg: 3501, rated_power_kw: 149.9, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 78, result: 72}
---
name: M2 of 3501 kg and 150 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M2, max_laden_mass_kg: 3501, rated_power_kw: 150, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 80, result: 72}
---
name: M3 of 12000 kg and 149.9 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M3, max_laden_mass_kg: 12000, rated_power_kw: 149.9, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 78, result: 72}
---
name: M3 of 12000 kg and 150 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M3, max_laden_mass_kg: 12000, rated_power_kw: 150, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 80, result: 72}
---
name: N2 of 3501 kg and 74.9 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N2, max_laden_mass_kg: 3501, rated_power_kw: 74.9, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 77, result: 72}
---
name: N2 of 3501 kg and 75 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N2, max_laden_mass_kg: 3501, rated_power_kw: 75, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 78, result: 72}
---
name: N2 of 3501 kg and 150 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N2, max_laden_mass_kg: 3501, rated_power_kw: 150, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 80, result: 72}
---
name: N3 of 18000 kg and 149.9 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N3, max_laden_mass_kg: 18000, rated_power_kw: 149.9, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 78, result: 72}
---
name: N3 of 18000 kg and 150 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N3, max_laden_mass_kg: 18000, rated_power_kw: 150, gearbox: single_ratio, forward_gears: null}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 80, result: 72}
---
name: M1 of 1700 kg with a direct-injection diesel
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M1, max_laden_mass_kg: 1700, rated_power_kw: 80, gearbox: single_ratio, forward_gears: null, propulsion: diesel, direct_injection: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 75}
---
name: N1 of 2000 kg with a direct-injection diesel
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 2000, rated_power_kw: 80, gearbox: single_ratio, forward_gears: null, propulsion: diesel, direct_injection: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 77}
---
name: M2 of 3500 kg with a direct-injection diesel
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M2, max_laden_mass_kg: 3500, rated_power_kw: 80, gearbox: single_ratio, forward_gears: null, propulsion: diesel, direct_injection: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 78}
---
name: N2 of 3501 kg with a direct-injection diesel
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N2, max_laden_mass_kg: 3501, rated_power_kw: 80, gearbox: single_ratio, forward_gears: null, propulsion: diesel, direct_injection: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 78}
---
name: at 3,500 kg a van below 75 kW is still in the light row
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 3500, rated_power_kw: 74, gearbox: single_ratio, forward_gears: null, propulsion: diesel, direct_injection: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 78}
---
name: a diesel not stated to have direct injection
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {propulsion: diesel}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 74}
---
name: direct injection of petrol
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {direct_injection: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 74}
---
name: an off-road car of 2000 kg and 80 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M1, max_laden_mass_kg: 2000, rated_power_kw: 80, gearbox: single_ratio, forward_gears: null, off_road: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 74}
---
name: an off-road car of 2000 kg and 150 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M1, max_laden_mass_kg: 2000, rated_power_kw: 150, gearbox: single_ratio, forward_gears: null, off_road: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 74}
---
name: an off-road car of 2001 kg and 149.9 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M1, max_laden_mass_kg: 2001, rated_power_kw: 149.9, gearbox: single_ratio, forward_gears: null, off_road: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 75}
---
name: an off-road car of 2001 kg and 150 kW
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M1, max_laden_mass_kg: 2001, rated_power_kw: 150, gearbox: single_ratio, forward_gears: null, off_road: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 76}
---
name: increases add up
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 3000, rated_power_kw: 150, gearbox: single_ratio, forward_gears: null, off_road: true, propulsion: diesel, direct_injection: true}
expect:
  r51-02:
    verdict: compliant
    results: {limit: 80}
---
name: a result at the limit
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 75}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 75}
expect:
  r51-02:
    verdict: compliant
    results: {result: 74}
    findings: {method-a-limit-check: pass}
---
name: a tenth above it
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.1, right: 75.1}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.1, right: 75.1}
expect:
  r51-02:
    verdict: non_compliant
    results: {result: 74.1}
    findings: {method-a-limit-check: fail}
---
name: no max_laden_mass_kg
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {max_laden_mass_kg: null}
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
    says: ["max_laden_mass_kg"]
---
name: no rated_power_kw
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {rated_power_kw: null}
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
    says: ["rated_power_kw"]
---
name: no rated_speed_rpm
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {rated_speed_rpm: null}
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
    says: ["rated_speed_rpm"]
---
name: no gearbox
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: null}
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
    says: ["gearbox"]
---
name: no forward_gears
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: null}
expect:
  r51-02:
    verdict: incomplete
    results: {result: null}
    says: ["forward_gears"]
---
name: no vehicle
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: null
expect:
  r51-02:
    verdict: incomplete
    says: ["no vehicle"]
---
name: no test
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a: null
expect:
  r51-02:
    verdict: incomplete
    says: ["add method_a"]
---
name: an approval of 2005 follows the 02 series
dossier: ../../../dossiers/method-a-car.yaml
with:
  approval_date: 2005-06-01
expect:
  by-date:
    verdict: compliant
    edition: "r51-02"
---
name: Supplement 4 judges Method A, and wants Method B too
dossier: ../../../dossiers/method-a-car.yaml
expect:
  r51-02-s4:
    verdict: incomplete
    results: {result: 72, limit: 74}
    findings: {method-a-limit-check: pass, both-methods: missing}
---
name: from the 2011 text on, Method A plays no part
dossier: ../../../dossiers/method-a-car.yaml
expect:
  r51-asep-2011:
    verdict: incomplete
    results: {result: null}
    says: ["no such test"]
  r51-03:
    verdict: incomplete
    results: {result: null}
    says: ["no such test"]
---
name: both methods side by side
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {forward_gears: 6, max_laden_mass_kg: 1900}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 75}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
      - {gear: 3, v_aa: 50, n_aa: 2800, left: 72, right: 72}
expect:
  r51-02-s4:
    verdict: compliant
    results: {result: 72.5, limit: 74, method_a_gears: [2, 3], gears: [3]}
---
name: production is not encoded
dossier: ../../../dossiers/method-a-car.yaml
with:
  production: {approved_result_db: 72}
expect:
  r51-02:
    verdict: incomplete
    findings: {production-not-encoded: missing}
---
name: so it fails nothing either
dossier: ../../../dossiers/method-a-car.yaml
with:
  production: {approved_result_db: 72}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75.5, right: 75.5}
expect:
  r51-02:
    verdict: incomplete
    says: ["not for production"]
