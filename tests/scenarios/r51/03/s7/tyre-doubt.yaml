# The limit is 70. Without a reference, L_urban may move by up to 3.4 * lg((T + 3)/23).
name: A pass stands in air that could not turn it
# 69.9 + 0.599 rounds to 70.
dossier: ../../../dossiers/car.yaml
with: {conditions: {air_temperature_c: 31.5}}
expect: {r51-03-s9: {verdict: compliant, results: {L_urban: 69.9, result: 70}, says: [not corrected for tyres]}}
---
name: In hotter air it does not
# 69.9 + 0.603 rounds to 71.
dossier: ../../../dossiers/car.yaml
with: {conditions: {air_temperature_c: 31.6}}
expect:
  r51-03-s6: {verdict: compliant}
  r51-03-s7: {verdict: incomplete}
  r51-03-s9:
    verdict: incomplete
    results: {L_urban: 69.9, result: 70}
    findings: {limit-check: none}
    says: [could be 70 to 71 dB(A)]
    does_not_say: [No correction could turn]
---
name: A failure stands in air that could not turn it
# 70.9 - 0.395 rounds to 71.
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 14.6}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: non_compliant, results: {L_urban: 70.9}}}
---
name: In colder air it does not
# 70.9 - 0.404 rounds to 70.
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 14.5}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: incomplete, says: [could be 70 to 71 dB(A)]}}
---
name: Heat never acquits
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 35}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.6, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.6, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: non_compliant, results: {L_urban: 70.5}}}
---
name: Cold never convicts
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.5, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.5, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: compliant, results: {L_urban: 70.4}}}
---
name: Frost counts as 0 degrees
# 73.6 - 3.008 rounds to 71.
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: -5, cold_test_requested: true}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.7, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 69.7, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: non_compliant}}
---
name: And as no more than that
# 73.5 - 3.008 rounds to 70.
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: -5, cold_test_requested: true}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.6, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 69.6, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: incomplete}}
---
name: The runs' hottest air is tried
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0, air_temperature_c: 31.6}, *b, *b, *b]
expect: {r51-03-s9: {verdict: incomplete}}
---
name: So is their coldest
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 73.0, right: 71.0, air_temperature_c: 14.5}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 67.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: incomplete}}
---
name: The day's air gives way to the runs' own
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 39}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0, air_temperature_c: 21}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0, air_temperature_c: 22}, *b, *b, *b]
expect: {r51-03-s9: {verdict: compliant}}
---
name: With no temperature, 5 and 40 degrees are tried
# 69.9 - 1.560 and 69.9 + 0.924.
dossier: ../../../dossiers/car.yaml
with: {conditions: null}
expect: {r51-03-s9: {verdict: incomplete, says: [could be 68 to 71 dB(A)]}}
---
name: A run with no temperature has that range too
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: null}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0, air_temperature_c: 20}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: incomplete}}
---
name: A quiet car needs no temperature
# 69.5 + 0.924 rounds to 70.
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: null}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 71.6, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 65.6, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: compliant}}
---
name: Nor does a loud one
# 72.1 - 1.560 rounds to 71.
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: null}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.2, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 68.2, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: non_compliant}}
---
name: Without a limit the correction is not blamed
dossier: ../../../dossiers/car.yaml
with: {approval_date: null}
expect: {r51-03-s9: {verdict: incomplete, does_not_say: [tyre_reference is needed]}}
---
name: A van whose row is open fails only if every correction fails in every row
# 73.7 - 0.842 rounds to 73, the limit of the heavier N1.
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  vehicle: {category: N1, max_laden_mass_kg: null}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 75.8, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 69.8, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: incomplete, says: [could be 73 to 74 dB(A)]}}
---
name: A complete dossier needs the reference
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {tyre_reference: null}
expect: {r51-03-s9: {verdict: incomplete, says: [has no tyre_reference]}}
---
name: A declared level is untouched
dossier: {approval_date: 2025-01-01, vehicle: {category: M1, rated_power_kw: 90, mass_in_running_order_kg: 1400}, declared: {level_db: 68}}
with: {conditions: {air_temperature_c: 39}}
expect: {r51-03-s9: {verdict: compliant}}
