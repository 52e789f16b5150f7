# Paragraph 12.
---
name: the day of entry into force
dossier: ../../dossiers/motorcycle.yaml
with:
  approval_date: 2000-02-05
expect:
  by-date:
    verdict: compliant
    edition: "r41-03"
    findings: {motorcycle-dates: none}
---
name: the day before, by date
dossier: ../../dossiers/motorcycle.yaml
with:
  approval_date: 2000-02-04
expect:
  by-date:
    refused: "no encoded edition was in force"
---
name: the day before, with the edition named
dossier: ../../dossiers/motorcycle.yaml
with:
  approval_date: 2000-02-04
expect:
  r41-03:
    verdict: compliant
    says: ["not yet in force"]
---
name: an extension of an earlier approval
dossier: ../../dossiers/motorcycle.yaml
with:
  approval_date: 2001-01-01
  first_approval_date: 2000-02-04
expect:
  r41-03:
    verdict: compliant
    says: ["may also be extended"]
---
name: an extension of an approval under the 03 series
dossier: ../../dossiers/motorcycle.yaml
with:
  approval_date: 2001-01-01
  first_approval_date: 2000-02-05
expect:
  r41-03:
    verdict: compliant
    findings: {motorcycle-dates: none}
---
name: a failure before 17 June 2003
dossier: ../../dossiers/motorcycle.yaml
with:
  approval_date: 2003-06-16
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
expect:
  r41-03:
    verdict: non_compliant
    findings: {motorcycle-dates: none}
---
name: a failure from that day
dossier: ../../dossiers/motorcycle.yaml
with:
  approval_date: 2003-06-17
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 79, right: 79}
expect:
  r41-03:
    verdict: non_compliant
    says: ["may refuse first registration"]
---
name: a pass from that day
dossier: ../../dossiers/motorcycle.yaml
with:
  approval_date: 2003-06-17
expect:
  r41-03:
    verdict: compliant
    findings: {motorcycle-dates: none}
