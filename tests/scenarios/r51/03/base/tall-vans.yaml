name: A tall N1 is exempt in the 03 series alone
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 99, max_laden_mass_kg: 2600, r_point_height_mm: 900}
expect:
  r51-asep-2011: {results: {asep: not_assessed}}
  eu-540-2014: {results: {asep: not_assessed}}
  r51-03: {results: {asep: exempt}, says: ['900 mm and 38.1 kW per laden tonne']}
  r51-03-s9: {results: {asep: exempt}}
---
name: It is at 2501 kg, 851 mm and 40 kW a laden tonne
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 100.04, max_laden_mass_kg: 2501, r_point_height_mm: 851}
expect: {r51-03-s9: {results: {asep: exempt}}}
---
name: It is not at 2500 kg
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 99, max_laden_mass_kg: 2500, r_point_height_mm: 900}
expect: {r51-03-s9: {results: {asep: not_assessed}}}
---
name: Nor at 850 mm
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 99, max_laden_mass_kg: 2600, r_point_height_mm: 850}
expect: {r51-03-s9: {results: {asep: not_assessed}}}
---
name: Nor above 40 kW a laden tonne
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 104.1, max_laden_mass_kg: 2600, r_point_height_mm: 900}
expect: {r51-03-s9: {results: {asep: not_assessed}, says: ['is 900, 50 above 850, and kW per laden tonne is 40.04,']}}
---
name: Nor without the height of its R-point
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 99, max_laden_mass_kg: 2600}
expect: {r51-03-s9: {results: {asep: not_assessed}}}
---
name: An M1 derived from such a van is exempt
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: M1, rated_power_kw: 99, max_laden_mass_kg: 2600, r_point_height_mm: 900, derived_from_n1: true}
expect: {r51-03-s9: {results: {asep: exempt}}}
---
name: Another M1 is not
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: M1, rated_power_kw: 99, max_laden_mass_kg: 2600, r_point_height_mm: 900}
expect: {r51-03-s9: {results: {asep: not_assessed}}}
---
name: A heavier category stays outside ASEP
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {category: M2, rated_power_kw: 99, max_laden_mass_kg: 2600, r_point_height_mm: 900, derived_from_n1: true}
expect: {r51-03-s9: {results: {asep: not_applicable}}}
---
name: A failure names the height that would exempt a van
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 104, max_laden_mass_kg: 2600}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 70.0, right: 69.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 88.0, right: 87.0},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s9: {verdict: non_compliant, says: [vehicle.r_point_height_mm], does_not_say: [vehicle.derived_from_n1]}
---
name: It does not at 2500 kg
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 100, max_laden_mass_kg: 2500}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 70.0, right: 69.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 88.0, right: 87.0},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s9: {verdict: non_compliant, does_not_say: [vehicle.r_point_height_mm]}}
---
name: A failure names the origin that would exempt an M1
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: M1, rated_power_kw: 104, max_laden_mass_kg: 2600, r_point_height_mm: 851}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 70.0, right: 69.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 88.0, right: 87.0},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s9: {verdict: non_compliant, says: ['tall van']}}
---
name: It does not at 850 mm
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: M1, rated_power_kw: 104, max_laden_mass_kg: 2600, r_point_height_mm: 850}
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.5, v_pp: 50.0, v_bb: 55.5, n_bb: 2500, left: 70.0, right: 69.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 88.0, right: 87.0},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect: {r51-03-s9: {verdict: non_compliant, does_not_say: ['tall van']}}
