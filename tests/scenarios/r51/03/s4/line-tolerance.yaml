name: The lines may be 0.05 m too near
dossier: ../../../dossiers/complete-car.yaml
with: {site: {line_distance_m: 9.95}}
expect: {r51-03-s3: {verdict: invalid_test}, r51-03-s4: {verdict: compliant}}
---
name: They may not be 0.06 m too far
dossier: ../../../dossiers/complete-car.yaml
with: {site: {line_distance_m: 10.06}}
expect: {r51-03-s4: {verdict: invalid_test, says: ["9.95 to 10.05"]}}
