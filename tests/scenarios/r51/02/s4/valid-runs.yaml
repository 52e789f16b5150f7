# Each odd run is 2 dB louder than the rest. Where it counts, it lifts the mean of four by 0.5 dB.
---
name: A run marked as spoilt does not count
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 71.0, valid: false},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72}}}
---
name: A run marked as valid counts
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 71.0, valid: true},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72.5}}}
---
name: A run in a gust of 5 m/s counts
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 71.0, wind_speed_ms: 5},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72.5}}}
---
name: A run in a gust of 5.1 m/s does not count
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 71.0, wind_speed_ms: 5.1},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72}}}
---
name: An acceleration run at 51.0 km/h on PP' counts
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 51.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 71.0},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72.5}}
  r51-03-s3: {verdict: compliant, results: {L_wot_rep: 72.5}}
---
name: An acceleration run at 51.1 km/h on PP' does not count
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 51.1, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 71.0},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72}}
  r51-03-s3: {verdict: compliant, results: {L_wot_rep: 72}}
---
name: An acceleration run at 49.0 km/h on PP' counts
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 49.0, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 71.0},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72.5}}
  r51-03-s3: {verdict: compliant, results: {L_wot_rep: 72.5}}
---
name: An acceleration run at 48.9 km/h on PP' does not count
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 48.9, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 71.0},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72}}
  r51-03-s3: {verdict: compliant, results: {L_wot_rep: 72}}
---
name: A speed of 51.04 km/h is read as 51.0
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 51.04, v_bb: 56.5, n_bb: 2500, left: 74.0, right: 71.0},  # 1.80 m/s2
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_wot_rep: 72.5}}}
---
name: A constant-speed run may vary from 49 to 51 km/h
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      {test: crs, gear: 3, v_pp: 50.0, left: 68.0, right: 65.0, v_aa: 49.0, v_bb: 51.0},
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 66.5}}}
---
name: A constant-speed run at 48.9 km/h on AA' does not count
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      {test: crs, gear: 3, v_pp: 50.0, left: 68.0, right: 65.0, v_aa: 48.9},
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 66}}}
---
name: A constant-speed run at 51.1 km/h on BB' does not count
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      {test: crs, gear: 3, v_pp: 50.0, left: 68.0, right: 65.0, v_bb: 51.1},
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant, results: {L_crs_rep: 66}}}
