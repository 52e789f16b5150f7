# A failure names what the dossier does not state, and would turn it. P4's bound is 72 + (5 + 1) * 1.0 + 2.1 = 80.1.
name: A point that an armoured car's higher limit would save names that key
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 82.1, right: 81.1}, *a, *a]
expect:
  r51-03-s8: {verdict: non_compliant, says: [vehicle.armoured], does_not_say: [vehicle.propulsion]}
---
name: A vehicle of unstated propulsion could be an exempt series hybrid, on the exemption's last day
dossier: ../../../dossiers/asep-car.yaml
with:
  approval_date: 2022-06-30
  vehicle: {propulsion: null}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 82.2, right: 81.2}, *a, *a]
expect:
  r51-03-s2: {verdict: non_compliant, does_not_say: [vehicle.propulsion]}
  r51-03-s3: {verdict: non_compliant, says: [vehicle.propulsion], does_not_say: [vehicle.armoured]}
---
name: An N1 at 35 kW per laden tonne could be exempt by its capacity or its payload
# PMR is 75, so a_wot_ref is 1.57 and gear 3 reaches it.
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 105, max_laden_mass_kg: 3000}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 55.2, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 90.0, right: 89.0}, *a, *a]
expect:
  r51-03-s8: {verdict: non_compliant, says: [state vehicle.engine_capacity_cm3, state vehicle.payload_kg]}
---
name: At 40 kW per laden tonne only its payload could exempt it
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 105, max_laden_mass_kg: 2625}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 55.2, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 90.0, right: 89.0}, *a, *a]
expect:
  r51-03-s8: {verdict: non_compliant, says: [state vehicle.payload_kg], does_not_say: [vehicle.engine_capacity_cm3]}
---
name: A diesel's reference sound of 77 names direct injection, from Supplement 2
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {propulsion: diesel}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, reference: true, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 77.0, right: 76.0}]
expect:
  r51-03-s1: {verdict: non_compliant, does_not_say: [vehicle.direct_injection]}
  r51-03-s2: {verdict: non_compliant, says: [vehicle.direct_injection]}
