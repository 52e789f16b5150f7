name: the limit of class C1 at 185 mm
dossier: {tyre: {tyre_class: C1, use: normal, width_mm: 185}, declared: {level_db: 71}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 71, limit: 70}
---
name: the limit of class C1 at 185.1 mm
dossier: {tyre: {tyre_class: C1, use: normal, width_mm: 185.1}, declared: {level_db: 71}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 71, limit: 71}
---
name: the limit of class C1 at 245 mm
dossier: {tyre: {tyre_class: C1, use: normal, width_mm: 245}, declared: {level_db: 71}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 71, limit: 71}
---
name: the limit of class C1 at 245.1 mm
dossier: {tyre: {tyre_class: C1, use: normal, width_mm: 245.1}, declared: {level_db: 71}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 71, limit: 72}
---
name: the limit of class C1 at 275 mm
dossier: {tyre: {tyre_class: C1, use: normal, width_mm: 275}, declared: {level_db: 71}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 71, limit: 72}
---
name: the limit of class C1 at 275.1 mm
dossier: {tyre: {tyre_class: C1, use: normal, width_mm: 275.1}, declared: {level_db: 71}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 71, limit: 74}
---
name: in class C1 extra load gets 1 dB
dossier: {tyre: {tyre_class: C1, width_mm: 205, use: normal, extra_load: true}, declared: {level_db: 72}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 72, limit: 72}
---
name: in class C1 a snow tyre for severe snow gets 1 dB
dossier: {tyre: {tyre_class: C1, width_mm: 205, use: snow, severe_snow: true}, declared: {level_db: 72}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 72, limit: 72}
---
name: in class C1 both together get 1 dB once
dossier: {tyre: {tyre_class: C1, width_mm: 205, use: snow, severe_snow: true, extra_load: true}, declared: {level_db: 72}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 72, limit: 72}
---
name: in class C1 a plain snow tyre gets nothing
dossier: {tyre: {tyre_class: C1, width_mm: 205, use: snow}, declared: {level_db: 72}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 72, limit: 71}
---
name: in class C1 a special use tyre gets nothing for severe snow or traction
dossier: {tyre: {tyre_class: C1, width_mm: 205, use: special, severe_snow: true, traction: true}, declared: {level_db: 72}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 72, limit: 71}
---
name: the limit of a C2 normal tyre
dossier: {tyre: {tyre_class: C2, use: normal}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 74, limit: 72}
---
name: the limit of a C2 normal traction tyre
dossier: {tyre: {tyre_class: C2, use: normal, traction: true}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 74, limit: 73}
---
name: the limit of a C2 snow tyre
dossier: {tyre: {tyre_class: C2, use: snow}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 74, limit: 72}
---
name: the limit of a C2 snow traction tyre
dossier: {tyre: {tyre_class: C2, use: snow, traction: true}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 74, limit: 73}
---
name: the limit of a C2 severe snow tyre
dossier: {tyre: {tyre_class: C2, use: snow, severe_snow: true}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 74, limit: 73}
---
name: the limit of a C2 severe snow traction tyre
dossier: {tyre: {tyre_class: C2, use: snow, severe_snow: true, traction: true}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 74, limit: 75}
---
name: the limit of a C2 special use tyre
dossier: {tyre: {tyre_class: C2, use: special}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 74, limit: 74}
---
name: the limit of a C2 special use traction tyre
dossier: {tyre: {tyre_class: C2, use: special, traction: true}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 74, limit: 75}
---
name: the limit of a C3 normal tyre
dossier: {tyre: {tyre_class: C3, use: normal}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 74, limit: 73}
---
name: the limit of a C3 normal traction tyre
dossier: {tyre: {tyre_class: C3, use: normal, traction: true}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 74, limit: 75}
---
name: the limit of a C3 snow tyre
dossier: {tyre: {tyre_class: C3, use: snow}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 74, limit: 73}
---
name: the limit of a C3 snow traction tyre
dossier: {tyre: {tyre_class: C3, use: snow, traction: true}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 74, limit: 75}
---
name: the limit of a C3 severe snow tyre
dossier: {tyre: {tyre_class: C3, use: snow, severe_snow: true}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 74, limit: 74}
---
name: the limit of a C3 severe snow traction tyre
dossier: {tyre: {tyre_class: C3, use: snow, severe_snow: true, traction: true}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 74, limit: 76}
---
name: the limit of a C3 special use tyre
dossier: {tyre: {tyre_class: C3, use: special}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 74, limit: 75}
---
name: the limit of a C3 special use traction tyre
dossier: {tyre: {tyre_class: C3, use: special, traction: true}, declared: {level_db: 74}}
expect:
  by-date:
    verdict: compliant
    results: {L_R: null, result: 74, limit: 77}
---
name: class C2 gets nothing for extra load, width or special use in severe snow
dossier: {tyre: {tyre_class: C2, use: special, severe_snow: true, extra_load: true, width_mm: 305}, declared: {level_db: 75}}
expect:
  by-date:
    verdict: non_compliant
    results: {L_R: null, result: 75, limit: 74}
---
name: class C1 has no limit without a width
dossier: {tyre: {tyre_class: C1, use: normal}, declared: {level_db: 60}}
expect:
  by-date:
    verdict: incomplete
    results: {L_R: null, result: 60, limit: null}
    says: ["tyre.width_mm is needed"]
---
name: a normal tyre for severe snow has no limit
dossier: {tyre: {tyre_class: C3, use: normal, severe_snow: true}, declared: {level_db: 90}}
expect:
  by-date:
    verdict: incomplete
    results: {L_R: null, result: 90, limit: null}
    says: ["cannot be one for severe snow"]
---
name: a test without its tyre is incomplete
dossier: ../../dossiers/tyre.yaml
with: {tyre: null}
expect:
  by-date: {edition: r117-04-s1, verdict: incomplete, says: [lacks the section tyre]}
