# RD-ASEP is for monitoring: nothing in it changes a verdict.
---
name: Runs far above their expected level leave the car compliant
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 80.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect:
  r51-03-s6: {verdict: compliant}
  r51-03-s7: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: Too few runs leave the car compliant
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a]
expect:
  r51-03-s7: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: Runs without their values leave the car compliant
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      {left: 74.0}]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: incomplete}}
  r51-03-s8: {verdict: compliant, results: {rd_asep: incomplete}}
---
name: Fifteen runs at their expected level meet it
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: pass}, says: ['no run exceeds']}
  r51-03-s8: {verdict: compliant, results: {rd_asep: pass}, says: ['no run exceeds']}
---
name: Fourteen are too few
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect: {r51-03-s7: {verdict: compliant, results: {rd_asep: incomplete}}}
---
name: One run may exceed its level
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.1, expected_db: 74.0}]
expect: {r51-03-s7: {verdict: compliant, results: {rd_asep: pass}}}
---
name: Two runs may exceed their level by 2 dB
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      &b {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 76.0, expected_db: 74.0}, *b]
expect: {r51-03-s7: {verdict: compliant, results: {rd_asep: pass}}}
---
name: Three may not exceed it at all
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      &b {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.1, expected_db: 74.0}, *b, *b]
expect: {r51-03-s7: {verdict: compliant, results: {rd_asep: fail}}}
---
name: Nor may three exceed it by 2 dB
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      &b {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 76.0, expected_db: 74.0}, *b, *b]
expect: {r51-03-s7: {verdict: compliant, results: {rd_asep: fail}}}
---
name: No run may exceed it by 2.1 dB, on either side
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0, right: 76.1}]
expect: {r51-03-s7: {verdict: compliant, results: {rd_asep: fail}}}
---
name: A run that enters at 0.1 km/h counts
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 0.1, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: pass}}}
---
name: A run from standstill does not count
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: incomplete}}}
---
name: A run that ends at 100 km/h counts
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 96.0, v_bb: 100.0, n_bb: 2500, acceleration_ms2: 1.26, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: pass}}}
---
name: A run that ends at 100.1 km/h does not count
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 96.0, v_bb: 100.1, n_bb: 2500, acceleration_ms2: 1.0, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: incomplete}}}
---
name: A run at 35.03 m2/s3 does not count
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 96.0, v_bb: 100.0, n_bb: 2500, acceleration_ms2: 1.261, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: incomplete}}}
---
name: A run without acceleration counts
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 0, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: pass}}}
---
name: A run that slows down does not count
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: -0.01, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: incomplete}}}
---
name: A run at 4 m/s2 counts
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 5.0, v_bb: 30.0, n_bb: 2500, acceleration_ms2: 4, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: pass}}}
---
name: A run at 4.01 m/s2 does not count
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 5.0, v_bb: 30.0, n_bb: 2500, acceleration_ms2: 4.01, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: incomplete}}}
---
name: A run at 0.8 S counts
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 45.0, v_bb: 56.5, n_bb: 4800, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: pass}}}
---
name: A run above 0.8 S does not count
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 45.0, v_bb: 56.5, n_bb: 4801, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {results: {rd_asep: incomplete}}}
---
name: A run marked as spoilt does not count
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a,
      {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0, valid: false}]
expect: {r51-03-s7: {results: {rd_asep: incomplete}}}
---
name: At PMR 60 it is not required
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 84}
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect: {r51-03-s7: {results: {rd_asep: not_applicable}}}
---
name: At PMR 60.1 it is
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_power_kw: 84.14}
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect: {r51-03-s7: {results: {rd_asep: pass}}}
---
name: An electric car is outside it
dossier: ../../../dossiers/electric-car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 45.0, v_bb: 56.5, n_bb: 2500, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect: {r51-03-s7: {verdict: compliant, results: {rd_asep: not_applicable}}}
