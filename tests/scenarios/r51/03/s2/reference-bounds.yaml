name: An N1 of 2000 kg may reach 78 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 2000}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 78.0, right: 77.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: partial, L_ref: 78}}}
---
name: An N1 of 2000 kg may not reach 78.1 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 2000}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 78.1, right: 77.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail, L_ref: 78.1}}}
---
name: An N1 of 2001 kg may reach 79 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 2001}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 79.0, right: 78.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: partial, L_ref: 79}}}
---
name: An N1 of 2001 kg may not reach 79.1 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 2001}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 79.1, right: 78.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail, L_ref: 79.1}}}
---
name: Before Supplement 2 an N1 has the bound of a car
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 2000}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect: {r51-03-s1: {verdict: non_compliant, results: {asep: fail}}}
---
name: A powerful N1 keeps the bound of an N1
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 141, max_laden_mass_kg: 1879}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 78.1, right: 77.1, reference: true}]
expect:
  r51-03-s1: {verdict: compliant, results: {asep: partial}}
  r51-03-s2: {verdict: non_compliant, results: {asep: fail}}
---
name: A direct-injection diesel may reach 77 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {propulsion: diesel, direct_injection: true}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: partial, L_ref: 77}}}
---
name: A direct-injection diesel may not reach 77.1 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {propulsion: diesel, direct_injection: true}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.1, right: 76.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail, L_ref: 77.1}}}
---
name: Before Supplement 2 that diesel gains nothing
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {propulsion: diesel, direct_injection: true}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect: {r51-03-s1: {verdict: non_compliant, results: {asep: fail}}}
---
name: Another diesel gains nothing
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {propulsion: diesel}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail}}}
---
name: A direct-injection petrol engine gains nothing
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {direct_injection: true}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail}}}
---
name: An off-road car of 2001 kg and 149.9 kW may reach 77 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {off_road: true, max_laden_mass_kg: 2001, rated_power_kw: 149.9}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: partial, L_ref: 77}}}
---
name: An off-road car of 2001 kg and 149.9 kW may not reach 77.1 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {off_road: true, max_laden_mass_kg: 2001, rated_power_kw: 149.9}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.1, right: 76.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail, L_ref: 77.1}}}
---
name: An off-road car of 2001 kg and 150 kW may reach 78 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {off_road: true, max_laden_mass_kg: 2001, rated_power_kw: 150}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 78.0, right: 77.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: partial, L_ref: 78}}}
---
name: An off-road car of 2001 kg and 150 kW may not reach 78.1 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {off_road: true, max_laden_mass_kg: 2001, rated_power_kw: 150}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 78.1, right: 77.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail, L_ref: 78.1}}}
---
name: An off-road car of 2000 kg and 140 kW gains nothing
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {off_road: true, max_laden_mass_kg: 2000, rated_power_kw: 140}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail}}}
---
name: An off-road car of 2000 kg and 150 kW gains nothing
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {off_road: true, max_laden_mass_kg: 2000, rated_power_kw: 150}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail}}}
---
name: An off-road diesel N1 may reach 81 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, off_road: true, max_laden_mass_kg: 2400, propulsion: diesel, direct_injection: true}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 81.0, right: 80.0, reference: true}]
expect: {r51-03-s2: {verdict: compliant, results: {asep: partial, L_ref: 81}}}
---
name: An off-road diesel N1 may not reach 81.1 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, off_road: true, max_laden_mass_kg: 2400, propulsion: diesel, direct_injection: true}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 81.1, right: 80.1, reference: true}]
expect: {r51-03-s2: {verdict: non_compliant, results: {asep: fail, L_ref: 81.1}}}
