name: Sound enhancement that is off spoils no test of a truck, until Supplement 7
dossier: ../../../dossiers/truck.yaml
with:
  preparation: {sound_enhancement_on: false}
expect:
  r51-03-s3: {verdict: compliant}
  r51-03-s6: {verdict: compliant}
  r51-03-s7: {verdict: invalid_test}
  r51-03-s9: {verdict: invalid_test}
