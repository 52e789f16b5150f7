name: Where gear i gives way, ASEP still needs its readings
dossier: ../../../dossiers/complete-car.yaml
complete: true
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 44.0, v_pp: 50.0, v_bb: 57.5, n_bb: 2500},
      &a {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 70.0, right: 69.0}, *a, *a, *a,
      &b {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-03-s2: {verdict: compliant}
  r51-03-s3: {verdict: incomplete, results: {gears: [4]}, says: ['gear 3 on record']}
  r51-03-s6: {says: ['gear 3 on record']}
---
name: With them the dossier is complete
dossier: ../../../dossiers/complete-car.yaml
complete: true
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.0, v_pp: 50.0, v_bb: 57.5, n_bb: 2500, left: 74.0, right: 73.0}, *a, *a, *a,
      &b {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 70.0, right: 69.0}, *b, *b, *b,
      &c {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect: {r51-03-s3: {verdict: compliant, results: {gears: [4]}}}
---
name: From Supplement 7 one run in gear i is enough
dossier: ../../../dossiers/complete-car.yaml
complete: true
with:
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 44.0, v_pp: 50.0, v_bb: 57.5, n_bb: 2500},
      &a {test: wot, gear: 4, v_aa: 46.5, v_pp: 50.0, v_bb: 54.8, n_bb: 2000, left: 70.0, right: 69.0}, *a, *a, *a,
      &b {test: crs, gear: 4, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect: {r51-03-s9: {verdict: compliant, results: {gears: [4]}}}
