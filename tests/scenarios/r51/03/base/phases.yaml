name: An M1 approved on 2020-06-30 is in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2020-06-30}
expect: {r51-03: {results: {limit: 72}}}
---
name: An M1 approved on 2020-07-01 is in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2020-07-01}
expect: {r51-03: {results: {limit: 70}}}
---
name: An M1 approved on 2024-06-30 is in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2024-06-30}
expect: {r51-03: {results: {limit: 70}}}
---
name: An M1 approved on 2024-07-01 is in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2024-07-01}
expect: {r51-03: {results: {limit: 68}}}
---
name: An N1 approved on 2020-06-30 is in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2020-06-30, vehicle: {category: N1}}
expect: {r51-03: {results: {limit: 72}}}
---
name: An N1 approved on 2020-07-01 is in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2020-07-01, vehicle: {category: N1}}
expect: {r51-03: {results: {limit: 71}}}
---
name: An N1 approved on 2024-06-30 is in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2024-06-30, vehicle: {category: N1}}
expect: {r51-03: {results: {limit: 71}}}
---
name: An N1 approved on 2024-07-01 is in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2024-07-01, vehicle: {category: N1}}
expect: {r51-03: {results: {limit: 69}}}
---
name: An M2 approved on 2020-06-30 is in phase 1
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2020-06-30, vehicle: {category: M2}}
expect: {r51-03: {results: {limit: 72}}}
---
name: An M2 approved on 2020-07-01 is in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2020-07-01, vehicle: {category: M2}}
expect: {r51-03: {results: {limit: 70}}}
---
name: An M2 approved on 2024-06-30 is in phase 2
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2024-06-30, vehicle: {category: M2}}
expect: {r51-03: {results: {limit: 70}}}
---
name: An M2 approved on 2024-07-01 is in phase 3
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2024-07-01, vehicle: {category: M2}}
expect: {r51-03: {results: {limit: 69}}}
---
name: An M3 approved on 2020-06-30 is in phase 1
dossier: ../../../dossiers/bus.yaml
with: {approval_date: 2020-06-30}
expect: {r51-03: {results: {limit: 78}}}
---
name: An M3 approved on 2020-07-01 is in phase 2
dossier: ../../../dossiers/bus.yaml
with: {approval_date: 2020-07-01}
expect: {r51-03: {results: {limit: 77}}}
---
name: An M3 approved on 2026-06-30 is in phase 2
dossier: ../../../dossiers/bus.yaml
with: {approval_date: 2026-06-30}
expect: {r51-03: {results: {limit: 77}}}
---
name: An M3 approved on 2026-07-01 is in phase 3
dossier: ../../../dossiers/bus.yaml
with: {approval_date: 2026-07-01}
expect: {r51-03: {results: {limit: 76}}}
---
name: An N2 approved on 2022-06-30 is in phase 1
dossier: ../../../dossiers/truck.yaml
with: {approval_date: 2022-06-30, vehicle: {category: N2}}
expect: {r51-03: {results: {limit: 78}}}
---
name: An N2 approved on 2022-07-01 is in phase 2
dossier: ../../../dossiers/truck.yaml
with: {approval_date: 2022-07-01, vehicle: {category: N2}}
expect: {r51-03: {results: {limit: 76}}}
---
name: An N2 approved on 2026-06-30 is in phase 2
dossier: ../../../dossiers/truck.yaml
with: {approval_date: 2026-06-30, vehicle: {category: N2}}
expect: {r51-03: {results: {limit: 76}}}
---
name: An N2 approved on 2026-07-01 is in phase 3
dossier: ../../../dossiers/truck.yaml
with: {approval_date: 2026-07-01, vehicle: {category: N2}}
expect: {r51-03: {results: {limit: 75}}}
---
name: An N3 approved on 2020-06-30 is in phase 1
dossier: ../../../dossiers/truck.yaml
with: {approval_date: 2020-06-30}
expect: {r51-03: {results: {limit: 81}}}
---
name: An N3 approved on 2020-07-01 is in phase 2
dossier: ../../../dossiers/truck.yaml
with: {approval_date: 2020-07-01}
expect: {r51-03: {results: {limit: 79}}}
---
name: An N3 approved on 2026-06-30 is in phase 2
dossier: ../../../dossiers/truck.yaml
with: {approval_date: 2026-06-30}
expect: {r51-03: {results: {limit: 79}}}
---
name: An N3 approved on 2026-07-01 is in phase 3
dossier: ../../../dossiers/truck.yaml
with: {approval_date: 2026-07-01}
expect: {r51-03: {results: {limit: 77}}}
---
name: An extension keeps the phase of its first approval
dossier: ../../../dossiers/electric-car.yaml
with: {approval_date: 2024-07-01, first_approval_date: 2019-01-01}
expect: {r51-03: {results: {limit: 72}}, r51-asep-2011: {results: {limit: 68}}}
---
name: A phase needs no date
dossier: ../../../dossiers/car.yaml
with: {phase: 1, approval_date: null}
expect: {r51-03: {verdict: compliant, results: {limit: 72}}}
