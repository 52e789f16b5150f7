# Run 2 of each dossier is tried against the control range. S is 6000 rpm, and l is 4.3 m.
---
name: A run that enters at 0.1 km/h counts
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 0.05, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {says: ['has 1 of its 15 runs']}
---
name: One from standstill does not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 0.04, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['has to enter in motion']}
---
name: A run that ends at 100.0 km/h counts
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 99.0, v_pp: 99.5, v_bb: 100.04, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {says: ['has 1 of its 15 runs']}
---
name: One that ends at 100.1 does not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 99.0, v_pp: 99.5, v_bb: 100.05, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['no more than 100 km/h']}
---
name: A run without acceleration counts
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 33.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {says: ['has 1 of its 15 runs']}
---
name: One of -0.01 m/s2 does not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 20.2, v_pp: 20.1, v_bb: 20.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['-0.01 m/s² is outside']}
---
name: A run of 4.00 m/s2 is within the accelerations
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 1.0, v_pp: 4.9, v_bb: 38.8, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['its performance of 43.1'], does_not_say: ['is outside 0 to 4']}
---
name: One of 4.01 is not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 1.0, v_pp: 4.5, v_bb: 38.8, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['4.01 m/s² is outside 0 to 4']}
---
name: A performance of 35.0 m2/s3 counts
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 5.0, v_pp: 0.0, v_bb: 36.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {says: ['has 1 of its 15 runs']}
---
name: One of 35.1 does not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 5.0, v_pp: 2.1, v_bb: 36.1, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['35.1 m²/s³ is above 35']}
---
name: An engine speed that rounds to 0.8 S counts
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 4804, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {says: ['has 1 of its 15 runs']}
---
name: One that rounds above it does not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 4805, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['4805 rpm is above 4800']}
---
name: Nor does such an engine speed at AA'
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0, n_aa: 4810}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['4810 rpm is above 4800']}
---
name: An engine speed cannot be held to the range without S
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  vehicle: {propulsion: hybrid, rated_speed_rpm: null}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.8, v_pp: 50.0, v_bb: 55.4, left: 70.5, right: 70.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 66.5, right: 67.0}, *b, *b, *b]
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['needs vehicle.rated_speed_rpm']}
---
name: A wind of 5 m/s is allowed
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0, wind_speed_ms: 5}]
expect:
  r51-03-s7: {says: ['has 1 of its 15 runs']}
---
name: More is not
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0, wind_speed_ms: 5.1}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['the wind reached 5.1 m/s, above 5']}
---
name: A spoilt run does not count
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0, valid: false}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['marked as not valid']}
---
name: Nor does one without v_aa
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['it needs v_aa']}
---
name: Nor does one without v_pp
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['it needs v_pp']}
---
name: Nor does one without v_bb
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['it needs v_bb']}
---
name: Nor does one without left
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['it needs left']}
---
name: Nor does one without n_bb
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['it needs n_bb']}
---
name: The louder side counts, however quiet the other
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 50.0, right: 66.04}]
expect:
  r51-03-s7: {says: ['has 1 of its 15 runs'], values: {'L_TEST (run 2)': 66.0}}
---
name: At 10 dB above the background it loses 0.5 dB
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  conditions: {background_db: 45}
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 54.0, right: 54.96}]
expect:
  r51-03-s7: {says: ['has 1 of its 15 runs'], values: {'L_TEST (run 2)': 54.5}}
---
name: At 10.5 dB it loses 0.4
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  conditions: {background_db: 45}
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 54.0, right: 55.5}]
expect:
  r51-03-s7: {says: ['has 1 of its 15 runs'], values: {'L_TEST (run 2)': 55.1}}
---
name: At 9.9 dB it does not count
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  conditions: {background_db: 45}
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 54.0, right: 54.9}]
expect:
  r51-03-s7: {results: {L_TEST_EXP: null}, says: ['less than 10 dB above the background of 45']}
---
name: With no background it stands
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  conditions: {background_db: null}
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}]
expect:
  r51-03-s7: {says: ['has 1 of its 15 runs'], values: {'L_TEST (run 2)': 66.0}}
---
name: The reference run is the first valid one, and is not held to the range or the wind
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 60.0, n_bb: 3740, valid: false},
      {reference: true, v_pp: 45.0, v_bb: 61.0, n_bb: 9100, wind_speed_ms: 7},
      {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0, reference: true}]
expect:
  r51-03-s7: {values: {a_MAX_REF: 4.58, kappa_REF: 6.7}, says: ['has 1 of its 15 runs']}
---
name: Without a reference run no level is expected
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: incomplete, L_TEST_EXP: null}, says: ['needs a run at full load']}
---
name: Nor with one that does not accelerate
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 55.0, v_bb: 55.0, n_bb: 3740},
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: incomplete, L_TEST_EXP: null}, says: ['needs a run at full load']}
---
name: Nor with one that lacks its engine speed
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0},
      &a {v_aa: 27.0, v_pp: 30.0, v_bb: 33.0, n_bb: 1520, left: 65.0, right: 66.0}, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
expect:
  r51-03-s7: {verdict: compliant, results: {rd_asep: incomplete, L_TEST_EXP: null}, says: ['needs a run at full load']}
---
name: A reference run of 0.01 m/s2 accelerates
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    runs: [
      {reference: true, v_pp: 20.0, v_bb: 20.1, n_bb: 3740}]
expect:
  r51-03-s7: {values: {a_MAX_REF: 0.01}}
---
name: The dossier's own figures draw warnings, and are not read
dossier: ../../../dossiers/rd-asep-car.yaml
with:
  rd_asep:
    v_test_kmh: 40
    theta_pt_hi: 60
    n_shift_pt_rpm: 1000
    l_ref_pt_db: 58
    runs: [
      {reference: true, v_pp: 45.0, v_bb: 55.0, n_bb: 3740},
      {v_aa: 56.0, v_pp: 60.0, v_bb: 64.5, n_bb: 4386, left: 79.0, right: 78.0, expected_db: 74.0, acceleration_ms2: 9}]
expect:
  r51-03-s7:
    results: {L_TEST_EXP: {'2': 79.97}, n_ACC_ANCHOR: 2550}
    values: {'excess (run 2)': 5}
    says: ['does not read expected_db', 'does not read acceleration_ms2', 'does not read rd_asep.v_test_kmh', 'does not read rd_asep.theta_pt_hi', 'does not read rd_asep.n_shift_pt_rpm', 'does not read rd_asep.l_ref_pt_db']
