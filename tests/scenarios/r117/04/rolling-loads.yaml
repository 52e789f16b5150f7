name: loads of 50 and 90 % with a mean of 70 % are allowed
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C2, reference_load_kg: 1000}
  coast_by:
    wheels:
    - {load_kg: 500, pressure_kpa: 300}
    - {load_kg: 900, pressure_kpa: 300}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 72}
    values: {L_R: 70.6880}
    says: ["reference_pressure_kpa"]
---
name: a load below 50 % is invalid
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C2, reference_load_kg: 1000}
  coast_by:
    wheels:
    - {load_kg: 499, pressure_kpa: 300}
    - {load_kg: 900, pressure_kpa: 300}
    - {load_kg: 800, pressure_kpa: 300}
    - {load_kg: 800, pressure_kpa: 300}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 72}
    says: ["reference_pressure_kpa"]
---
name: a load above 90 % is invalid
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C2, reference_load_kg: 1000}
  coast_by:
    wheels:
    - {load_kg: 901, pressure_kpa: 300}
    - {load_kg: 600, pressure_kpa: 300}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 72}
    says: ["reference_pressure_kpa"]
---
name: a mean load of 80 % is allowed
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C2, reference_load_kg: 1000}
  coast_by:
    wheels:
    - {load_kg: 800, pressure_kpa: 300}
    - {load_kg: 800, pressure_kpa: 300}
expect:
  by-date:
    verdict: compliant
    results: {L_R: 70.7, result: 69, limit: 72}
    values: {L_R: 70.6880}
    says: ["reference_pressure_kpa"]
---
name: a mean load above 80 % is invalid
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C2, reference_load_kg: 1000}
  coast_by:
    wheels:
    - {load_kg: 800, pressure_kpa: 300}
    - {load_kg: 801, pressure_kpa: 300}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 72}
    says: ["reference_pressure_kpa"]
---
name: a mean load below 70 % is invalid
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C2, reference_load_kg: 1000}
  coast_by:
    wheels:
    - {load_kg: 700, pressure_kpa: 300}
    - {load_kg: 699, pressure_kpa: 300}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 72}
    says: ["reference_pressure_kpa"]
---
name: one wheel is held to the mean too
dossier: ../../dossiers/tyre.yaml
with:
  tyre: {tyre_class: C2, reference_load_kg: 1000}
  coast_by:
    wheels:
    - {load_kg: 650, pressure_kpa: 300}
expect:
  by-date:
    verdict: invalid_test
    results: {L_R: null, result: null, limit: 72}
    says: ["reference_pressure_kpa"]
