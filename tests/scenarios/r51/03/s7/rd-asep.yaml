# RD-ASEP is for monitoring. The slow run is expected at 67.23 dB, so 67.2 keeps its level, and 69.2 the allowance.
---
name: Fifteen runs within their level are case 1
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect:
  r51-03-s7:
    verdict: compliant
    results: {rd_asep: pass, rd_asep_case: 1}
    says: ['case 1']
    does_not_say: ['was not run']
---
name: Fourteen are too few
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect:
  r51-03-s7:
    verdict: compliant
    results: {rd_asep: incomplete, rd_asep_case: null}
    says: ['has 14 of its 15 runs', 'has no outcome yet', 'was not run in full']
---
name: One run above its level is case 2
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.3}]
expect:
  r51-03-s7:
    verdict: compliant
    results: {rd_asep: pass, rd_asep_case: 2}
    says: ['with 1 of its runs above their level, by up to 0.07 dB']
---
name: So are two, by up to 2 dB
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      &b {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 69.2}, *b]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: pass, rd_asep_case: 2}, says: ['by up to 1.97 dB']}
---
name: Case 2 needs fifteen runs too
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.3}]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: incomplete, rd_asep_case: null}, says: ['has 14 of']}
---
name: Three are case 3, however few the runs
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.3}, *a, *a]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: fail, rd_asep_case: 3}, says: ['3 runs exceed their level']}
---
name: A sixteenth run is judged too
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      &b {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.3}, *b, *b]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: fail, rd_asep_case: 3}, says: ['case 3']}
---
name: One run more than 2 dB above is case 4, however few the runs
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 69.3}]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: fail, rd_asep_case: 4}, says: ['by 2.07 dB']}
---
name: Case 4 comes before case 3
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 69.3}, *a, *a]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: fail, rd_asep_case: 4}, says: ['case 4'], does_not_say: ['case 3']}
---
name: An automatic that was locked needs ten runs in a gear and five in D
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    gear_control: locked
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 70.5, right: 70.0, gear: 3}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0, gear: 3}, *b, *b, *b]
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &c {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2, gear: 3}, *c, *c, *c, *c, *c, *c, *c, *c, *c,
      &d {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2}, *d, *d, *d, *d]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: pass, rd_asep_case: 1}, says: ['case 1']}
---
name: Nine in a gear are too few
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    gear_control: locked
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 70.5, right: 70.0, gear: 3}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0, gear: 3}, *b, *b, *b]
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &c {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2, gear: 3}, *c, *c, *c, *c, *c, *c, *c, *c,
      &d {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2}, *d, *d, *d, *d, *d]
expect:
  r51-03-s7:
    verdict: compliant
    results: {rd_asep: incomplete, rd_asep_case: null}
    says: ['9 of its 10 runs in a stated gear, and 6 of its 5 in D']
---
name: So are four in D
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    gear_control: locked
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 70.5, right: 70.0, gear: 3}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0, gear: 3}, *b, *b, *b]
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &c {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2, gear: 3}, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c,
      &d {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2}, *d, *d, *d]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: incomplete, rd_asep_case: null}, says: ['4 of its 5 in D']}
---
name: A manual gearbox has no D
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  pass_by:
    gear_control: locked
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, n_bb: 2550, left: 70.5, right: 70.0, gear: 3}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, n_bb: 2300, left: 66.5, right: 67.0, gear: 3}, *b, *b, *b]
  vehicle: {gearbox: manual}
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      &c {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 67.2, gear: 3}, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: pass, rd_asep_case: 1}, says: ['case 1']}
---
name: Runs that were not owed are judged too
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  approval_date: 2023-03-01
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 69.3}]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: fail, rd_asep_case: 4}, says: ['case 4']}
---
name: Before Supplement 7 the runs play no part
dossier: ../../../dossiers/rd-asep-car.yaml
expect:
  r51-03-s6: {verdict: compliant, results: {rd_asep: null}}
---
name: RD-ASEP does not concern a bus
dossier: ../../../dossiers/bus.yaml
with:
  rd_asep:
    runs: [
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {rd_asep: not_applicable}}
---
name: At a PMR of 60 the runs are not owed
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 84}
  rd_asep: null
expect:
  r51-03-s7: {does_not_say: ['RD-ASEP was not run']}
---
name: At 60.1 they are
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {rated_power_kw: 84.14}
  rd_asep: null
expect:
  r51-03-s7: {says: ['RD-ASEP was not run']}
---
name: An electric car does not owe them
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: electric, gearbox: single_ratio, forward_gears: 1}
  rd_asep: null
expect:
  r51-03-s7: {does_not_say: ['RD-ASEP was not run']}
---
name: Unless it has a sound enhancement system
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: electric, gearbox: single_ratio, forward_gears: 1, sound_enhancement: true}
  rd_asep: null
expect:
  r51-03-s7: {says: ['RD-ASEP was not run']}
---
name: A test indoors does not owe them
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  site: {indoor: true}
  rd_asep: null
expect:
  r51-03-s7: {does_not_say: ['RD-ASEP was not run']}
---
name: Nor does a check of production
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  production: {check: true}
  rd_asep: null
expect:
  r51-03-s7: {does_not_say: ['RD-ASEP was not run']}
