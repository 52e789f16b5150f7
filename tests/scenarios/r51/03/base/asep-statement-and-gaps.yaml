name: Runs do not replace a statement that is denied
dossier: ../../../dossiers/asep-car.yaml
with:
  declarations: {asep_compliance: false}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03: {verdict: incomplete, results: {asep: pass}, findings: {asep-statement: missing}}
  eu-540-2014: {verdict: incomplete, findings: {asep-statement: missing}}
---
name: Nor does a narrow spread
dossier: ../../../dossiers/car.yaml
with:
  declarations: {asep_compliance: false}
  asep:
    engine_speed_spread_rpm: 800
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03: {verdict: incomplete, results: {asep: deemed}}
  eu-540-2014: {verdict: incomplete}
---
name: A vehicle outside ASEP needs no statement
dossier: ../../../dossiers/electric-car.yaml
with:
  declarations: {asep_compliance: false}
expect: {r51-03: {findings: {asep-statement: none}, results: {asep: not_applicable}}}
---
name: Runs from second gear up to gear i, with the reference sound, are a whole test
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect:
  r51-03: {verdict: compliant, results: {asep: pass}, findings: {asep-gaps: none}}
  r51-03-s9: {verdict: compliant, results: {asep: pass}}
---
name: Without second gear they pass in part
dossier: ../../../dossiers/asep-car.yaml
expect:
  r51-asep-2011: {results: {asep: pass}}
  eu-540-2014: {results: {asep: pass}}
  r51-03: {verdict: compliant, results: {asep: partial}, says: ['needs runs in gear 2.']}
---
name: An approval needs the gear that is left out
dossier: ../../../dossiers/asep-car.yaml
complete: true
expect: {r51-03-s9: {verdict: incomplete, findings: {asep-gaps: missing}}}
---
name: Without the reference sound they pass in part
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {forward_gears: 6}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect: {r51-03-s5: {verdict: compliant, results: {asep: partial, L_ref: null}, says: ['needs the reference sound.']}}
---
name: Each mode has to be whole
dossier: ../../../dossiers/asep-car.yaml
with:
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4, mode: sport},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8, mode: sport},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2, mode: sport},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6, mode: sport}]
expect:
  r51-03-s9: {results: {asep: partial}, says: ['needs runs in sport, gear 3.', 'reference sound of mode sport.']}
---
name: In production a partial test does not replace an assessment that is denied
dossier: ../../../dossiers/asep-car.yaml
with:
  production: {asep_assessed: false}
expect: {r51-03-s9: {verdict: non_compliant, results: {asep: partial}}}
---
name: A whole test does
dossier: ../../../dossiers/asep-car.yaml
with:
  production: {asep_assessed: false}
  asep:
    runs: [
      {gear: 2, point: 1, v_aa: 20.0, v_bb: 45.0, n_bb: 3100, left: 74.4, right: 73.4},
      {gear: 2, point: 2, v_aa: 30.0, v_bb: 50.0, n_bb: 3450, left: 75.8, right: 74.8},
      {gear: 2, point: 3, v_aa: 38.0, v_bb: 55.0, n_bb: 3800, left: 77.2, right: 76.2},
      {gear: 2, point: 4, v_aa: 45.0, v_bb: 60.0, n_bb: 4150, left: 78.6, right: 77.6},
      {gear: 3, point: 1, v_aa: 20.0, v_bb: 38.0, n_bb: 1700, left: 68.8, right: 67.8},
      {gear: 3, point: 2, v_aa: 35.0, v_bb: 48.0, n_bb: 2100, left: 70.4, right: 69.4},
      {gear: 3, point: 3, v_aa: 49.0, v_bb: 60.0, n_bb: 2700, left: 72.8, right: 71.8},
      {gear: 3, point: 4, v_aa: 61.0, v_bb: 70.0, n_bb: 3100, left: 74.4, right: 73.4}]
expect: {r51-03-s9: {verdict: compliant, results: {asep: pass}}}
