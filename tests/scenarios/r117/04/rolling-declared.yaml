name: a declared level is rounded down
dossier: {tyre: {tyre_class: C2, use: normal}, declared: {level_db: 72.9}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 72, limit: 72}
---
name: a declared level above the limit fails
dossier: {tyre: {tyre_class: C2, use: normal}, declared: {level_db: 73}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 73, limit: 72}
---
name: a declared level of 50 is judged
dossier: {tyre: {tyre_class: C2, use: normal}, declared: {level_db: 50}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 50, limit: 72}
---
name: a declared level below 50 is not
dossier: {tyre: {tyre_class: C2, use: normal}, declared: {level_db: 49.9}}
expect:
  by-date:
    verdict: incomplete
    results: {L_R: null, result: null, limit: 72}
    says: ["declared.level_db is needed"]
---
name: a declared level is no check of production
dossier: {tyre: {tyre_class: C2, use: normal}, declared: {level_db: 70}, production: {check: true}}
expect:
  by-date:
    verdict: incomplete
    results: {L_R: null, result: null, limit: 72}
    says: ["needs a test"]
---
name: conditions play no part beside a declared level
dossier: {tyre: {tyre_class: C2, use: normal}, declared: {level_db: 70}, conditions: {wind_speed_ms: 9}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 70, limit: 72}
---
name: a tyre with neither is incomplete
dossier: {tyre: {tyre_class: C2, use: normal}}
expect:
  by-date:
    verdict: incomplete
    results: {L_R: null, result: null, limit: 72}
    says: ["lacks the test coast_by"]
---
name: beside a test a declared level plays no part
dossier: ../../dossiers/tyre.yaml
with:
  declared: {level_db: 80}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 71}
    values: {L_R: 70.6880}
    says: ["plays no part"]
