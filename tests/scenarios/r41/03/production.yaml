# Paragraph 8. The limit of 77 dB(A) becomes 78.
---
name: 3 dB above the approved level
dossier: ../../dossiers/motorcycle.yaml
with:
  production: {approved_result_db: 71}
expect:
  r41-03:
    verdict: compliant
    results: {result: 74, production_limit: 74, limit: 78}
    findings: {motorcycle-production: pass}
---
name: 3.25 dB above it
dossier: ../../dossiers/motorcycle.yaml
with:
  production: {approved_result_db: 70.75}
expect:
  r41-03:
    verdict: non_compliant
    findings: {motorcycle-production: fail}
---
name: 1 dB above the limit
dossier: ../../dossiers/motorcycle.yaml
with:
  production: {approved_result_db: 77}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
expect:
  r41-03:
    verdict: compliant
    results: {result: 78}
---
name: 1.25 dB above it
dossier: ../../dossiers/motorcycle.yaml
with:
  production: {approved_result_db: 77}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 80}
expect:
  r41-03:
    verdict: non_compliant
    results: {result: 78.25}
    findings: {motorcycle-limit-check: fail}
---
name: no approved level
dossier: ../../dossiers/motorcycle.yaml
with:
  production: {same_mode: true}
expect:
  r41-03:
    verdict: incomplete
    says: ["production.approved_result_db"]
---
name: no test in motion
dossier: ../../dossiers/motorcycle.yaml
with:
  production: {approved_result_db: 74}
  method_a: null
expect:
  r41-03:
    verdict: incomplete
    says: ["needs a result from method_a"]
---
name: another silencer
dossier: ../../dossiers/motorcycle.yaml
with:
  production: {approved_result_db: 74}
  silencer: {as_approved: false}
expect:
  r41-03:
    verdict: non_compliant
---
name: production needs no drawing and no stationary test
complete: true
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  production: {approved_result_db: 74}
  silencer: {as_approved: true, drawing_attached: null}
  stationary: null
expect:
  r41-03:
    verdict: compliant
---
name: a second motorcycle conforms
dossier: ../../dossiers/motorcycle.yaml
with:
  production:
    approved_result_db: 74
    further_vehicles:
      - method_a:
          runs:
            - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
            - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: compliant
---
name: a second motorcycle fails
dossier: ../../dossiers/motorcycle.yaml
with:
  production:
    approved_result_db: 74
    further_vehicles:
      - method_a:
          runs:
            - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
            - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
expect:
  r41-03:
    verdict: non_compliant
---
name: a second motorcycle has an invalid test
dossier: ../../dossiers/motorcycle.yaml
with:
  production:
    approved_result_db: 74
    further_vehicles:
      - method_a:
          runs:
            - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 70, right: 70}
            - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: invalid_test
---
name: a second motorcycle is not finished
dossier: ../../dossiers/motorcycle.yaml
with:
  production:
    approved_result_db: 74
    further_vehicles:
      - method_a:
          runs:
            - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 75, right: 75}
expect:
  r41-03:
    verdict: incomplete
