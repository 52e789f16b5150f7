# The anchor is 72.0 dB.
---
name: Another track serves if the anchor is repeated 1.0 dB higher, from Supplement 2
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    same_track: false
    repeated_anchor_db: 73.04
expect:
  r51-03-s1: {verdict: invalid_test}
  r51-03-s2: {verdict: compliant}
---
name: It may be 1.0 dB lower
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    same_track: false
    repeated_anchor_db: 71.0
expect: {r51-03-s2: {verdict: compliant}}
---
name: It may not be 1.1 dB higher
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    same_track: false
    repeated_anchor_db: 73.1
expect: {r51-03-s2: {verdict: invalid_test, results: {asep: incomplete}}}
---
name: Nor 1.1 dB lower, even on the same track
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    same_track: true
    repeated_anchor_db: 70.9
expect: {r51-03-s2: {verdict: invalid_test}}
---
name: Without that level, the report asks for it
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    same_track: false
expect: {r51-03-s2: {verdict: invalid_test, says: [asep.repeated_anchor_db]}}
