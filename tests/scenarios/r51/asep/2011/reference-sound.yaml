# A direct measurement runs from 50 to 61 km/h in the reference gear.
---
name: A calculated L_ref of 75.98 dB passes
# n_ref is 61 * 44.16 = 2694 rpm, which adds 0.78 dB to the anchor.
dossier: ../../../dossiers/asep-car.yaml
with:
  phase: 1
  national_approval: true
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.2, right: 74.2}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 61.0, right: 60.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 72.0, right: 71.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 74.4, right: 73.4},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 76.8, right: 75.8},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 79.2, right: 78.2}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, L_ref: 76}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, L_ref: 76}}
---
name: A calculated L_ref of 76.08 dB fails
dossier: ../../../dossiers/asep-car.yaml
with:
  phase: 1
  national_approval: true
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.3, right: 74.3}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 61.0, right: 60.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 72.1, right: 71.1},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 74.5, right: 73.5},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 76.9, right: 75.9},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 79.3, right: 78.3}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail, L_ref: 76.1}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail, L_ref: 76.1}}
---
name: L_ref binds under the L_urban method too
dossier: ../../../dossiers/asep-car.yaml
with:
  phase: 1
  national_approval: true
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.3, right: 74.3}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 61.0, right: 60.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 72.1, right: 71.1},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 74.5, right: 73.5},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 76.9, right: 75.9},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 79.3, right: 78.3}]
    method: l_urban
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: An L_ref of 76.04 dB fails, until the 03 series rounds it
dossier: ../../../dossiers/asep-car.yaml
with:
  phase: 1
  national_approval: true
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2484, left: 75.2, right: 74.2}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 61.0, right: 60.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 72.0, right: 71.0},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 74.4, right: 73.4},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 76.8, right: 75.8},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 79.2, right: 78.2}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail, L_ref: 76}}
  r51-03: {verdict: compliant, results: {asep: partial, L_ref: 76}}
---
name: Without runs in the reference gear L_ref is not assessed
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 79.2, right: 78.2}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, L_ref: null}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, L_ref: null}}
---
name: Measured directly, a car may reach 76 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.0, right: 75.0, reference: true}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, L_ref: 76}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, L_ref: 76}}
---
name: Measured directly, a car may not reach 76.1 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail, L_ref: 76.1}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail, L_ref: 76.1}}
---
name: A powerful car with five manual gears may reach 79 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {rated_power_kw: 141, max_laden_mass_kg: 1879}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 79.0, right: 78.0, reference: true}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, L_ref: 79}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, L_ref: 79}}
---
name: A powerful car with five manual gears may not reach 79.1 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {rated_power_kw: 141, max_laden_mass_kg: 1879}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 79.1, right: 78.1, reference: true}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail, L_ref: 79.1}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail, L_ref: 79.1}}
---
name: A powerful car with five automatic gears may reach 78 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, rated_power_kw: 141, max_laden_mass_kg: 1879}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 78.0, right: 77.0, reference: true}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass, L_ref: 78}}
  r51-03-s8: {verdict: compliant, results: {asep: partial, L_ref: 78}}
---
name: A powerful car with five automatic gears may not reach 78.1 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, rated_power_kw: 141, max_laden_mass_kg: 1879}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 78.1, right: 77.1, reference: true}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail, L_ref: 78.1}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail, L_ref: 78.1}}
---
name: Four manual gears are too few for the higher bound
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: manual, forward_gears: 4, rated_power_kw: 141, max_laden_mass_kg: 1879}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: With manual gears 140 kW is too little for it
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: manual, max_laden_mass_kg: 1800}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: With manual gears 75 kW a laden tonne is too little for it
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: manual, rated_power_kw: 141, max_laden_mass_kg: 1880}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: Four automatic gears are too few for the higher bound
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 4, rated_power_kw: 141, max_laden_mass_kg: 1879}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: With automatic gears 140 kW is too little for it
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, max_laden_mass_kg: 1800}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: With automatic gears 75 kW a laden tonne is too little for it
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, rated_power_kw: 141, max_laden_mass_kg: 1880}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 76.1, right: 75.1, reference: true}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}}
---
name: A direct measurement may enter at 51 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 51.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0, reference: true}]
expect: {r51-asep-2011: {verdict: non_compliant, results: {L_ref: 77}}}
---
name: One that enters at 51.1 km/h is passed over for the next
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 51.1, v_bb: 61.0, n_bb: 2700, left: 70.0, right: 69.0, reference: true},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0, reference: true}]
expect: {r51-asep-2011: {verdict: non_compliant, results: {L_ref: 77}}}
---
name: One that enters at 48.9 km/h is passed over too
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 48.9, v_bb: 61.0, n_bb: 2700, left: 70.0, right: 69.0, reference: true}]
expect: {r51-asep-2011: {verdict: compliant, results: {L_ref: 72.8}}}
---
name: A direct measurement in another gear does not count
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 70.0, right: 69.0, reference: true}]
expect: {r51-asep-2011: {verdict: compliant, results: {L_ref: 72.8}}}
---
name: The reference sound needs gearbox
dossier: ../../../dossiers/asep-car.yaml
with: {vehicle: {gearbox: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [gearbox]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [gearbox]}
---
name: The reference sound needs forward_gears
dossier: ../../../dossiers/asep-car.yaml
with: {vehicle: {forward_gears: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [forward_gears]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [forward_gears]}
---
name: The reference sound needs max_laden_mass_kg
dossier: ../../../dossiers/asep-car.yaml
with: {vehicle: {max_laden_mass_kg: null}}
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: [max_laden_mass_kg]}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: [max_laden_mass_kg]}
---
name: In production the bound is 1 dB higher
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0, reference: true}]
  production: {same_mode: true}
expect: {r51-asep-2011: {verdict: compliant, results: {asep: pass}}}
---
name: In production a louder first vehicle calls for two more
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.1, right: 76.1, reference: true}]
  production: {same_mode: true}
expect: {r51-asep-2011: {verdict: incomplete, results: {asep: fail}}}
