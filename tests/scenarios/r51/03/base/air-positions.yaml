name: Microphones within the tolerances serve
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air: {microphone_distance_m: 6.95, microphone_height_m: 1.22, operated_as_prescribed: true}
expect:
  r51-03: {findings: {air-positions: pass}, does_not_say: ['must be']}
---
name: One too far off does not
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air: {microphone_distance_m: 7.06}
expect:
  r51-03: {verdict: invalid_test, says: ['6.95 to 7.05']}
---
name: Nor does one too low
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air: {microphone_height_m: 1.17}
expect:
  r51-03: {verdict: invalid_test, says: ['1.18 to 1.22']}
---
name: The engine and the pressure have to be as prescribed
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air: {operated_as_prescribed: false}
expect:
  r51-03: {verdict: invalid_test, says: [operated_as_prescribed]}
