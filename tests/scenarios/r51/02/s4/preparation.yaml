name: A vehicle that does not represent its type makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {representative: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A trailer makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {without_trailer: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A cold engine makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {warmed_up: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A drive mode that is not for the road makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {normal_drive: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A fan that was switched off makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {fans_untouched: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: Driving against the procedure makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {driven_as_prescribed: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A tyre that is not original equipment makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {tyres_as_specified: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A tread depth of 80 % is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {tread_depth_percent: 80}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A tread depth of 79.9 % makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {tread_depth_percent: 79.9}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A truck with its mixer running is not validly tested
dossier: ../../../dossiers/truck.yaml
with: {preparation: {equipment_off: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A truck with its mixer off is
dossier: ../../../dossiers/truck.yaml
with: {preparation: {equipment_off: true}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A fibrous silencer that was not conditioned makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {silencer: {conditioned: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A silencer without fibres needs no conditioning
dossier: ../../../dossiers/complete-car.yaml
with: {silencer: {fibrous: false, conditioned: false}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: Pre-acceleration is not allowed to a gearbox that is left to itself
dossier: ../../../dossiers/asep-automatic.yaml
with: {asep: null, pass_by: {pre_acceleration_m: 0.1}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: Without pre-acceleration that test is valid
dossier: ../../../dossiers/asep-automatic.yaml
with: {asep: null, pass_by: {pre_acceleration_m: 0}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
