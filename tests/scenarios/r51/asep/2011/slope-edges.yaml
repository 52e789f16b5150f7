name: The first extra run is needed too
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    extra_runs_requested: true
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 3000, left: 74.0, right: 73.0, extra: 2}]
expect: {r51-asep-2011: {verdict: incomplete, says: ['extra run 1']}}
---
name: An extra run outside the range does not cost its gear
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 73.0, v_bb: 81.0, n_bb: 3600, left: 76.0, right: 75.0, extra: 1}]
expect: {r51-asep-2011: {verdict: compliant, results: {asep: pass}}}
---
name: An extra run plays no part in the gear's ratio
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 4000, left: 74.0, right: 73.0, extra: 1}]
expect: {r51-asep-2011: {verdict: compliant, results: {L_ref: 72.8}}}
---
name: Nor does it give a slope where the points give none
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 2500, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2500, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2500, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 2500, left: 76.0, right: 75.0},
      {gear: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 3000, left: 74.0, right: 73.0, extra: 1}]
expect: {r51-asep-2011: {verdict: incomplete, results: {asep_slopes: null}, says: ['gives no slope']}}
---
name: One point away from the anchor is enough for a slope
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2500, left: 72.0, right: 71.0},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2500, left: 72.0, right: 71.0},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 2500, left: 72.0, right: 71.0}]
expect: {r51-asep-2011: {verdict: compliant, results: {asep_slopes: {3: 4}}}}
---
name: One point is enough to tell a gear's speed limit
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8}]
expect: {r51-asep-2011: {verdict: incomplete, values: {'v_BB_ASEP (gear 3)': 80}}}
---
name: A gear that reaches the ceiling at exactly 70 km/h ends there
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {rated_speed_rpm: 5840}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 40.0, n_bb: 2400.0, left: 71.9, right: 70.9},
      {gear: 2, point: 2, v_aa: 34.0, v_bb: 50.0, n_bb: 3000.0, left: 74.3, right: 73.3},
      {gear: 2, point: 3, v_aa: 47.0, v_bb: 60.0, n_bb: 3600.0, left: 76.8, right: 75.8},
      {gear: 2, point: 4, v_aa: 58.0, v_bb: 69.0, n_bb: 4140.0, left: 79.0, right: 78.0}]
expect:
  r51-03: {results: {n_BB_ASEP: 4200}, values: {'v_BB_ASEP (gear 2)': 70}}
  r51-03-s2: {results: {n_BB_ASEP: 4200}, values: {'v_BB_ASEP (gear 2)': 70}}
---
name: A gear just short of it goes on to 80 km/h
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 40.0, n_bb: 2464.0, left: 71.9, right: 70.9},
      {gear: 2, point: 2, v_aa: 34.0, v_bb: 50.0, n_bb: 3080.0, left: 74.3, right: 73.3},
      {gear: 2, point: 3, v_aa: 47.0, v_bb: 60.0, n_bb: 3696.0, left: 76.8, right: 75.8},
      {gear: 2, point: 4, v_aa: 58.0, v_bb: 69.0, n_bb: 4250.4, left: 79.0, right: 78.0}]
expect:
  r51-03: {values: {'v_BB_ASEP (gear 2)': 80}}
  r51-03-s2: {values: {'v_BB_ASEP (gear 2)': 80}}
---
name: A gearbox that is not locked may not end above 80 km/h
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2900, left: 72.6, right: 71.6, v_pp: 62.0},
      {point: 4, v_aa: 72.0, v_bb: 80.1, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0}]
expect: {r51-03-s2: {verdict: incomplete, results: {asep: incomplete}}}
