# With an anchor at 2500.25 rpm and the slope capped, the bounds of P1 and P4 are 70.899 and 80.0985.
---
name: A loud point is shown with its bound, and the repeats to drive
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2501, left: 72.0, right: 71.0},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2}]
expect:
  r51-asep-2011:
    verdict: incomplete
    says: ['68.8 dB(A) is within 70.9.', '80.2 dB(A) is above 80.1, so', '2 of its three runs']
---
name: A mean within the bound is shown
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2501, left: 72.0, right: 71.0},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2},
      &c {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0}, *c]
expect: {r51-asep-2011: {verdict: compliant, says: ['80.07 dB(A), is within 80.1.']}}
---
name: A mean above the bound is shown
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2501, left: 72.0, right: 71.0},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2},
      &c {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1}, *c]
expect: {r51-asep-2011: {verdict: non_compliant, says: ['80.13 dB(A), is above 80.1.']}}
---
name: A point on its bound is shown as within it
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1}]
expect: {r51-asep-2011: {verdict: compliant, says: ['80.1 dB(A) is within 80.1.']}}
---
name: A mean on its bound is shown as within it
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.2, right: 79.2},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.1, right: 79.1},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 80.0, right: 79.0}]
expect: {r51-asep-2011: {verdict: compliant, says: ['80.1 dB(A), is within 80.1.']}}
---
name: An urban level on its bound is shown as within it
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 77.3, right: 76.3},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03: {verdict: compliant, says: ['of 3 dB is within 3.']}}
---
name: An urban level above its bound is shown
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 77.3, right: 76.3},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: non_compliant, says: ['of 3.02 dB is above 3.']}}
---
name: The reference sound is shown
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
  r51-asep-2011: {verdict: compliant, says: ['75.98 dB(A) is within 76.']}
  r51-03: {verdict: compliant, says: ['76 dB(A) is within 76.']}
---
name: A reference sound above its bound is shown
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
expect: {r51-asep-2011: {verdict: non_compliant, says: ['76.08 dB(A) is above 76.']}}
---
name: The end of the control range is shown
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4400, left: 79.2, right: 78.2}]
expect: {r51-asep-2011: {verdict: incomplete, says: ['ends at 4317.']}}
---
name: A gear without runs is named
dossier: ../../../dossiers/asep-car.yaml
expect: {r51-asep-2011: {verdict: compliant, says: ['Gear 1 has no ASEP runs', 'Gear 2 has no ASEP runs']}}
---
name: The speeds of the middle points are given before they are driven
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011:
    verdict: incomplete
    says: ['P2 (gear 3) has to end at 48.7 km/h', 'P3 (gear 3) has to end at 59.3 km/h']
---
name: A middle point 3.1 km/h off is told where to end
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 55.1, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: incomplete, says: ['has to end at 52 km/h', 'Mark asep run 2']}}
---
name: Its speed is shown at 0.1 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 53.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect: {r51-asep-2011: {verdict: incomplete, says: ['not within 3 km/h of 48.7.']}}
---
name: The exemption of a small N1 is shown
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, engine_capacity_cm3: 660, rated_power_kw: 47, max_laden_mass_kg: 1500}}
expect: {r51-asep-2011: {says: ['660 cm³ and 31.3 kW']}}
---
name: The exemption by payload is shown
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, payload_kg: 850, rated_power_kw: 100, max_laden_mass_kg: 3000}}
expect: {r51-asep-2011: {says: ['850 kg of payload and 33.3 kW']}}
---
name: An N1 is told by how much it misses each exemption
dossier: ../../../dossiers/car.yaml
with: {vehicle: {category: N1, engine_capacity_cm3: 1000, payload_kg: 800, max_laden_mass_kg: 3000}}
expect: {r51-asep-2011: {says: ['340 above 660', '46.67, 11.67 above 35', '50 below 850', '46.67, 6.67 above 40']}}
---
name: A narrow spread is shown with its bound
dossier: ../../../dossiers/car.yaml
with: {asep: {engine_speed_spread_rpm: 800}}
expect: {r51-asep-2011: {says: ['800 rpm, within 900']}}
---
name: A wide spread is shown with its bound
dossier: ../../../dossiers/car.yaml
with: {asep: {engine_speed_spread_rpm: 901}}
expect: {r51-asep-2011: {says: ['901, 1 above 900']}}
---
name: The plan is given in whole engine speeds
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2501, left: 72.0, right: 71.0},
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011:
    verdict: compliant
    says: ['at 2500 rpm, and goes up to 4317 rpm', 'below 4317 rpm at 70', 'end P4 at 4317 rpm']
---
name: The plan covers first gear
# At 0.80 m/s2 P1 ends at 30.3 km/h, and 5400 rpm is reached at 56.38.
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 35}
  pass_by:
    runs: [
      &a {test: wot, gear: 1, v_aa: 47.0, v_pp: 50.0, v_bb: 52.2, n_bb: 5000, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 1, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {says: ['In gear 1, enter P1 at 20 km/h; P1 to P4 should end near 30, 39, 48 and 56.4 km/h']}}
---
name: The plan names a single lower gear
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 2, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 2, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {says: ['Lower gears (1)']}}
---
name: The plan leaves room between the ends
# P1 ends at 39.6 km/h, and 4320 rpm is reached at 40.68.
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 6000, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03: {says: ['40, 40, 40 and 40.7 km/h']}}
