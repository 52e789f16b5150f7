name: The tyres roll at speeds taken at 0.1 km/h
dossier: ../../../dossiers/electric-car.yaml
with:
  tyre_reference: {class: C2, speed_kmh: 50, left: {level_db: 64.0, slope: 35}, right: {level_db: 63.0, slope: 35}}
  pass_by:
    runs: [
      &a {test: wot, v_aa: 45.0, v_pp: 50.04, v_bb: 56.54, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.04, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s7: {values: {K2: 15, 'v_tyres (run 1)': 53.25, 'v_tyres (run 5)': 50}}}
---
name: Tyres exactly as loud as the reading leave a power train 20 dB below it
# 10 * lg(1.01) = 0.0432.
dossier: ../../../dossiers/electric-car.yaml
with: {tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 72.0, slope: 0}, right: {level_db: 65.0, slope: 0}}}
expect:
  r51-03-s7: {values: {'L_corrected (run 1, left)': 72.0432, 'L_corrected (run 5, right)': 65.0432}}
  r51-03-s8: {values: {'L_corrected (run 1, left)': 72.0432, 'L_corrected (run 5, right)': 65.0432}}
