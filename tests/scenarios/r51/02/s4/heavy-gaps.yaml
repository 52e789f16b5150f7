name: Runs that only average the target speed do not count
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    gear_control: null
    runs: [
      &a {v_bb: 29.0, n_bb: 1740, left: 76.0, right: 75.0},
      &b {v_bb: 41.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *b]
expect: {r51-asep-2011: {verdict: incomplete, says: ["29 km/h at BB' is outside 30 to 40", "needs a gear that ends at 30 to 40"]}}
---
name: A further run takes the place of one that ends too fast
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 40.05, n_bb: 1740, left: 78.0, right: 77.0},
      &a {gear: 5, v_bb: 40.04, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a,
      {gear: 5, v_bb: 39.9, n_bb: 1740, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: compliant, results: {result: 76}}}
---
name: Later runs do not hide such a one
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 40.05, n_bb: 1740, left: 76.0, right: 75.0},
      &a {gear: 5, v_bb: 39.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a,
      {gear: 5, v_bb: 46.0, n_bb: 1740, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: incomplete, says: ["run 1 ends at 40.05 km/h"]}}
---
name: A run that rounds into the range stands there too
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 40.04, n_bb: 1740, left: 76.0, right: 75.0},
      &a {gear: 5, v_bb: 39.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a,
      {gear: 5, v_bb: 46.0, n_bb: 1740, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: Spoiling the nearest gear does not drop it
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 31.0, n_bb: 1900, left: 81.0, right: 80.0}, *a, *a, *a,
      &b {gear: 6, v_bb: 39.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: incomplete, says: ["Gear 5 may be the nearest to 35 km/h", "Gear 5 needs 1 more run"]}}
---
name: A gear that ends further off is not needed
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 30.9, n_bb: 1900, left: 76.0, right: 75.0},
      &b {gear: 6, v_bb: 39.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: Nor is one whose runs are marked as not valid
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0, valid: false},
      &b {gear: 6, v_bb: 39.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A gear that was driven in vain is asked for again
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      {gear: 6, v_bb: 43.0, n_bb: 1900, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {says: [Gear 6 needs 1 more run], does_not_say: [drive gear 6]}}
---
name: So is a lower one
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 6, v_bb: 43.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      {gear: 5, v_bb: 28.0, n_bb: 1900, left: 76.0, right: 75.0}]
expect: {r51-asep-2011: {says: [Gear 5 needs 1 more run], does_not_say: [drive gear 5]}}
---
name: No gear above the top one is asked for
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 8, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect: {r51-asep-2011: {verdict: incomplete, does_not_say: [gear 9]}}
