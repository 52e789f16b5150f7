# The truck's target is 1700 to 1780 rpm at 30 to 40 km/h, its rated speed 2000 rpm, and its limit 79.
---
name: A run off the target engine speed counts where the mean meets it
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 36.0, n_bb: 1830, left: 78.0, right: 77.0},
      &b {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76.5}, says: ["runs 1 to 4 in gear 5 (35.3 km/h, 1760 rpm)"]}
  r51-03: {results: {L_final: 76.5}}
  r51-asep-2011: {results: {L_final: 76}}
  eu-540-2014: {results: {L_final: 76}}
---
name: Marked as not valid, it does not
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 36.0, n_bb: 1830, left: 78.0, right: 77.0, valid: false},
      &b {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: A run off the target speed counts too
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 40.5, n_bb: 1780, left: 78.0, right: 77.0},
      &b {gear: 5, v_bb: 39.5, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76.5}}
---
name: A mean of 1784 rpm is 1780
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 35.0, n_bb: 1784, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant}
---
name: A mean of 1785 rpm is 1790
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 35.0, n_bb: 1785, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: A mean of 1695 rpm is 1700
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 35.0, n_bb: 1695, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant}
---
name: A mean of 1694 rpm is 1690
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 35.0, n_bb: 1694, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: Each engine speed is a whole number before the mean is taken
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 35.0, n_bb: 1694.5, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant}
---
name: A mean of 29.95 km/h is 30
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 29.9, n_bb: 1740, left: 76.0, right: 75.0}, *a,
      &b {gear: 5, v_bb: 30.0, n_bb: 1740, left: 76.0, right: 75.0}, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [5]}, says: ["Case (a)"]}
---
name: Each speed is at 0.1 km/h before the mean is taken
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 29.85, n_bb: 1740, left: 76.0, right: 75.0}, *a,
      &b {gear: 5, v_bb: 29.95, n_bb: 1740, left: 76.0, right: 75.0}, *b]
expect:
  r51-03-s9: {verdict: compliant, says: ["Case (a)"]}
---
name: A run 2.5 km/h from the first is of the same test
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 33.0, n_bb: 1700, left: 78.0, right: 77.0},
      &b {gear: 5, v_bb: 35.54, n_bb: 1750, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76.5}}
---
name: A run 2.6 km/h from the first starts another
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 33.0, n_bb: 1700, left: 78.0, right: 77.0},
      &b {gear: 5, v_bb: 35.6, n_bb: 1750, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["runs 2 to 5 in gear 5"]}
---
name: A spoilt run does not split a test
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a,
      {gear: 5, v_bb: 20.0, n_bb: 1000, left: 70.0, right: 69.0, valid: false},
      &c {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *c]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: Two gears may be driven in turn
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0},
      {gear: 6, v_bb: 42.0, n_bb: 1740, left: 78.0, right: 77.0},
      {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0},
      {gear: 6, v_bb: 42.0, n_bb: 1740, left: 78.0, right: 77.0},
      {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0},
      {gear: 6, v_bb: 42.0, n_bb: 1740, left: 78.0, right: 77.0},
      {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0},
      {gear: 6, v_bb: 42.0, n_bb: 1740, left: 78.0, right: 77.0}]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [5, 6], L_final: 77}}
---
name: Of two tests on target in one gear, the first counts
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 38.0, n_bb: 1740, left: 80.0, right: 79.0}, *a, *a, *a,
      &b {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: non_compliant, results: {L_final: 80}}
---
name: Of two unfinished ones, the longer is to be finished
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 38.0, n_bb: 1740, left: 76.0, right: 75.0},
      &b {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, says: ["wot from run 2, gear 5, left: 3 of the four"]}
---
name: A test with one side unfinished gives way to a finished one
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 38.0, n_bb: 1740, left: 78.0}, *a, *a, *a,
      &b {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s3: {verdict: compliant, results: {L_final: 76}}
---
name: Four runs of which one is spoilt make the test invalid
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 37.5, n_bb: 1740, left: 76.0, right: 75.0, valid: false},
      &b {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b]
expect:
  r51-03-s9: {verdict: invalid_test}
---
name: A spoilt run at another speed is not one of the four
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 37.6, n_bb: 1740, left: 76.0, right: 75.0, valid: false},
      &b {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete}
---
name: A run at constant speed is left out
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 35.0, n_bb: 1740, left: 78.0, right: 77.0, test: crs},
      &b {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}, says: ["no constant-speed test"]}
---
name: A side's level is at 0.1 dB in a gear of several tests too
# 79.45 is 79.5, which rounds to 80.
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 20.0, n_bb: 1000},
      &b {gear: 5, v_bb: 35.0, n_bb: 1740, left: 79.4, right: 78.4}, *b,
      &c {gear: 5, v_bb: 35.0, n_bb: 1740, left: 79.5, right: 78.5}, *c]
expect:
  r51-03-s9: {verdict: non_compliant, results: {L_final: 79.5}}
---
name: Where some runs name their gear, all have to
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      {v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}]
expect:
  r51-03-s9: {verdict: incomplete, says: ["needs its gear, since other runs name theirs"]}
---
name: A diesel needs its engine speeds
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 35.0, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, says: ["needs n_bb"]}
