# Paragraph 11.8.
name: A microvan has the limit of the heavier N1
dossier: ../../../dossiers/microvan.yaml
expect: {r51-03: {verdict: compliant, results: {limit: 73}}, r51-asep-2011: {results: {limit: 71}}}
---
name: Supplement 7 prolongs that
dossier: ../../../dossiers/microvan.yaml
with: {approval_date: 2022-07-01}
expect: {r51-03-s6: {results: {limit: 71}}, r51-03-s7: {results: {limit: 73}}}
---
name: To the end of 2023
dossier: ../../../dossiers/microvan.yaml
with: {approval_date: 2023-12-31}
expect: {by-date: {results: {limit: 73}}}
---
name: And no longer
dossier: ../../../dossiers/microvan.yaml
with: {approval_date: 2024-01-01}
expect: {by-date: {results: {limit: 71}}}
---
name: With no date the relief is not shown
dossier: ../../../dossiers/microvan.yaml
with: {approval_date: null, phase: 2}
expect: {r51-03: {results: {limit: 71}}}
---
name: A failure names the key that would turn it
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {rear_axle_drive: null}}
expect: {r51-03: {verdict: non_compliant, says: [vehicle.rear_axle_drive]}}
---
name: An M1 derived from an N1 has it too
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {category: M1, derived_from_n1: true, max_laden_mass_kg: 2500}}
expect: {r51-03: {results: {limit: 73}}}
---
name: Not above 2,500 kg laden
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {category: M1, derived_from_n1: true, max_laden_mass_kg: 2501}}
expect: {r51-03: {results: {limit: 70}}}
---
name: Another M1 has not
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {category: M1}}
expect: {r51-03: {results: {limit: 70}}}
---
name: With r_point_height_mm 800 it is a microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {r_point_height_mm: 800}}
expect: {r51-03: {results: {limit: 73}}}
---
name: With r_point_height_mm 799 it is no microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {r_point_height_mm: 799}}
expect: {r51-03: {results: {limit: 71}}}
---
name: With engine_capacity_cm3 661 it is a microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {engine_capacity_cm3: 661}}
expect: {r51-03: {results: {limit: 73}}}
---
name: With engine_capacity_cm3 660 it is no microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {engine_capacity_cm3: 660}}
expect: {r51-03: {results: {limit: 71}}}
---
name: With engine_capacity_cm3 1494 it is a microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {engine_capacity_cm3: 1494}}
expect: {r51-03: {results: {limit: 73}}}
---
name: With engine_capacity_cm3 1495 it is no microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {engine_capacity_cm3: 1495}}
expect: {r51-03: {results: {limit: 71}}}
---
name: With engine_behind_front_axle_mm 300 it is a microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {engine_behind_front_axle_mm: 300}}
expect: {r51-03: {results: {limit: 73}}}
---
name: With engine_behind_front_axle_mm 299 it is no microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {engine_behind_front_axle_mm: 299}}
expect: {r51-03: {results: {limit: 71}}}
---
name: With engine_behind_front_axle_mm 1500 it is a microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {engine_behind_front_axle_mm: 1500}}
expect: {r51-03: {results: {limit: 73}}}
---
name: With engine_behind_front_axle_mm 1501 it is no microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {engine_behind_front_axle_mm: 1501}}
expect: {r51-03: {results: {limit: 71}}}
---
name: With rear_axle_drive false it is no microvan
dossier: ../../../dossiers/microvan.yaml
with: {vehicle: {rear_axle_drive: false}}
expect: {r51-03: {results: {limit: 71}}}
