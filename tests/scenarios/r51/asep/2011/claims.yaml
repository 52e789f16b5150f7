# A claim is held against the data beside it.
name: A documented spread that the runs belie saves no loud car
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 90.0, right: 89.0}, *a, *a]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}, says: ['the runs spread by 1800']}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}, says: ['the runs spread by 1800']}
---
name: Runs may spread as wide as is documented
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 2100, left: 68.8, right: 67.8},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 2900, left: 76.0, right: 75.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3900, left: 76.0, right: 75.0, valid: false}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: deemed}}
  r51-03-s8: {verdict: compliant, results: {asep: deemed}}
---
name: They may not spread wider, even within 0.15 S
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    engine_speed_spread_rpm: 799
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 2100, left: 68.8, right: 67.8},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 2900, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}}
---
name: Runs with no engine speed bear nothing out
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    engine_speed_spread_rpm: 800
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 2100, left: 68.8, right: 67.8},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['n_bb']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['n_bb']}
---
name: A declaration that the dossier denies leaves ASEP open
dossier: ../../../dossiers/car.yaml
with:
  declarations: {asep_compliance: false}
expect:
  r51-asep-2011: {verdict: incomplete, results: {asep: incomplete}, says: ['asep_compliance is false']}
  r51-03-s8: {verdict: incomplete, results: {asep: incomplete}, says: ['asep_compliance is false']}
---
name: Nor does a capacity in litres
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 105, max_laden_mass_kg: 3000, engine_capacity_cm3: 1.6}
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
  r51-asep-2011: {verdict: incomplete, says: ['Is it in litres?']}
  r51-03-s8: {verdict: incomplete, says: ['Is it in litres?']}
---
name: A kilowatt for each cm³ is let stand
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 105, max_laden_mass_kg: 3000, engine_capacity_cm3: 105}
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
  r51-asep-2011: {verdict: compliant, results: {asep: exempt}}
  r51-03-s8: {verdict: compliant, results: {asep: exempt}}
---
name: A car with an engine is not electric
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {propulsion: electric, engine_capacity_cm3: 1998}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 90.0, right: 89.0}, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete, says: ['vehicle.propulsion is electric, but']}
  r51-03-s8: {verdict: incomplete, says: ['vehicle.propulsion is electric, but']}
---
name: A series hybrid with a manual gearbox gets a warning
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {propulsion: series_hybrid}
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 90.0, right: 89.0}, *a, *a]
expect:
  r51-03-s8: {verdict: compliant, results: {asep: exempt}, says: ['yet vehicle.gearbox is manual']}
---
name: A higher gear that turns over a tenth faster gets a warning
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 5, point: 1, v_aa: 45.0, v_bb: 56.5, n_bb: 2751, left: 80.0, right: 79.0}]
expect:
  r51-03-s8: {verdict: compliant, results: {asep: partial}, says: ['gear 5 is left out as higher']}
---
name: One that turns a tenth faster gets none
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 5, point: 1, v_aa: 45.0, v_bb: 56.5, n_bb: 2750, left: 80.0, right: 79.0}]
expect:
  r51-03-s8: {verdict: compliant, results: {asep: partial}, does_not_say: ['turns faster']}
---
name: A failure names the gears that would raise the bound of a high-powered automatic
dossier: ../../../dossiers/asep-automatic.yaml
with:
  vehicle: {rated_power_kw: 150, forward_gears: null}
  asep:
    runs: [
      {reference: true, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 78.0, right: 77.0, v_pp: 54.0}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}, says: ['state vehicle.forward_gears']}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}, says: ['state vehicle.forward_gears']}
---
name: It does not where they would not turn it
dossier: ../../../dossiers/asep-automatic.yaml
with:
  vehicle: {rated_power_kw: 150, forward_gears: null}
  asep:
    runs: [
      {reference: true, v_aa: 50.0, v_bb: 61.0, n_bb: 2700, left: 78.1, right: 77.1, v_pp: 54.0}]
expect:
  r51-asep-2011: {verdict: non_compliant, results: {asep: fail}, does_not_say: ['vehicle.forward_gears']}
  r51-03-s8: {verdict: non_compliant, results: {asep: fail}, does_not_say: ['vehicle.forward_gears']}
---
name: The runs may turn four times as fast as the anchor
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 650, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {results: {n_BB_ASEP: 4317}, does_not_say: ['both in rpm']}}
---
name: An anchor below that is in another unit
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 649, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {verdict: incomplete, says: ['about 649 in pass_by and 2600 in asep']}}
---
name: A run may turn a quarter as fast as the anchor
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [{gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 625, left: 68.8, right: 67.8}]
expect: {r51-asep-2011: {says: ['P2 has no run'], does_not_say: ['both in rpm']}}
---
name: One below that is in another unit
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [{gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 624, left: 68.8, right: 67.8}]
expect: {r51-asep-2011: {verdict: incomplete, says: ['both in rpm']}}
---
name: A payload that the masses rule out exempts no van
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {category: N1, rated_power_kw: 105, max_laden_mass_kg: 2700, mass_in_running_order_kg: 2000, payload_kg: 900}
  pass_by:
    test_mass_kg: 2000
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 53.7, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      &a {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 90.0, right: 89.0}, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete, says: [vehicle.payload_kg]}
  r51-03-s8: {verdict: incomplete, says: [vehicle.payload_kg]}
---
name: Engine speeds in two units are named in whole rpm
# The means are 2500.25 and 575.25.
dossier: ../../../dossiers/asep-car.yaml
with:
  pass_by:
    runs: [
      &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w,
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2501, left: 72.0, right: 71.0},
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 370, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 510, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 640, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 781, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: incomplete, says: [n_bb is about 2500 in pass_by and 575 in asep]}}
