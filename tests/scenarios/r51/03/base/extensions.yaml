# Paragraphs 11.2 to 11.4: which series and which phase bind an approval.
name: A phase that has ended leaves a dossier incomplete
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2024-07-01, phase: 2}
expect: {r51-03-s9: {verdict: incomplete, says: [has to meet phase 3]}}
---
name: On its last day it has not ended
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2024-06-30, phase: 2}
expect: {r51-03-s9: {verdict: compliant, findings: {phase: none}}}
---
name: A national approval may keep it
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2024-07-01, phase: 2, national_approval: true}
expect: {r51-03-s9: {verdict: compliant, says: [a national approval]}}
---
name: A national approval in the phase that is due is like any other
dossier: ../../../dossiers/car.yaml
with: {phase: 2, national_approval: true}
expect: {r51-03-s9: {verdict: compliant, does_not_say: [a national approval]}}
---
name: A national approval that names no phase takes that of its date
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2024-07-01, national_approval: true}
expect: {r51-03-s9: {verdict: non_compliant, results: {limit: 68}}}
---
name: An extension may name a later phase
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2025-01-01, first_approval_date: 2021-01-01, phase: 3}
expect: {r51-03-s9: {verdict: non_compliant, results: {limit: 68}}}
---
name: But not an earlier one
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2025-01-01, first_approval_date: 2021-01-01, phase: 1}
expect: {r51-03-s9: {verdict: incomplete, says: [has to meet phase 2]}}
---
name: The first approval gives the phase with no other date
dossier: ../../../dossiers/car.yaml
with: {approval_date: null, first_approval_date: 2021-01-01}
expect: {r51-03-s9: {verdict: compliant, results: {limit: 70}}}
---
name: An approval of the 02 series stays under it, whatever its test
dossier: ../../../dossiers/car.yaml
with:
  approval_date: 2025-01-01
  first_approval_date: 2016-01-19
expect: {by-date: {edition: r51-02, verdict: incomplete}}
---
name: Until July 2016, Method B tells the 03 series
dossier: ../../../dossiers/car.yaml
with:
  approval_date: 2017-01-01
  first_approval_date: 2016-01-20
expect: {by-date: {edition: r51-03-s1}}
---
name: And Method A the 02 series
dossier: ../../../dossiers/method-a-car.yaml
with:
  approval_date: 2017-01-01
  first_approval_date: 2016-06-30
expect: {by-date: {edition: r51-02}}
---
name: For a new approval too
dossier: ../../../dossiers/method-a-car.yaml
with: {approval_date: 2016-06-30, edition: null}
expect: {by-date: {edition: r51-02}}
---
name: From then on it does not
dossier: ../../../dossiers/method-a-car.yaml
with:
  approval_date: 2017-01-01
  first_approval_date: 2016-07-01
expect: {by-date: {edition: r51-03-s1, verdict: incomplete}}
---
name: Supplement 9 is chosen from its first day
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2024-01-05}
expect: {by-date: {edition: r51-03-s9}}
---
name: And not before
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2024-01-04}
expect: {by-date: {edition: r51-03-s8}}
---
name: It reaches an extension as Supplement 8 does
dossier: ../../../dossiers/car.yaml
with:
  approval_date: 2025-01-01
  first_approval_date: 2023-01-04
expect: {by-date: {edition: r51-03-s9}}
---
name: So not that of an older approval
dossier: ../../../dossiers/car.yaml
with:
  approval_date: 2025-01-01
  first_approval_date: 2023-01-03
expect: {by-date: {edition: r51-03-s6}}
