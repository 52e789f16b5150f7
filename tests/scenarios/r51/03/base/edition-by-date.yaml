name: On 2016-01-19 r51-02 still applies
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2016-01-19}
expect: {by-date: {edition: r51-02}}
---
name: On 2016-01-20 r51-03 comes into force
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2016-01-20}
expect: {by-date: {edition: r51-03}}
---
name: On 2016-10-07 r51-03 still applies
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2016-10-07}
expect: {by-date: {edition: r51-03}}
---
name: On 2016-10-08 r51-03-s1 comes into force
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2016-10-08}
expect: {by-date: {edition: r51-03-s1}}
---
name: On 2018-02-09 r51-03-s1 still applies
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2018-02-09}
expect: {by-date: {edition: r51-03-s1}}
---
name: On 2018-02-10 r51-03-s2 comes into force
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2018-02-10}
expect: {by-date: {edition: r51-03-s2}}
---
name: On 2018-10-15 r51-03-s2 still applies
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2018-10-15}
expect: {by-date: {edition: r51-03-s2}}
---
name: On 2018-10-16 r51-03-s3 comes into force
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2018-10-16}
expect: {by-date: {edition: r51-03-s3}}
---
name: On 2018-12-28 r51-03-s3 still applies
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2018-12-28}
expect: {by-date: {edition: r51-03-s3}}
---
name: On 2018-12-29 r51-03-s4 comes into force
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2018-12-29}
expect: {by-date: {edition: r51-03-s4}}
---
name: On 2019-10-14 r51-03-s4 still applies
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2019-10-14}
expect: {by-date: {edition: r51-03-s4}}
---
name: On 2019-10-15 r51-03-s5 comes into force
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2019-10-15}
expect: {by-date: {edition: r51-03-s5}}
---
name: On 2020-09-24 r51-03-s5 still applies
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2020-09-24}
expect: {by-date: {edition: r51-03-s5}}
---
name: On 2020-09-25 r51-03-s6 comes into force
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2020-09-25}
expect: {by-date: {edition: r51-03-s6}}
---
name: On 2023-01-03 r51-03-s6 still applies
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2023-01-03}
expect: {by-date: {edition: r51-03-s6}}
---
name: On 2023-01-04 r51-03-s7 comes into force
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2023-01-04}
expect: {by-date: {edition: r51-03-s7}}
---
name: On 2023-09-23 r51-03-s7 still applies
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2023-09-23}
expect: {by-date: {edition: r51-03-s7}}
---
name: On 2023-09-24 r51-03-s8 comes into force
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2023-09-24}
expect: {by-date: {edition: r51-03-s8}}
---
name: An extension is spared Supplement 3 for 18 months
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2020-04-15, first_approval_date: 2017-01-01}
expect: {by-date: {edition: r51-03-s2}}
---
name: After 18 months an extension comes under Supplement 3
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2020-04-16, first_approval_date: 2017-01-01}
expect: {by-date: {edition: r51-03-s3}}
---
name: An extension is spared Supplements 4 and 5 until May 2020
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2020-04-30, first_approval_date: 2018-11-01}
expect: {by-date: {edition: r51-03-s3}}
---
name: From May 2020 an extension comes under Supplement 5
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2020-05-01, first_approval_date: 2018-11-01}
expect: {by-date: {edition: r51-03-s5}}
---
name: An extension is spared Supplement 6 for 12 months
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2021-09-24, first_approval_date: 2020-01-01}
expect: {by-date: {edition: r51-03-s5}}
---
name: After 12 months an extension comes under Supplement 6
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2021-09-25, first_approval_date: 2020-01-01}
expect: {by-date: {edition: r51-03-s6}}
---
name: An approval from before Supplement 7 never comes under it, nor under Supplement 8
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2026-01-01, first_approval_date: 2023-01-03}
expect: {by-date: {edition: r51-03-s6}}
---
name: An approval first granted under Supplement 7 comes under Supplement 8
dossier: ../../../dossiers/car.yaml
with: {approval_date: 2023-09-24, first_approval_date: 2023-01-04}
expect: {by-date: {edition: r51-03-s8}}
---
name: Method A does not stand in for Method B, though another test passes
dossier: ../../../dossiers/air-truck.yaml
with:
  approval_date: 2016-07-01
  method_a: {runs: [{gear: 4, left: 78, right: 78}]}
expect:
  by-date:
    edition: r51-03
    verdict: incomplete
    says: [r51-03 needs the test pass_by in place of method_a, use --edition r51-02.]
