name: RD-ASEP is not asked for before July 2023
dossier: ../../../dossiers/car.yaml
with:
  phase: 2
  approval_date: 2023-06-30
expect:
  r51-03-s7: {verdict: compliant, does_not_say: ['RD-ASEP was not run']}
---
name: It is from then
dossier: ../../../dossiers/car.yaml
with:
  phase: 2
  approval_date: 2023-07-01
expect:
  r51-03-s7: {verdict: compliant, says: ['RD-ASEP was not run']}
---
name: And for twelve months
dossier: ../../../dossiers/car.yaml
with:
  phase: 2
  approval_date: 2024-06-30
  first_approval_date: 2024-06-30
expect:
  r51-03-s7: {verdict: compliant, says: ['RD-ASEP was not run']}
---
name: But no longer
dossier: ../../../dossiers/car.yaml
with:
  phase: 2
  national_approval: true
  approval_date: 2024-07-01
expect:
  r51-03-s7: {verdict: compliant, does_not_say: ['RD-ASEP was not run']}
---
name: Nor of an extension
dossier: ../../../dossiers/car.yaml
with:
  phase: 2
  approval_date: 2024-01-10
  first_approval_date: 2023-02-01
expect:
  r51-03-s7: {verdict: compliant, does_not_say: ['RD-ASEP was not run']}
