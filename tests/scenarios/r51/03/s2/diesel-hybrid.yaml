name: A hybrid with a direct-injection diesel may reach 77 dB
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {propulsion: hybrid, compression_ignition: true, direct_injection: true}
expect:
  r51-03-s2: {values: {L_ref_max: 77}}
---
name: Another hybrid may reach 76
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {propulsion: hybrid, direct_injection: true}
expect:
  r51-03-s2: {values: {L_ref_max: 76}}
