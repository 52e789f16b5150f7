name: A track of the 02 series serves on its last day
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: 2019-06-30, site: {iso_10844_year: 1994}}
expect: {r51-03: {verdict: compliant, says: ["still accepted"]}}
---
name: It does not on the next
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: 2019-07-01, site: {iso_10844_year: 1994}}
expect: {r51-03: {verdict: invalid_test, says: ["only until 2019-06-30"]}, r51-03-s7: {verdict: invalid_test}, r51-asep-2011: {verdict: compliant}}
---
name: Without a date it cannot be judged
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: null, phase: 2, site: {iso_10844_year: 1994}}
expect: {r51-03: {verdict: incomplete, says: ["approval_date is needed"]}}
---
name: An extension keeps a test that was made in time
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: 2020-03-01, first_approval_date: 2019-06-30, test_date: 2019-06-30, instruments: null, site: {iso_10844_year: 1994}}
expect: {r51-03-s3: {verdict: compliant}}
---
name: An extension may not be tested there later
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: 2020-03-01, first_approval_date: 2019-06-30, test_date: 2019-07-01, instruments: null, site: {iso_10844_year: 1994}}
expect: {r51-03-s3: {verdict: invalid_test}}
---
name: An extension has to say when it was tested
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: 2020-03-01, first_approval_date: 2019-06-30, test_date: null, instruments: null, site: {iso_10844_year: 1994}}
expect: {r51-03-s3: {verdict: incomplete, says: ["test_date is needed"]}}
---
name: An approval that came too late is not mended by extending it
dossier: ../../../dossiers/complete-car.yaml
with: {approval_date: 2020-03-01, first_approval_date: 2019-07-01, test_date: 2019-06-30, instruments: null, site: {iso_10844_year: 1994}}
expect: {r51-03-s3: {verdict: invalid_test}}
---
name: The editions of 2014 and 2021 serve
dossier: ../../../dossiers/complete-car.yaml
with: {site: {iso_10844_year: 2021}}
expect: {r51-03: {verdict: compliant, says: ["certified to ISO 10844:2021"]}}
---
name: That of 2014 is named
dossier: ../../../dossiers/complete-car.yaml
with: {site: {iso_10844_year: 2014}}
expect: {r51-03: {verdict: compliant, says: ["certified to ISO 10844:2014"]}}
---
name: That of 2011 is left to the authority, until Supplement 8
dossier: ../../../dossiers/complete-car.yaml
with: {site: {iso_10844_year: 2011}}
complete: true
expect: {r51-03-s6: {verdict: incomplete, says: ["ISO 10844:2011"]}, r51-03-s8: {verdict: invalid_test}}
---
name: No other edition serves
dossier: ../../../dossiers/complete-car.yaml
with: {site: {iso_10844_year: 2012}}
expect: {r51-03: {verdict: invalid_test}}
---
name: A complete dossier names the standard
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {site: {iso_10844_year: null}}
expect: {r51-03-s3: {verdict: incomplete, says: ["site.iso_10844_year"]}}
