# The target engine speed is 3750 rpm, and 3 % of it is 112.5 rpm.
---
name: A rated speed of 4000 rpm gives a target of 3000 rpm
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_speed_rpm: 4000}
  stationary:
    readings: [
      &a {engine_speed_rpm: 3000, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {n_stationary: 3000, L_stationary: 80}}}
---
name: A rated speed of 4996 rpm gives a target of 3747 rpm
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_speed_rpm: 4996}
  stationary:
    readings: [
      &a {engine_speed_rpm: 3747, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {n_stationary: 3747, L_stationary: 80}}}
---
name: A rated speed of 5000 rpm gives a target of 3750 rpm
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_speed_rpm: 5000}
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {n_stationary: 3750, L_stationary: 80}}}
---
name: A rated speed of 5001 rpm gives a target of 3750 rpm
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_speed_rpm: 5001}
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {n_stationary: 3750, L_stationary: 80}}}
---
name: A rated speed of 7499 rpm gives a target of 3750 rpm
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_speed_rpm: 7499}
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {n_stationary: 3750, L_stationary: 80}}}
---
name: A rated speed of 7500 rpm gives a target of 3750 rpm
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_speed_rpm: 7500}
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {n_stationary: 3750, L_stationary: 80}}}
---
name: A rated speed of 7502 rpm gives a target of 3751 rpm
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_speed_rpm: 7502}
  stationary:
    readings: [
      &a {engine_speed_rpm: 3751, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {n_stationary: 3751, L_stationary: 80}}}
---
name: A rated speed of 9000 rpm gives a target of 4500 rpm
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {rated_speed_rpm: 9000}
  stationary:
    readings: [
      &a {engine_speed_rpm: 4500, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {n_stationary: 4500, L_stationary: 80}}}
---
name: An engine that cannot reach the target is held 5 % below its highest speed
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    max_engine_speed_rpm: 3000
    readings: [
      &a {engine_speed_rpm: 2850, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {n_stationary: 2850}}}
---
name: An engine that just reaches the target is held there
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    max_engine_speed_rpm: 3750
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {n_stationary: 3750}}}
---
name: A reading at 3862.5 rpm counts
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      {engine_speed_rpm: 3862.5, level_db: 81.0},
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {results: {L_stationary: 81}}}
---
name: A reading at 3863 rpm does not count
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      {engine_speed_rpm: 3863, level_db: 81.0},
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {results: {L_stationary: 80}}}
---
name: A reading at 3637.5 rpm counts
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      {engine_speed_rpm: 3637.5, level_db: 81.0},
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {results: {L_stationary: 81}}}
---
name: A reading at 3637 rpm does not count
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      {engine_speed_rpm: 3637, level_db: 81.0},
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {results: {L_stationary: 80}}}
---
name: A speed held for one second counts
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      {held_s: 1, engine_speed_rpm: 3750, level_db: 81.0},
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {results: {L_stationary: 81}}}
---
name: A speed held for less does not count
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      {held_s: 0.9, engine_speed_rpm: 3750, level_db: 81.0},
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {results: {L_stationary: 80}}}
---
name: A spoilt reading does not count
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      {valid: false, engine_speed_rpm: 3750, level_db: 81.0},
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {results: {L_stationary: 80}}}
---
name: A reading 10 dB above the background counts, and nothing is taken off
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 55.0}, *a, *a]
expect: {r51-asep-2011: {verdict: compliant, results: {L_stationary: 55}}}
---
name: A reading 9.9 dB above the background does not count
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 54.9}, *a, *a]
expect: {r51-asep-2011: {verdict: invalid_test, results: {L_stationary: null, result: 70}}}
---
name: Three readings may span 2 dB, and the highest is the value
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      {engine_speed_rpm: 3750, level_db: 82.0},
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect:
  r51-asep-2011: {results: {L_stationary: 82}}
  r51-03-s5: {results: {L_stationary: 82}}
---
name: Readings that span 2.1 dB give way to the next three
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      {engine_speed_rpm: 3750, level_db: 82.1},
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {results: {L_stationary: 80}}}
---
name: A fourth reading is not looked at
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a,
      {engine_speed_rpm: 3750, level_db: 81.0}]
expect: {r51-asep-2011: {results: {L_stationary: 80}}}
---
name: A reading is rounded to 0.1 dB
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      {engine_speed_rpm: 3750, level_db: 82.04},
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {results: {L_stationary: 82}}}
---
name: Two readings leave the test incomplete
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a]
expect: {r51-asep-2011: {verdict: incomplete, results: {L_stationary: null}}}
---
name: Three readings that disagree make the test invalid
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0},
      {engine_speed_rpm: 3750, level_db: 83.0}, *a]
expect: {r51-asep-2011: {verdict: invalid_test, results: {L_stationary: null}}}
---
name: The loudest outlet gives the result
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {outlet: left, engine_speed_rpm: 3750, level_db: 80.0},
      &b {outlet: right, engine_speed_rpm: 3750, level_db: 83.4}, *a, *b, *a, *b]
expect: {r51-asep-2011: {results: {L_stationary: 83.4}}}
---
name: The loudest mode gives the result
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {mode: comfort, engine_speed_rpm: 3750, level_db: 80.0}, *a, *a,
      &b {mode: sport, engine_speed_rpm: 3750, level_db: 88.0}, *b, *b]
expect: {r51-asep-2011: {results: {L_stationary: 88}}}
---
name: One unfinished outlet leaves no result
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {outlet: left, engine_speed_rpm: 3750, level_db: 80.0}, *a, *a,
      {outlet: right, engine_speed_rpm: 3750, level_db: 83.0}]
expect: {r51-asep-2011: {verdict: incomplete, results: {L_stationary: null}}}
---
name: A listed mode has to be measured
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    modes: [comfort, sport]
    readings: [
      &a {mode: comfort, engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: incomplete, results: {L_stationary: null}, says: [sport]}}
---
name: A stationary test alone holds nothing against a limit
dossier: ../../../dossiers/car.yaml
with:
  pass_by: null
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete, results: {L_stationary: 80}}
  r51-03-s8: {verdict: incomplete, results: {L_stationary: 80}}
---
name: Wind spoils a stationary test too
dossier: ../../../dossiers/car.yaml
with:
  pass_by: null
  conditions: {wind_speed_ms: 5.1}
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: invalid_test, results: {L_stationary: null}}}
---
name: A failed pass-by test outweighs an invalid stationary test
dossier: ../../../dossiers/car.yaml
with:
  phase: 3
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0},
      {engine_speed_rpm: 3750, level_db: 83.0}, *a]
expect: {r51-asep-2011: {verdict: non_compliant}}
---
name: Without readings the report gives the speed to aim at
dossier: ../../../dossiers/car.yaml
with: {stationary: {readings: []}}
expect: {r51-asep-2011: {verdict: incomplete, results: {n_stationary: 3750}}}
---
name: Without a rated speed there is no target
dossier: ../../../dossiers/car.yaml
with:
  pass_by: null
  vehicle: {rated_speed_rpm: null}
  stationary:
    readings: [
      &a {engine_speed_rpm: 3750, level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: incomplete, results: {n_stationary: null}, says: [rated_speed_rpm]}}
---
name: A reading without its engine speed cannot be judged
dossier: ../../../dossiers/car.yaml
with:
  stationary:
    readings: [
      &a {level_db: 80.0}, *a, *a]
expect: {r51-asep-2011: {verdict: incomplete, results: {L_stationary: null}, says: [engine_speed_rpm]}}
