# The 03 series asks for a depth, where the proposals asked for a share.
name: A tread of 1.6 mm is enough
dossier: ../../../dossiers/car.yaml
with: {preparation: {tread_depth_mm: 1.6, tread_depth_percent: 20}}
expect: {r51-03: {verdict: compliant}, r51-asep-2011: {verdict: invalid_test}}
---
name: A tread of 1.59 mm is not, whatever its share
dossier: ../../../dossiers/car.yaml
with: {preparation: {tread_depth_mm: 1.59, tread_depth_percent: 90}}
expect: {r51-03: {verdict: invalid_test}, r51-asep-2011: {verdict: compliant}}
---
name: A share of 80 % stands for the depth
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {preparation: {tread_depth_percent: 80}}
expect: {r51-03-s6: {verdict: compliant}}
---
name: A smaller share does not
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {preparation: {tread_depth_percent: 79.9}}
expect: {r51-03-s6: {verdict: incomplete, says: [tread_depth_mm]}}
