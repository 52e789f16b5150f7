name: A hybrid may take its system power
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {propulsion: hybrid, parallel_power_kw: [30], system_power_kw: 150}
expect:
  r51-03-s7: {values: {P_n: 150}, does_not_say: ['system_power_kw is not read']}
---
name: So may an electric vehicle with several motors
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {propulsion: electric, parallel_power_kw: [30], system_power_kw: 150}
expect:
  r51-03-s7: {values: {P_n: 150}, does_not_say: ['system_power_kw is not read']}
---
name: One with a single motor may not
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {propulsion: electric, system_power_kw: 150}
expect:
  r51-03-s7: {values: {P_n: 140}, says: ['system_power_kw is not read']}
---
name: Nor may a petrol car
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {system_power_kw: 150}
expect:
  r51-03-s7: {values: {P_n: 140}, says: ['system_power_kw is not read']}
---
name: Before Supplement 7 the sources add up
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {propulsion: hybrid, parallel_power_kw: [30], system_power_kw: 150}
expect:
  r51-03-s6: {values: {P_n: 170}}
