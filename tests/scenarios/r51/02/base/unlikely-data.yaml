name: Pasted runs get a warning
dossier: ../../../dossiers/car.yaml
with: {}
expect: {r51-03-s3: {verdict: compliant, says: ["pass_by runs 1, 2, 3 and 4 agree in every figure", "runs 5, 6, 7 and 8"]}}
---
name: Two runs may agree in four figures by chance
dossier: ../../../dossiers/method-a-car.yaml
with: {}
expect: {r51-02: {findings: {unlikely-data: none}}}
---
name: In five they do not
dossier: ../../../dossiers/motorcycle.yaml
with: {}
expect: {r41-03: {verdict: compliant, says: ["method_a runs 1 and 2 agree"]}}
---
name: A test may be on the day of the approval
dossier: ../../../dossiers/method-a-car.yaml
with: {approval_date: 2005-03-01, test_date: 2005-03-01}
expect: {r51-02: {findings: {unlikely-data: none}}}
---
name: A later one gets a warning
dossier: ../../../dossiers/method-a-car.yaml
with: {approval_date: 2005-03-01, test_date: 2005-03-02}
expect: {r51-02: {verdict: compliant, says: ["test_date, 2005-03-02, is after approval_date"]}}
---
name: A check of production comes later
dossier: ../../../dossiers/method-a-car.yaml
with: {approval_date: 2005-03-01, test_date: 2006-03-01, production: {same_mode: true}}
expect: {r51-02: {findings: {unlikely-data: none}}}
---
name: A phase earlier than the date's gets a warning
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2025-03-10, phase: 2}
expect:
  r51-asep-2011: {verdict: compliant, says: ["phase is 2, but approval_date, 2025-03-10, lies in phase 3"]}
  eu-540-2014: {verdict: compliant, says: ["phase is 2, but the dossier's dates lie in phase 3"]}
---
name: The date's own phase gets none
dossier: ../../../dossiers/car.yaml
with: {phase: 2}
expect:
  r51-03-s8: {findings: {phase: none}}
  eu-540-2014: {findings: {phase: none}}
---
name: The phase of the date gets no warning
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2025-03-10, phase: 3}
expect:
  r51-03-s8: {verdict: non_compliant, results: {limit: 68}, does_not_say: [phase is 3]}
  eu-540-2014: {verdict: non_compliant, results: {limit: 68}, does_not_say: [phase is 3]}
