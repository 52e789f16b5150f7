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
  r51-03-s7: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
