# Every valid reading of compressed air is judged. A reading loses 1 dB, so 73 is on the limit of 72.
---
name: A later reading on the limit gives the result
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 73, right: 66}
expect: {r51-03: {results: {L_air: 72}, findings: {air-result: pass}}, r51-asep-2011: {results: {L_air: 69}, findings: {air-result: pass}}}
---
name: Two later readings above the limit fail
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 73.1, right: 66}
      - {source: regulator, left: 73.1, right: 66}
expect: {r51-03: {results: {L_air: 72.1}, findings: {air-result: fail}}, r51-03-s9: {results: {L_air: 72.1}, findings: {air-result: fail}}, r51-asep-2011: {results: {L_air: 69}, findings: {air-result: pass}}}
---
name: A pair above the limit fails
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 74, right: 66}
      - {source: regulator, left: 74, right: 66}
expect: {r51-03: {results: {L_air: 73}, findings: {air-result: fail}}}
---
name: One later reading above the limit needs two more after it
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 73.1, right: 66}
expect: {r51-03: {results: {L_air: null}, findings: {air-retest: missing}, says: ["take 2 more"]}}
---
name: One more is not enough
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 74, right: 66}
      - {source: regulator, left: 70, right: 66}
expect: {r51-03: {results: {L_air: null}, findings: {air-retest: missing}, says: ["take 1 more"]}}
---
name: With both within the limit, the highest of the others is the result
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 73, right: 66}
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 74, right: 66}
      - {source: regulator, left: 71, right: 66}
      - {source: regulator, left: 70, right: 66}
expect: {r51-03: {results: {L_air: 72}, findings: {air-result: pass}, does_not_say: ["was retested"]}}
---
name: An excess in the first reading needs four in all
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 74, right: 66}
      - {source: regulator, left: 73, right: 66}
      - {source: regulator, left: 72, right: 66}
expect: {r51-03: {results: {L_air: null}, findings: {air-retest: missing}, says: ["take 1 more"]}}
---
name: Three of four within the limit pass
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 74, right: 66}
      - {source: regulator, left: 73, right: 66}
      - {source: regulator, left: 72, right: 66}
      - {source: regulator, left: 71, right: 66}
expect: {r51-03: {results: {L_air: 72}, findings: {air-result: pass}}}
---
name: A fifth reading above the limit undoes that
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 74, right: 66}
      - {source: regulator, left: 73, right: 66}
      - {source: regulator, left: 72, right: 66}
      - {source: regulator, left: 71, right: 66}
      - {source: regulator, left: 74, right: 66}
expect: {r51-03: {results: {L_air: 73}, findings: {air-result: fail}}}
---
name: A reading before the pair is judged too
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 78, right: 66}
      - {source: regulator, left: 70, right: 66}
      - {source: regulator, left: 70, right: 66}
expect: {r51-03: {results: {L_air: null}, findings: {air-retest: missing}, says: ["take 1 more"]}}
---
name: An excess of more than 1 dB may be retested, with a warning
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 74.1, right: 66}
      - {source: regulator, left: 73, right: 66}
      - {source: regulator, left: 72, right: 66}
      - {source: regulator, left: 71, right: 66}
expect: {r51-03: {results: {L_air: 72}, findings: {air-result: pass}, says: ["was retested"]}}
---
name: A last reading on the limit is no excess
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 74, right: 66}
      - {source: regulator, left: 72, right: 66}
      - {source: regulator, left: 72, right: 66}
      - {source: regulator, left: 73, right: 66}
expect: {r51-03: {results: {L_air: 72}, findings: {air-retest: none, air-result: pass}}}
