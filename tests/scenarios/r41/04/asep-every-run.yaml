# Every valid ASEP run is judged. The line is at 82 dB(A) at P1 and 92 at P2, and a reading loses 1 dB.
---
name: a later run at a point is on the line
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &r1 {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - &r2 {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r2
      - *r2
      - {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 93, right: 93}
expect:
  r41-04: {verdict: compliant, says: ["run 7, gear 3: 92 dB(A) at 7000 rpm is within"]}
---
name: a later run at a point is above the line
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &r1 {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - &r2 {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r2
      - *r2
      - {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 93.1, right: 93.1}
expect:
  r41-04: {verdict: non_compliant, results: {asep: fail}}
  r41-05: {verdict: non_compliant}
---
name: so is an earlier run that the point does not use
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &r1 {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 95, right: 95}
      - &r2 {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r2
      - *r2
expect:
  r41-04: {verdict: non_compliant}
---
name: so is the one side of a run that the point does not use
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &r1 {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 95}
      - &r2 {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r2
      - *r2
expect:
  r41-04: {verdict: non_compliant, says: ["run 4, gear 3: 94 dB(A)"]}
---
name: one of the three may be above the line, if their mean is not
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &r1 {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 93.5, right: 93.5}
      - &r2 {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 92, right: 92}
      - *r2
expect:
  r41-04: {verdict: compliant}
---
name: a later run that is spoilt is not judged
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &r1 {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - &r2 {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r2
      - *r2
      - {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 99, right: 99, valid: false}
expect:
  r41-04: {verdict: compliant}
---
name: a run that misses its point inside the control range is judged alone
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - {gear: 3, point: 1, v_aa: 40, v_pp: 52, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 90, right: 90}
      - &r1 {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - &r2 {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r2
      - *r2
expect:
  r41-04: {verdict: non_compliant, says: ["run 1, gear 3: 89 dB(A)"]}
---
name: runs that are all void show nothing
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &r1 {gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80, valid: false}
      - *r1
      - *r1
      - &r2 {gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88, valid: false}
      - *r2
      - *r2
expect:
  r41-04: &void {verdict: incomplete, results: {asep: incomplete}, says: ["Every run of asep is marked"]}
  r41-05: *void
---
name: nor do those of one mode
dossier: ../../dossiers/roadster.yaml
with:
  asep:
    runs:
      - &r1 {mode: road, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 80, right: 80}
      - *r1
      - *r1
      - &r2 {mode: road, gear: 3, point: 2, v_aa: 63, v_pp: 69, v_bb: 76, n_aa: 6300, n_pp: 7000, n_bb: 7650, left: 88, right: 88}
      - *r2
      - *r2
      - &r3 {mode: sport, gear: 3, point: 1, v_aa: 40, v_pp: 50, v_bb: 60, n_aa: 4000, n_pp: 5000, n_bb: 6000, left: 90, right: 90, valid: false}
      - *r3
      - *r3
expect:
  r41-04: {verdict: incomplete, says: ["no run that counts at P1, mode sport"]}
