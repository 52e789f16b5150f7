name: The engine speed may fall by 10 % after PP'
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2970, left: 72.6, right: 71.6, v_pp: 62.0, n_pp: 3300},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0}]
expect: {r51-03: {verdict: compliant, results: {asep: pass}}}
---
name: A greater fall is a change up
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2970, left: 72.6, right: 71.6, v_pp: 62.0, n_pp: 3301},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03: {verdict: incomplete, says: ['show a change up']}
---
name: It may fall by 10 % before PP'
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2970, left: 72.6, right: 71.6, v_pp: 62.0, n_aa: 3000, n_pp: 2700},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0}]
expect: {r51-03: {verdict: compliant, results: {asep: pass}}}
---
name: A greater fall there is a change up too
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2970, left: 72.6, right: 71.6, v_pp: 62.0, n_aa: 3001, n_pp: 2700},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03: {verdict: incomplete, says: ['show a change up']}
---
name: So is one from AA' to BB', where PP' is not stated
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2970, left: 72.6, right: 71.6, v_pp: 62.0, n_aa: 3301},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0}]
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03: {verdict: incomplete, says: ['show a change up']}
---
name: Two small falls are none
dossier: ../../../dossiers/asep-automatic.yaml
with:
  asep:
    runs: [
      {point: 1, v_aa: 20.0, v_bb: 44.0, n_bb: 1700, left: 67.8, right: 66.8, v_pp: 36.0},
      {point: 2, v_aa: 42.0, v_bb: 56.0, n_bb: 2300, left: 70.2, right: 69.2, v_pp: 48.5},
      {point: 3, v_aa: 58.0, v_bb: 68.0, n_bb: 2970, left: 72.6, right: 71.6, v_pp: 62.0, n_aa: 3500, n_pp: 3200},
      {point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 75.0, right: 74.0, v_pp: 75.0}]
expect: {r51-03: {verdict: compliant, results: {asep: pass}}}
---
name: A locked gear cannot change up
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 39.0, v_bb: 52.0, n_bb: 2300, left: 71.2, right: 70.2},
      {gear: 3, point: 3, v_aa: 56.0, v_bb: 66.0, n_bb: 2900, left: 73.6, right: 72.6},
      {gear: 3, point: 4, v_aa: 72.0, v_bb: 80.0, n_bb: 3500, left: 76.0, right: 75.0, n_aa: 4000}]
expect: {r51-03: {does_not_say: ['change up']}}
