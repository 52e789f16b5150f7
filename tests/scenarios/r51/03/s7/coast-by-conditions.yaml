name: A carrier at every bound serves
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, coasted_as_prescribed: true, carrier: {wheelbase_m: 3.49, suitable: true, load_percent: 120, load_of_maximum_percent: 90}}
expect:
  r51-03-s7: {verdict: compliant}
---
name: So does one for class C2, lightly loaded
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C2, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, carrier: {wheelbase_m: 4.99, load_percent: 80}}
expect:
  r51-03-s7: {verdict: compliant}
---
name: A wheelbase of 3.50 m is too long for C1
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, carrier: {wheelbase_m: 3.5}}
expect:
  r51-03-s7: {verdict: invalid_test, says: [wheelbase]}
---
name: One of 5 m is too long for C2
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C2, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, carrier: {wheelbase_m: 5}}
expect:
  r51-03-s7: {verdict: invalid_test, says: [wheelbase]}
---
name: A carrier has to suit the tyres
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, carrier: {suitable: false}}
expect:
  r51-03-s7: {verdict: invalid_test, says: [carrier.suitable]}
---
name: Its load may not be more than 20 % higher
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, carrier: {load_percent: 120.1}}
expect:
  r51-03-s7: {verdict: invalid_test, says: ['80 to 120']}
---
name: Nor above 90 % of the tyres' maximum
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, carrier: {load_of_maximum_percent: 90.1}}
expect:
  r51-03-s7: {verdict: invalid_test, says: ['at most 90']}
---
name: The coast-by has to follow its procedure
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, coasted_as_prescribed: false}
expect:
  r51-03-s7: {verdict: invalid_test, says: [coasted_as_prescribed]}
