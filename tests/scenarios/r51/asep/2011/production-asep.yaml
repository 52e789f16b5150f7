name: Further vehicles with no ASEP runs do not make up for a failure there
dossier: ../../../dossiers/asep-car.yaml
with:
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - &further
        pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
            &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
        asep: {same_track: true}
      - *further
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      &a {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 88.0, right: 87.0}, *a, *a,
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete, says: ['Vehicle 2 needs asep', 'Vehicle 3 needs asep'], does_not_say: ['Both further']}
  r51-03-s8: {verdict: incomplete, says: ['Vehicle 2 needs asep', 'Vehicle 3 needs asep'], does_not_say: ['Both further']}
---
name: Nor does their documented spread
dossier: ../../../dossiers/asep-car.yaml
with:
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - &further
        pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
            &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
        asep: {engine_speed_spread_rpm: 500}
      - *further
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      &a {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 88.0, right: 87.0}, *a, *a,
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: Nor do their runs in another gear
dossier: ../../../dossiers/asep-car.yaml
with:
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - &further
        pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
            &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
        asep:
          runs: [
            {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
            {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
            {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
            {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
      - *further
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      &a {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 88.0, right: 87.0}, *a, *a,
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: Their runs in the gear that failed do
dossier: ../../../dossiers/asep-car.yaml
with:
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - &further
        pass_by:
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
            &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
        asep:
          runs: [
            {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
            {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
            {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
            {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 79.2, right: 78.2}]
      - *further
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
      &a {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 88.0, right: 87.0}, *a, *a,
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: compliant, says: ['Both further']}
  r51-03-s8: {verdict: compliant, says: ['Both further']}
---
name: The bound of the L_urban method is 1 dB higher in production, in the proposal alone
# At P2, 77.2 dB gives 2.96, and each further dB adds a_urban / a = 0.64: 78.7 gives 3.92. From Supplement 2 the
# bound goes by the limit of the type: 3 + 70 - 69.9.
dossier: ../../../dossiers/asep-car.yaml
with:
  production: {same_mode: true}
  asep:
    method: l_urban
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 78.7, right: 77.7},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, values: {L_urban_ASEP_max: 4}}
  r51-03: {verdict: incomplete, results: {asep: fail}, values: {L_urban_ASEP_max: 3}}
  r51-03-s2: {verdict: incomplete, results: {asep: fail}, values: {L_urban_ASEP_max: 3.1}}
  eu-540-2014: {values: {L_urban_ASEP_max: 3}}
---
name: So is the margin over the line
dossier: ../../../dossiers/asep-car.yaml
with:
  production: {same_mode: true}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, values: {x: 3.1, L_ref_max: 77}}
  r51-03: {verdict: compliant, values: {x: 2.1, limit: 71, L_ref_max: 76}}
  eu-540-2014: {verdict: compliant, values: {x: 2.1, limit: 71, L_ref_max: 76}}
---
name: And that without locked gears
# From Supplement 2 it is 3 + 70 - 68.9.
dossier: ../../../dossiers/asep-automatic.yaml
with:
  production: {same_mode: true}
expect:
  r51-asep-2011: {verdict: compliant, results: {asep: pass}, values: {x: 4}}
  r51-03: {verdict: compliant, results: {asep: pass}, values: {x: 3}}
  r51-03-s2: {verdict: compliant, results: {asep: pass}, values: {x: 4.1}}
  eu-540-2014: {values: {x: 3}}
---
name: An air system of a vehicle whose laden mass is not stated is tested
dossier: ../../../dossiers/car.yaml
with:
  production: {same_mode: true}
  vehicle: {max_laden_mass_kg: null, air_system: true}
expect:
  r51-asep-2011: {verdict: incomplete, says: ['compressed_air test']}
---
name: The third vehicle needs them too
dossier: ../../../dossiers/asep-car.yaml
with:
  production:
    approved_gears: [3]
    approved_kp: 0.35
    further_vehicles:
      - pass_by: &motion
          test_mass_kg: 1400
          gear_control: locked
          runs: [
            &w {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *w, *w, *w,
            &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
        asep:
          runs: [
            &p1 {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
            &p2 {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.5, n_bb: 3500, left: 76.0, right: 75.0},
            &p3 {gear: 2, point: 3, v_aa: 38.0, v_bb: 56.0, n_bb: 3900, left: 77.6, right: 76.6},
            {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 79.2, right: 78.2}]
      - {pass_by: *motion, asep: {same_track: true}}
  asep:
    runs: [*p1, *p2, *p3, &a {gear: 2, point: 4, v_aa: 46.0, v_bb: 61.5, n_bb: 4300, left: 88.0, right: 87.0}, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete, says: ['Vehicle 3 needs asep'], does_not_say: ['Vehicle 2 needs', 'Both further']}
