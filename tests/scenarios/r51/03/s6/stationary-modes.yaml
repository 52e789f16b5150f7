name: Each mode has the value of its loudest outlet
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: null
    readings:
      - &a {outlet: left, mode: road, engine_speed_rpm: 3750, level_db: 78}
      - *a
      - *a
      - &b {outlet: right, mode: road, engine_speed_rpm: 3750, level_db: 79}
      - *b
      - *b
      - &c {outlet: left, mode: sport, engine_speed_rpm: 3750, level_db: 85}
      - *c
      - *c
      - &d {outlet: right, mode: sport, engine_speed_rpm: 3750, level_db: 83}
      - *d
      - *d
expect: {r51-03-s6: {verdict: compliant, results: {L_stationary: 85, L_stationary_by_mode: {road: 79, sport: 85}}}}
---
name: A mode that is not listed is still measured at every outlet
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: null
    readings:
      - &a {outlet: left, mode: road, engine_speed_rpm: 3750, level_db: 78}
      - *a
      - *a
      - &b {outlet: right, mode: road, engine_speed_rpm: 3750, level_db: 79}
      - *b
      - *b
      - &c {outlet: left, mode: sport, engine_speed_rpm: 3750, level_db: 85}
      - *c
      - *c
expect: {r51-03-s6: {verdict: incomplete, says: ["Mode sport has no stationary readings at outlet right"]}}
