# The range of the 05 series ends at 8,000 rpm, and each gear has three further runs.
---
name: three further runs, one at a steady speed
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - &c {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *c
      - {gear: 3, v_aa: 50.04, v_pp: 50, v_bb: 49.95, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 70, right: 70, test: crs}
expect: {r41-05: {verdict: compliant, results: {asep: pass}, values: {n_BB_ASEP: 8000, n_AA_ASEP: 1900}}}
---
name: so may its speed rise only before PP
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - &c {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *c
      - {gear: 3, v_aa: 30, v_pp: 50, v_bb: 50, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 70, right: 70}
expect: {r41-05: {verdict: compliant, results: {asep: pass}}, r41-04: {verdict: incomplete}}
---
name: two are too few
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - &c {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *c
expect:
  r41-05:
    verdict: incomplete
    results: {asep: incomplete}
    says: ["further runs, gear 3: 2 of the three count", "Drive 1 more"]
  r41-04: {verdict: compliant}
---
name: one that slows down does not count
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - &c {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *c
      - {gear: 3, v_aa: 50, v_pp: 50, v_bb: 49.9, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 70, right: 70}
expect: {r41-05: {verdict: incomplete, results: {asep: incomplete}, says: ["it slows"]}}
---
name: each gear tested needs its own
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - &c {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *c
      - *c
      - {gear: 2, v_aa: 9.9, v_pp: 30, v_bb: 42, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
expect:
  r41-05:
    verdict: incomplete
    results: {asep: incomplete}
    says: ["starts at 10", "further runs, gear 2: 0 of the three"]
---
name: a point at part throttle
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80, test: crs}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - &c {gear: 3, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *c
      - *c
expect: {r41-05: {verdict: incomplete, results: {asep: incomplete}, says: ["full throttle"]}}
---
name: a run from 10 km/h to 8,000 rpm counts
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &a {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *b
      - *b
      - {gear: 3, v_aa: 10, v_pp: 30, v_bb: 42, n_aa: 4000, n_pp: 5000, n_bb: 8000, left: 99, right: 99}
expect: {r41-05: {verdict: non_compliant, results: {asep: fail}}, r41-04: {verdict: incomplete}}
---
name: the highest engine speed is taken at 1 rpm
dossier: ../../dossiers/roadster.yaml
with: {vehicle: {rated_speed_rpm: 10001}}
expect: {r41-05: {verdict: compliant, results: {asep: not_assessed}, values: {n_BB_ASEP: 8001}}}
---
name: a PMR of 150 ends at 80 km/h
dossier: ../../dossiers/roadster.yaml
with:
  vehicle: {rated_power_kw: 30}
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 41.5, v_pp: 50, v_bb: 58.6, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-05: {verdict: compliant, results: {asep: not_assessed}, values: {v_BB_ASEP: 80}}}
---
name: a higher one at 100 km/h
dossier: ../../dossiers/roadster.yaml
with:
  vehicle: {rated_power_kw: 30.01}
  pass_by:
    runs:
      - &a {test: wot, gear: 3, v_aa: 41.5, v_pp: 50, v_bb: 58.6, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - *a
      - &b {test: crs, gear: 3, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
expect: {r41-05: {verdict: compliant, results: {asep: not_assessed}, values: {v_BB_ASEP: 100}}}
---
name: no motorcycle is deemed to comply
dossier: ../../dossiers/roadster.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: null}
  pass_by:
    gear_control: non_locked
    runs:
      - {test: wot, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6001, left: 80, right: 80}
      - &a {test: wot, v_aa: 43, v_pp: 50, v_bb: 57.2, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *a
      - &b {test: crs, v_pp: 50, left: 70, right: 70}
      - *b
      - *b
  asep: {engine_speed_spread_rpm: 100}
expect: {r41-05: {verdict: compliant, results: {asep: not_assessed}, says: ["deems no motorcycle"]}}
---
name: the track follows ISO 10844
dossier: ../../dossiers/complete-motorcycle.yaml
complete: true
with:
  method_a: null
  vehicle: {rated_power_kw: 4, kerb_mass_kg: 125, max_speed_kmh: 80}
  pass_by:
    test_mass_kg: 200
    gear_control: locked
    runs:
      - &a {test: wot, gear: 2, v_pp: 40, v_bb: 44, n_bb: 7000, left: 74, right: 74}
      - *a
      - *a
  conditions: {air_temperature_c: 20, wind_speed_ms: 1, calibration_drift_db: 0}
  preparation: {tyres_as_specified: true}
  instruments:
    {calibrator_class: 1, calibrator_certified_on: 2001-01-10, system_certified_on: 2001-01-10, continuous_speed: true,
     engine_speed_accuracy_percent: 1, speed_accuracy_kmh: 0.2, speed_accuracy_percent: null}
  track: null
  site: {iso_10844_year: 2014}
expect: {r41-05: {verdict: compliant}}
