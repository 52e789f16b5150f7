# Figures that are possible but unlikely get a warning. Each pair stands on the two sides of a bound.
---
name: an M1 of two tonnes with 800 kW
dossier: {vehicle: {category: M1, rated_power_kw: 800, mass_in_running_order_kg: 2000}}
expect:
  r51-03-s8: {does_not_say: [is unlikely for an]}
---
name: an M1 of two tonnes with 801 kW
dossier: {vehicle: {category: M1, rated_power_kw: 801, mass_in_running_order_kg: 2000}}
expect:
  r51-03-s8: {says: [is unlikely for an]}
---
name: an N1 of two tonnes with 500 kW
dossier: {vehicle: {category: N1, rated_power_kw: 500, mass_in_running_order_kg: 2000}}
expect:
  r51-03-s8: {does_not_say: [is unlikely for an]}
---
name: an N1 of two tonnes with 501 kW
dossier: {vehicle: {category: N1, rated_power_kw: 501, mass_in_running_order_kg: 2000}}
expect:
  r51-03-s8: {says: [is unlikely for an]}
---
name: an N2 of two tonnes with 240 kW
dossier: {vehicle: {category: N2, rated_power_kw: 240, mass_in_running_order_kg: 2000}}
expect:
  r51-03-s8: {does_not_say: [is unlikely for an]}
---
name: an N2 of two tonnes with 241 kW
dossier: {vehicle: {category: N2, rated_power_kw: 241, mass_in_running_order_kg: 2000}}
expect:
  r51-03-s8: {says: [is unlikely for an]}
---
name: half a litre with 150 kW
dossier: {vehicle: {category: L3, propulsion: petrol, rated_power_kw: 150, engine_capacity_cm3: 500}}
expect:
  r41-05: {does_not_say: [is unlikely for a]}
---
name: half a litre with 151 kW
dossier: {vehicle: {category: L3, propulsion: petrol, rated_power_kw: 151, engine_capacity_cm3: 500}}
expect:
  r41-05: {says: [is unlikely for a]}
---
name: sides of 80 and 74 dB
dossier: {vehicle: {category: M1}, method_a: {runs: [{gear: 2, left: 80, right: 74}]}}
expect:
  r51-02: {does_not_say: [more than 6 dB apart]}
---
name: sides of 80 and 73.9 dB
dossier: {vehicle: {category: M1}, method_a: {runs: [{gear: 2, left: 80, right: 73.9}]}}
expect:
  r51-02: {says: [more than 6 dB apart]}
---
name: sides of 80 and 70 dB
dossier: {vehicle: {category: M1}, method_a: {runs: [{gear: 2, left: 80, right: 70}]}}
expect:
  r51-02: {says: [more than 6 dB apart]}
---
name: sides of 80 and 69.9 dB
dossier: {vehicle: {category: M1}, method_a: {runs: [{gear: 2, left: 80, right: 69.9}]}}
expect:
  r51-02: {does_not_say: [more than 6 dB apart]}
---
name: a third reading of 70 dB after two of 68
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 68, right: 66}
      - {source: regulator, left: 68, right: 66}
      - {source: regulator, left: 70, right: 66}
expect:
  r51-02: {does_not_say: [too late to count]}
---
name: a third reading of 70.1 dB after two of 68
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 68, right: 66}
      - {source: regulator, left: 68, right: 66}
      - {source: regulator, left: 70.1, right: 66}
expect:
  r51-02: {says: [too late to count]}
