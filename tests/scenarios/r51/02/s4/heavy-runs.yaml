# Each odd run is 2 dB louder than the rest. Where it counts, it lifts the mean of four by 0.5 dB.
---
name: A run of an N3 that ends at 85 % of rated speed counts
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 5, v_bb: 35.0, n_bb: 1700, left: 78.0, right: 77.0},
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect: {r51-asep-2011: {results: {L_final: 76.5}}}
---
name: A run of an N3 that ends at 84.95 % of rated speed does not count
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 5, v_bb: 35.0, n_bb: 1699, left: 78.0, right: 77.0},
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect: {r51-asep-2011: {results: {L_final: 76}}}
---
name: A run of an N3 that ends at 89 % of rated speed counts
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 5, v_bb: 35.0, n_bb: 1780, left: 78.0, right: 77.0},
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect: {r51-asep-2011: {results: {L_final: 76.5}}}
---
name: A run of an N3 that ends at 89.05 % of rated speed does not count
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 5, v_bb: 35.0, n_bb: 1781, left: 78.0, right: 77.0},
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect: {r51-asep-2011: {results: {L_final: 76}}}
---
name: A run of an N2 that ends at 70 % of rated speed counts
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {category: N2}
  pass_by:
    runs: [
      {test: wot, gear: 5, v_bb: 35.0, n_bb: 1400, left: 78.0, right: 77.0},
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1440, left: 76.0, right: 75.0}, *a, *a, *a]
expect: {r51-asep-2011: {results: {L_final: 76.5}}}
---
name: A run of an N2 that ends at 69.95 % of rated speed does not count
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {category: N2}
  pass_by:
    runs: [
      {test: wot, gear: 5, v_bb: 35.0, n_bb: 1399, left: 78.0, right: 77.0},
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1440, left: 76.0, right: 75.0}, *a, *a, *a]
expect: {r51-asep-2011: {results: {L_final: 76}}}
---
name: A run of an N2 that ends at 74 % of rated speed counts
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {category: N2}
  pass_by:
    runs: [
      {test: wot, gear: 5, v_bb: 35.0, n_bb: 1480, left: 78.0, right: 77.0},
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1440, left: 76.0, right: 75.0}, *a, *a, *a]
expect: {r51-asep-2011: {results: {L_final: 76.5}}}
---
name: A run of an N2 that ends at 74.05 % of rated speed does not count
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {category: N2}
  pass_by:
    runs: [
      {test: wot, gear: 5, v_bb: 35.0, n_bb: 1481, left: 78.0, right: 77.0},
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1440, left: 76.0, right: 75.0}, *a, *a, *a]
expect: {r51-asep-2011: {results: {L_final: 76}}}
---
name: A heavy M2 has the engine speeds of an N2
dossier: ../../../dossiers/bus.yaml
with:
  vehicle: {category: M2}
  pass_by:
    runs: [
      {test: wot, gear: 5, v_bb: 35.0, n_bb: 1740, left: 78.0, right: 77.0},
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1440, left: 76.0, right: 75.0}, *a, *a, *a]
expect: {r51-asep-2011: {results: {L_final: 76}}}
---
name: Runs without an engine speed cannot be judged
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 5, v_bb: 35.0, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete, says: [n_bb]}
  r51-03-s8: {verdict: incomplete, says: [n_bb]}
---
name: Runs without a speed cannot be judged
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 5, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete, says: [v_bb]}
  r51-03-s8: {verdict: incomplete, says: [v_bb]}
---
name: A truck needs its rated speed
dossier: ../../../dossiers/truck.yaml
with: {vehicle: {rated_speed_rpm: null}}
expect:
  r51-asep-2011: {verdict: incomplete, says: [rated_speed_rpm]}
  r51-03-s8: {verdict: incomplete, says: [rated_speed_rpm]}
---
name: Three runs leave the test incomplete
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a]
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
