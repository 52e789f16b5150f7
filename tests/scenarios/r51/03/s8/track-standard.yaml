name: A track to ISO 10844:2021 is accepted
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: 2030-01-01, phase: 2, national_approval: true, site: {iso_10844_year: 2021}}
expect: {r51-03-s8: {verdict: compliant, findings: {track-standard: pass}}}
---
name: A track to ISO 10844:2014 is accepted for five more years
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: 2028-09-23, phase: 2, national_approval: true, site: {iso_10844_year: 2014}}
expect: {r51-03-s8: {verdict: compliant}}
---
name: After that it is not
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: 2028-09-24, phase: 2, national_approval: true, site: {iso_10844_year: 2014}}
expect:
  r51-03-s7: {verdict: compliant}
  r51-03-s8: {verdict: invalid_test}
---
name: Without a date a track to ISO 10844:2014 is not assessed
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: null, phase: 2, national_approval: true, site: {iso_10844_year: 2014}}
expect: {r51-03-s8: {verdict: compliant, findings: {track-standard: not_assessed}}}
---
name: A track to ISO 10844:1994 is not accepted
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: 2024-01-01, phase: 2, national_approval: true, site: {iso_10844_year: 1994}}
expect: {r51-03-s8: {verdict: invalid_test}}
