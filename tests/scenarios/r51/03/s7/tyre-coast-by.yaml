# What the coast-by asks of a tyre reference.
name: A reference at 39.9 km/h does not serve
dossier: ../../../dossiers/car.yaml
with: {tyre_reference: {class: C1, speed_kmh: 39.9, left: {level_db: 62.0, slope: 33}, right: {level_db: 62.0, slope: 33}}}
expect: {r51-03-s9: {verdict: incomplete, says: [gives its level at 40 to 60]}}
---
name: A reference at 40 km/h serves
dossier: ../../../dossiers/car.yaml
with: {tyre_reference: {class: C1, speed_kmh: 40, left: {level_db: 62.0, slope: 33}, right: {level_db: 62.0, slope: 33}}}
expect: {r51-03-s9: {verdict: compliant}}
---
name: A reference at 60 km/h serves
dossier: ../../../dossiers/car.yaml
with: {tyre_reference: {class: C1, speed_kmh: 60, left: {level_db: 62.0, slope: 33}, right: {level_db: 62.0, slope: 33}}}
expect: {r51-03-s9: {verdict: compliant}}
---
name: A reference at 60.1 km/h does not serve
dossier: ../../../dossiers/car.yaml
with: {tyre_reference: {class: C1, speed_kmh: 60.1, left: {level_db: 62.0, slope: 33}, right: {level_db: 62.0, slope: 33}}}
expect: {r51-03-s9: {verdict: incomplete, says: [gives its level at 40 to 60]}}
---
name: The tyres of a coast-by have 80 % of their tread
dossier: ../../../dossiers/car.yaml
with:
  preparation: {tread_depth_mm: 6, tread_depth_percent: 80}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 62.0, slope: 33}, right: {level_db: 62.0, slope: 33}}
expect: {r51-03-s6: {verdict: compliant}, r51-03-s7: {verdict: compliant}}
---
name: The tyres of a coast-by have 79.9 % of their tread
dossier: ../../../dossiers/car.yaml
with:
  preparation: {tread_depth_mm: 6, tread_depth_percent: 79.9}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 62.0, slope: 33}, right: {level_db: 62.0, slope: 33}}
expect: {r51-03-s6: {verdict: compliant}, r51-03-s7: {verdict: invalid_test}}
---
name: With no coast-by the share does not bind
dossier: ../../../dossiers/car.yaml
with: {preparation: {tread_depth_mm: 6, tread_depth_percent: 50}}
expect: {r51-03-s9: {verdict: compliant}}
