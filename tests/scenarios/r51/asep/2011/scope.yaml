name: Without runs ASEP is not assessed, and a declaration is enough
dossier: ../../../dossiers/car.yaml
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: not_assessed}}
  r51-03-s8: {verdict: compliant, results: {asep: not_assessed}}
---
name: The 02 series has no ASEP
dossier: ../../../dossiers/asep-car.yaml
expect: {r51-02-s4: {results: {asep: null}}}
---
name: An electric car is outside ASEP
dossier: ../../../dossiers/electric-car.yaml
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: not_applicable}}
  r51-03-s8: {verdict: compliant, results: {asep: not_applicable}}
---
name: A light M2 is outside ASEP
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: M2}}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: not_applicable}}
  r51-03-s8: {verdict: compliant, results: {asep: not_applicable}}
---
name: A truck is outside ASEP
dossier: ../../../dossiers/truck.yaml
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: not_applicable}}
  r51-03-s8: {verdict: compliant, results: {asep: not_applicable}}
---
name: A car with diesel propulsion is within ASEP
dossier: ../../../dossiers/asep-car.yaml
with: {vehicle: {propulsion: diesel}}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: A car with gas propulsion is within ASEP
dossier: ../../../dossiers/asep-car.yaml
with: {vehicle: {propulsion: gas}}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: A car with hybrid propulsion is within ASEP
dossier: ../../../dossiers/asep-car.yaml
with: {vehicle: {propulsion: hybrid}}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}}
  r51-03-s8: {verdict: compliant, results: {asep: partial}}
---
name: An N1 of 660 cm3 at 35 kW a laden tonne is exempt
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, engine_capacity_cm3: 660, rated_power_kw: 70, max_laden_mass_kg: 2000}}
expect:
  r51-asep-2011: {results: {asep: exempt}}
  r51-03-s8: {results: {asep: exempt}}
---
name: At 661 cm3 it is not
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, engine_capacity_cm3: 661, rated_power_kw: 70, max_laden_mass_kg: 2000}}
expect:
  r51-asep-2011: {results: {asep: not_assessed}}
  r51-03-s8: {results: {asep: not_assessed}}
---
name: At 35.005 kW a laden tonne it is not
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, engine_capacity_cm3: 660, rated_power_kw: 70.01, max_laden_mass_kg: 2000}}
expect:
  r51-asep-2011: {results: {asep: not_assessed}}
  r51-03-s8: {results: {asep: not_assessed}}
---
name: An M1 of that size is not exempt
dossier: ../../../dossiers/car.yaml
with: {vehicle: {engine_capacity_cm3: 660, rated_power_kw: 70, max_laden_mass_kg: 2000}}
expect:
  r51-asep-2011: {results: {asep: not_assessed}}
  r51-03-s8: {results: {asep: not_assessed}}
---
name: An N1 with 850 kg of payload at 40 kW a laden tonne is exempt
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, payload_kg: 850, max_laden_mass_kg: 3500}}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: exempt}}
  r51-03-s8: {verdict: compliant, results: {asep: exempt}}
---
name: With 849 kg it is not
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, payload_kg: 849, max_laden_mass_kg: 3500}}
expect:
  r51-asep-2011: {results: {asep: not_assessed}}
  r51-03-s8: {results: {asep: not_assessed}}
---
name: At 40.01 kW a laden tonne it is not
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, payload_kg: 850, max_laden_mass_kg: 3499}}
expect:
  r51-asep-2011: {results: {asep: not_assessed}}
  r51-03-s8: {results: {asep: not_assessed}}
---
name: An M1 with that payload is not exempt
dossier: ../../../dossiers/car.yaml
with: {vehicle: {payload_kg: 850, max_laden_mass_kg: 3500}}
expect:
  r51-asep-2011: {results: {asep: not_assessed}}
  r51-03-s8: {results: {asep: not_assessed}}
---
name: An exemption whose facts are not stated is not claimed
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, max_laden_mass_kg: 3500}}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: not_assessed}}
  r51-03-s8: {verdict: compliant, results: {asep: not_assessed}}
---
name: The runs of an exempt vehicle are not judged
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: N1, payload_kg: 850, max_laden_mass_kg: 3500}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      &a {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 79.0, right: 78.0}, *a, *a,
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: exempt}}
  r51-03-s8: {verdict: compliant, results: {asep: exempt}}
---
name: A spread of 0.15 S is deemed to comply
dossier: ../../../dossiers/car.yaml
with: {asep: {engine_speed_spread_rpm: 900}}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: deemed}}
  r51-03-s8: {verdict: compliant, results: {asep: deemed}}
---
name: A wider spread is not
dossier: ../../../dossiers/car.yaml
with: {asep: {engine_speed_spread_rpm: 901}}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: not_assessed}}
  r51-03-s8: {verdict: compliant, results: {asep: not_assessed}}
---
name: The presumption comes before runs that spread no wider than it states
dossier: ../../../dossiers/car.yaml
with:
  asep:
    engine_speed_spread_rpm: 900
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 2000, left: 68.8, right: 67.8},
      &a {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 79.0, right: 78.0}, *a, *a,
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 2900, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: deemed}}
  r51-03-s8: {verdict: compliant, results: {asep: deemed}}
---
name: An exemption comes before the presumption
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, payload_kg: 850, max_laden_mass_kg: 3500}, asep: {engine_speed_spread_rpm: 900}}
expect: {r51-asep-2011: {results: {asep: exempt}}}
---
name: A device that detects the test cycle fails the car
dossier: ../../../dossiers/car.yaml
with: {declarations: {no_cycle_detection: false}}
expect:
  r51-asep-2011: {verdict: non_compliant}
  r51-03-s8: {verdict: non_compliant}
---
name: Signed declarations leave the verdict as it is
dossier: ../../../dossiers/car.yaml
with: {declarations: {no_cycle_detection: true, asep_compliance: true}}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: not_assessed}}
  r51-03-s8: {verdict: compliant, results: {asep: not_assessed}}
