name: From Supplement 6 the report names the points without a speed at PP'
dossier: ../../../dossiers/asep-car.yaml
expect:
  r51-03-s6: {verdict: compliant, says: ['not shown to be stable']}
  r51-03-s5: {does_not_say: ['not shown to be stable']}
---
name: One such point is named too
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, v_pp: 28.6},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, v_pp: 44.7},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, v_pp: 60.2},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0}]
expect:
  r51-03-s6: {says: ['stable in asep run 4']}
---
name: With that speed there is no remark
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8, v_pp: 28.6},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2, v_pp: 44.7},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6, v_pp: 60.2},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, v_pp: 75.3}]
expect:
  r51-03-s6: {verdict: compliant, does_not_say: ['not shown to be stable']}
