name: From Supplement 3 the readings go on until 20 m past BB'
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {measured_past_bb: false}}
expect:
  r51-03-s2: {verdict: compliant}
  r51-03-s3: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: From Supplement 3 a sound enhancement system has to be on
dossier: ../../../dossiers/complete-car.yaml
with: {preparation: {sound_enhancement_on: false}}
expect:
  r51-03-s2: {verdict: compliant}
  r51-03-s3: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: From Supplement 3 the fibres may be taken out instead of conditioned
dossier: ../../../dossiers/complete-car.yaml
with: {silencer: {conditioned: false, fibres_removed: true}}
expect:
  r51-03-s2: {verdict: invalid_test}
  r51-03-s3: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A silencer that meets an exemption needs no conditioning
dossier: ../../../dossiers/complete-car.yaml
with: {silencer: {conditioned: false, conditioning_exempt: true}}
expect:
  r51-03-s3: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
