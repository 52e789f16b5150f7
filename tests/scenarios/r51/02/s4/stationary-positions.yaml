name: A microphone 0.49 m from the outlet is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.49, microphone_angle_deg: 45, microphone_height_m: 0.31}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A microphone 0.51 m from the outlet is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.51, microphone_angle_deg: 45, microphone_height_m: 0.31}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: A microphone 0.489 m from the outlet makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.489, microphone_angle_deg: 45, microphone_height_m: 0.31}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A microphone 0.511 m from the outlet makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.511, microphone_angle_deg: 45, microphone_height_m: 0.31}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: An angle of 40 degrees is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 40, microphone_height_m: 0.31}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: An angle of 50 degrees is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 50, microphone_height_m: 0.31}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: An angle of 39.9 degrees makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 39.9, microphone_height_m: 0.31}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: An angle of 50.1 degrees makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 50.1, microphone_height_m: 0.31}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: At an outlet 0.31 m high, a microphone 0.3 m high is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.3}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: At an outlet 0.31 m high, a microphone 0.32 m high is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.32}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: At an outlet 0.31 m high, a microphone 0.299 m high makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.299}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: At an outlet 0.31 m high, a microphone 0.321 m high makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.321}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: At a low outlet, a microphone 0.2 m high is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.15, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.2}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: At a low outlet, a microphone 0.21 m high is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.15, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.21}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: At a low outlet, a microphone 0.199 m high makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.15, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.199}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: At a low outlet, a microphone 0.211 m high makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.15, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.211}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: At a vertical outlet, a microphone distance of 0.49 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.49, microphone_clearance_m: 0.2, microphone_height_m: 3}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: At a vertical outlet, a microphone distance of 0.51 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.51, microphone_clearance_m: 0.2, microphone_height_m: 3}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: At a vertical outlet, a microphone distance of 0.489 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.489, microphone_clearance_m: 0.2, microphone_height_m: 3}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: At a vertical outlet, a microphone distance of 0.511 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.511, microphone_clearance_m: 0.2, microphone_height_m: 3}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: At a vertical outlet, a microphone clearance of 0.2 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 3}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: At a vertical outlet, a microphone clearance of 0.199 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.5, microphone_clearance_m: 0.199, microphone_height_m: 3}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: At a vertical outlet, a microphone height of 3.01 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 3.01}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: At a vertical outlet, a microphone height of 3.011 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: vertical, height_m: 3, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 3.011}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: Under the body, a microphone distance of 0.5 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: under_body, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 0.2}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: Under the body, a microphone distance of 0.9 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: under_body, microphone_distance_m: 0.9, microphone_clearance_m: 0.2, microphone_height_m: 0.2}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: Under the body, a microphone distance of 0.499 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: under_body, microphone_distance_m: 0.499, microphone_clearance_m: 0.2, microphone_height_m: 0.2}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: Under the body, a microphone clearance of 0.2 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: under_body, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 0.2}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: Under the body, a microphone clearance of 0.199 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: under_body, microphone_distance_m: 0.5, microphone_clearance_m: 0.199, microphone_height_m: 0.2}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: Under the body, a microphone height of 0.19 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: under_body, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 0.19}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: Under the body, a microphone height of 0.21 m is allowed
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: under_body, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 0.21}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: Under the body, a microphone height of 0.189 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: under_body, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 0.189}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: Under the body, a microphone height of 0.211 m makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, layout: under_body, microphone_distance_m: 0.5, microphone_clearance_m: 0.2, microphone_height_m: 0.211}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: Outlets 0.3 m apart share a position
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.31},
      {name: twin, measured_with: rear, spacing_m: 0.3, same_silencer: true}]
expect: {r51-asep-2011: {verdict: compliant}}
---
name: Outlets further apart do not
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.31},
      {name: twin, measured_with: rear, spacing_m: 0.301, same_silencer: true}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: Outlets of two silencers do not
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.31},
      {name: twin, measured_with: rear, spacing_m: 0.3, same_silencer: false}]
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: Every outlet is measured
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    outlets: [
      {name: rear, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.31},
      {name: front, height_m: 0.31, microphone_distance_m: 0.5, microphone_angle_deg: 45, microphone_height_m: 0.31}]
expect: {r51-asep-2011: {verdict: incomplete, says: [front]}}
---
name: Every mode is measured at every outlet
dossier: ../../../dossiers/complete-car.yaml
with:
  stationary:
    modes: [eco, sport]
    readings: [
      &a {outlet: rear, mode: eco, engine_speed_rpm: 3750, level_db: 80.0}, *a, *a,
      &b {outlet: rear, mode: sport, engine_speed_rpm: 3750, level_db: 80.0}, *b, *b,
      &c {outlet: front, mode: eco, engine_speed_rpm: 3750, level_db: 80.0}, *c, *c]
expect: {r51-asep-2011: {verdict: incomplete, says: [sport, front]}}
---
name: An obstacle at the outlet makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {site_clear: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: An open bonnet makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {stationary: {vehicle_prepared: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
