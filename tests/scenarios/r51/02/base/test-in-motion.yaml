# No vehicle complies without a level in motion.
---
name: compressed air alone is not enough
dossier: ../../../dossiers/air-truck.yaml
expect:
  r51-02: {verdict: incomplete, findings: {test-in-motion: missing}}
  r51-03-s8: {verdict: incomplete, findings: {test-in-motion: missing}}
  eu-540-2014: {verdict: incomplete, findings: {test-in-motion: missing}}
---
name: a declared level stands in for the test in motion
dossier: ../../../dossiers/air-truck-declared.yaml
expect:
  r51-03-s8: {verdict: compliant, findings: {test-in-motion: none}}
---
name: a sound track says nothing of a motorcycle
dossier: ../../../../../examples/track.yaml
with: {vehicle: {category: L3}}
expect:
  r41-03: {verdict: incomplete}
