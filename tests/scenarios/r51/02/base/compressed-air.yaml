# Compressed air. A reading of 73 dB(A) is at the limit, once it has lost 1 dB.
---
name: the loudest source gives the result
dossier: ../../../dossiers/air-truck-declared.yaml
expect:
  r51-02:
    verdict: compliant
    results: {L_air: 69, air_limit: 72}
    says: ["regulator gives 67", "service brake gives 69", "parking brake gives 68"]
  r51-03-s8:
    verdict: compliant
    results: {L_air: 69, air_limit: 72}
    says: ["regulator gives 67", "service brake gives 69", "parking brake gives 68"]
---
name: at the limit
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 73.04, right: 70}
      - {source: service_brake, left: 71, right: 70}
expect:
  r51-03-s8: &both
    verdict: compliant
    results: {L_air: 72}
  r51-asep-2011: *both
---
name: both readings above it
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 73.1, right: 70}
      - {source: service_brake, left: 73.05, right: 70}
expect:
  r51-03-s8: &both
    verdict: non_compliant
    results: {L_air: 72.1}
    findings: {air-result: fail}
  r51-asep-2011: *both
---
name: one reading above it calls for a retest
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 73.1, right: 70}
      - {source: service_brake, left: 73, right: 70}
expect:
  r51-03-s8: &both
    verdict: incomplete
    results: {L_air: null}
    says: ["take 2 more"]
    findings: {air-result: none}
  r51-asep-2011: *both
---
name: one further reading is not enough
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 73.1, right: 70}
      - {source: service_brake, left: 73, right: 70}
      - {source: service_brake, left: 72, right: 70}
expect:
  r51-03-s8: &both
    verdict: incomplete
    says: ["take 1 more"]
  r51-asep-2011: *both
---
name: three of four within the limit
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 74, right: 70}
      - {source: service_brake, left: 72.5, right: 70}
      - {source: service_brake, left: 73, right: 70}
      - {source: service_brake, left: 72, right: 70}
expect:
  r51-03-s8: &both
    verdict: compliant
    results: {L_air: 72}
  r51-asep-2011: *both
---
name: a second reading above it fails at once
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 73.5, right: 70}
      - {source: service_brake, left: 73, right: 70}
      - {source: service_brake, left: 73.1, right: 70}
expect:
  r51-03-s8: &both
    verdict: non_compliant
    results: {L_air: 72.5}
  r51-asep-2011: *both
---
name: two of four above it
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 73.5, right: 70}
      - {source: service_brake, left: 73, right: 70}
      - {source: service_brake, left: 72, right: 70}
      - {source: service_brake, left: 73.1, right: 70}
expect:
  r51-03-s8: &both
    verdict: non_compliant
  r51-asep-2011: *both
---
name: a fifth reading plays no part, until the 03 series
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 73.5, right: 70}
      - {source: service_brake, left: 72, right: 70}
      - {source: service_brake, left: 72, right: 70}
      - {source: service_brake, left: 72, right: 70}
      - {source: service_brake, left: 75, right: 70}
expect:
  r51-asep-2011:
    verdict: compliant
    results: {L_air: 71}
  r51-03-s8: {verdict: non_compliant, results: {L_air: 74}}
---
name: a pair within the limit is not retested, until the 03 series
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 72, right: 70}
      - {source: service_brake, left: 72, right: 70}
      - {source: service_brake, left: 75, right: 70}
      - {source: service_brake, left: 75, right: 70}
expect:
  r51-asep-2011:
    verdict: compliant
    results: {L_air: 71}
  r51-03-s8: {verdict: non_compliant, results: {L_air: 74}}
---
name: one source fails while another waits for its retest
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 73.5, right: 70}
      - {source: service_brake, left: 73, right: 70}
      - {source: regulator, left: 75, right: 70}
      - {source: regulator, left: 75, right: 70}
expect:
  r51-03-s8: &both
    verdict: non_compliant
  r51-asep-2011: *both
---
name: 2.1 dB apart
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 70, right: 70}
      - {source: service_brake, left: 72.1, right: 70}
expect:
  r51-03-s8: &both
    verdict: invalid_test
    results: {L_air: null}
  r51-asep-2011: *both
---
name: an invalid test fails no limit
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 80, right: 70}
      - {source: service_brake, left: 83, right: 70}
      - {source: regulator, left: 75, right: 70}
      - {source: regulator, left: 75, right: 70}
expect:
  r51-03-s8: &both
    verdict: invalid_test
  r51-asep-2011: *both
---
name: one reading
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 70, right: 70}
expect:
  r51-03-s8: &both
    verdict: incomplete
    says: ["1 of the two"]
  r51-asep-2011: *both
---
name: one position only
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 70}
      - {source: service_brake, left: 70}
expect:
  r51-03-s8: &both
    verdict: incomplete
    says: ["service brake, right: 0 of the two"]
  r51-asep-2011: *both
---
name: a source that was not measured
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator]
    readings:
      - {source: service_brake, left: 70, right: 70}
      - {source: service_brake, left: 70, right: 70}
expect:
  r51-03-s8: &both
    verdict: incomplete
    results: {L_air: null}
    says: ["parking brake, left: 0 of the two"]
  r51-asep-2011: *both
---
name: a source with a reading is fitted, whatever the list says
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 70, right: 70}
      - {source: service_brake, left: 70, right: 70}
      - {source: regulator, left: 70, right: 70}
expect:
  r51-03-s8: &both
    verdict: incomplete
    says: ["regulator, left: 1 of the two"]
  r51-asep-2011: *both
---
name: no source at all
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, service_brake, parking_brake]
    readings: []
expect:
  r51-03-s8: &both
    verdict: incomplete
    says: ["readings is empty"]
  r51-asep-2011: *both
---
name: a spoilt reading is passed over
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 70, right: 70}
      - {source: service_brake, left: 72, right: 70, valid: false}
      - {source: service_brake, left: 70, right: 70}
expect:
  r51-03-s8: &both
    verdict: compliant
    results: {L_air: 69}
  r51-asep-2011: *both
---
name: 10 dB above the background
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  conditions: {background_db: 56}
expect:
  r51-03-s8: &both
    verdict: compliant
  r51-asep-2011: *both
---
name: 69.95 dB(A) is taken as 70, so it is 10 dB above 60
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  conditions: {background_db: 60}
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 69.95, right: 70}
      - {source: service_brake, left: 69.95, right: 70}
expect:
  r51-03-s8: &both
    verdict: compliant
    does_not_say: ["less than 10 dB"]
  r51-asep-2011: *both
---
name: 9.9 dB above it
dossier: ../../../dossiers/air-truck.yaml
with:
  conditions: {background_db: 56.1}
expect:
  r51-03-s8: &both
    verdict: invalid_test
  r51-asep-2011: *both
---
name: too much wind
dossier: ../../../dossiers/air-truck.yaml
with:
  conditions: {wind_speed_ms: 6}
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 80, right: 70}
      - {source: service_brake, left: 80, right: 70}
expect:
  r51-03-s8: &both
    verdict: invalid_test
    results: {L_air: null}
  r51-asep-2011: *both
---
name: a vehicle of 2,800 kg needs no test
dossier: ../../../dossiers/air-truck.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 2800}
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 80, right: 70}
      - {source: service_brake, left: 80, right: 70}
expect:
  r51-03-s8: &both
    verdict: incomplete
    results: {L_air: null}
    findings: {air-scope: not_applicable}
  r51-asep-2011: *both
---
name: one of 2,801 kg does
dossier: ../../../dossiers/air-truck.yaml
with:
  vehicle: {category: N1, max_laden_mass_kg: 2801}
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 80, right: 70}
      - {source: service_brake, left: 80, right: 70}
expect:
  r51-03-s8: &both
    verdict: non_compliant
    does_not_say: ["needs no test"]
  r51-asep-2011: *both
---
name: so does one of unknown mass
dossier: ../../../dossiers/air-truck.yaml
with:
  vehicle: {max_laden_mass_kg: null}
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 80, right: 70}
      - {source: service_brake, left: 80, right: 70}
expect:
  r51-03-s8: &both
    verdict: non_compliant
  r51-asep-2011: *both
---
name: an approval needs the test
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air: null
  vehicle: {category: N1, max_laden_mass_kg: 2801}
expect:
  r51-03-s8: &both
    verdict: incomplete
    says: ["add compressed_air"]
  r51-asep-2011: *both
---
name: but not at 2,800 kg
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air: null
  vehicle: {category: M2, max_laden_mass_kg: 2800}
expect:
  r51-03-s8: &both
    verdict: incomplete
    findings: {air-scope: none}
  r51-asep-2011: *both
---
name: nor without an air system
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air: null
  vehicle: {air_system: false}
expect:
  r51-03-s8: &both
    verdict: incomplete
    findings: {air-scope: none}
  r51-asep-2011: *both
---
name: a bus above 2,800 kg has to say whether it has one
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air: null
  vehicle: {category: M2, max_laden_mass_kg: 2801, air_system: null}
expect:
  r51-03-s8: &both
    verdict: incomplete
    says: ["vehicle.air_system"]
  r51-asep-2011: *both
---
name: one of 2,800 kg need not
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air: null
  vehicle: {category: M2, max_laden_mass_kg: 2800, air_system: null}
expect:
  r51-03-s8: &both
    verdict: incomplete
    findings: {air-scope: none}
  r51-asep-2011: *both
---
name: no vehicle
dossier: ../../../dossiers/air-truck.yaml
with:
  vehicle: null
expect:
  r51-03-s8: &both
    verdict: incomplete
    says: ["no vehicle"]
  r51-asep-2011: *both
---
name: production has 1 dB more
dossier: ../../../dossiers/air-truck.yaml
with:
  production: {same_mode: true}
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 74, right: 70}
      - {source: service_brake, left: 74, right: 70}
expect:
  r51-03-s8: &both
    verdict: incomplete
    results: {L_air: 73, air_limit: 73}
    findings: {air-result: pass}
  r51-asep-2011: *both
---
name: a source with an open retest is not passed on its other position
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [regulator, parking_brake]
    readings:
      - {source: service_brake, left: 74, right: 73}
      - {source: service_brake, left: 73, right: 73}
expect: {r51-03-s8: {verdict: incomplete, findings: {air-result: none}}}
