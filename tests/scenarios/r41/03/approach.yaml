# Annex 3, 1.4.3.1.1. 75 % of the rated 8,000 rpm is 6,000 rpm; 3 % is 1.5 km/h, or 180 rpm.
---
name: an approach at 48.4 km/h
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 48.4, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 48.4, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    says: ["not within 3 % of 50"]
---
name: an approach at 48.5 km/h
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 48.5, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 48.5, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
---
name: an approach at 51.5 km/h
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 51.5, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 51.5, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
---
name: an approach at 51.6 km/h
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 51.6, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 51.6, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    says: ["not within 3 % of 50"]
---
name: a short gear, approached at 5819 rpm
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 40, n_aa: 5819, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 40, n_aa: 5819, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    says: ["not within 3 % of 6000"]
---
name: a short gear, approached at 5820 rpm
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 40, n_aa: 5820, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 40, n_aa: 5820, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
---
name: a short gear, approached at 6180 rpm
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 40, n_aa: 6180, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 40, n_aa: 6180, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
---
name: a short gear, approached at 6181 rpm
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 40, n_aa: 6181, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 40, n_aa: 6181, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    says: ["not within 3 % of 6000"]
---
name: a gear that turns 6,000 rpm at 50 km/h goes by road speed
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 6000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 6000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    values: {v_AA_target (run 1): 50}
---
name: just inside that gear, a wrong speed is one of the road
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 40, n_aa: 4800, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 40, n_aa: 4800, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    says: ["not within 3 % of 50"]
    does_not_say: ["rpm at AA"]
---
name: just outside it, one of the engine
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 40, n_aa: 4801, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 40, n_aa: 4801, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    says: ["not within 3 % of 6000"]
    does_not_say: ["km/h at AA"]
---
name: a slightly shorter one goes by engine speed
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 6001, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 6001, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
    values: {n_AA_target (run 1): 6000}
---
name: 50 km/h is too fast for a short gear
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 7000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 7000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
---
name: a run without its engine speed
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["run 2 needs n_aa"]
---
name: a run without its road speed
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: incomplete
    results: {result: null}
    says: ["run 2 needs v_aa"]
---
name: a run in an unused gear needs neither
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 2, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
---
name: a manual gearbox may not raise its approach
dossier: ../../dossiers/motorcycle.yaml
with:
  method_a:
    raised_approach_kmh: 55
    runs:
      - {gear: 3, v_aa: 55, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
      - {gear: 3, v_aa: 55, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
