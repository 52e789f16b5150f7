# The engine speed may fall by a tenth from one stated line to the next.
name: Engine speeds of 2000, 1800, 1900 show no change up
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 1900, n_aa: 2000, n_pp: 1800, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {verdict: compliant}, r51-03: {verdict: compliant}}
---
name: Engine speeds of 2000, 1799, 1900 show a change up
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 1900, n_aa: 2000, n_pp: 1799, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {verdict: compliant}, r51-03: {verdict: invalid_test}}
---
name: Engine speeds of 1900, 2000, 1800 show no change up
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 1800, n_aa: 1900, n_pp: 2000, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {verdict: compliant}, r51-03: {verdict: compliant}}
---
name: Engine speeds of 1900, 2000, 1799 show a change up
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 1799, n_aa: 1900, n_pp: 2000, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {verdict: compliant}, r51-03: {verdict: invalid_test}}
---
name: Engine speeds of 2000, 1800 show no change up
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 1800, n_aa: 2000, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {verdict: compliant}, r51-03: {verdict: compliant}}
---
name: Engine speeds of 2000, 1799 show a change up
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 1799, n_aa: 2000, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {verdict: compliant}, r51-03: {verdict: invalid_test}}
---
name: Engine speeds of 2000, 1850, 1700 show no change up
dossier: ../../../dossiers/automatic-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, v_pp: 50, v_bb: 56.5, n_bb: 1700, n_aa: 2000, n_pp: 1850, left: 72.0, right: 71.0}, *a, *a, *a,
      &c {test: crs, v_pp: 50, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-asep-2011: {verdict: compliant}, r51-03: {verdict: compliant}}
