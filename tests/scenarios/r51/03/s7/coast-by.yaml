# The expected values come from a separate calculation.
---
name: Six runs from 40 to 60 km/h give each side its line, which corrects the test
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 62.4, right: 62.0}, slp_ref: {left: 32.8, right: 33.8}}
    values: {
      'L_TR_i (run 1, left)': 59.2575, 'L_corrected (run 1, left)': 71.8728, 'L_corrected (run 5, right)': 64.5071}
---
name: Class C2 has its own constant
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference:
    class: C2
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 62.7, right: 62.4}, slp_ref: {left: 32.8, right: 33.8}}
    values: {
      'L_TR_i (run 1, left)': 59.6032, 'L_corrected (run 1, left)': 71.9233, 'L_corrected (run 5, right)': 64.7007}
---
name: The dossier may name another reference speed
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference:
    class: C1
    speed_kmh: 45
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 60.9, right: 60.5}, slp_ref: {left: 32.8, right: 33.8}}
    values: {
      'L_TR_i (run 1, left)': 59.2575, 'L_corrected (run 1, left)': 71.8728, 'L_corrected (run 5, right)': 64.5015}
---
name: A run's own temperature comes before the day's
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6, air_temperature_c: 5},
      {v_pp: 44.2, left: 61.4, right: 61.1, air_temperature_c: 12},
      {v_pp: 48.1, left: 62.8, right: 62.2, air_temperature_c: 18},
      {v_pp: 52.0, left: 63.7, right: 63.5, air_temperature_c: 25},
      {v_pp: 55.8, left: 64.9, right: 64.4, air_temperature_c: 33},
      {v_pp: 60.0, left: 65.8, right: 65.6, air_temperature_c: 40}]
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 63.2, right: 62.8}, slp_ref: {left: 46.6, right: 47.7}}
    values: {
      'L_TR_i (run 1, left)': 58.5406, 'L_corrected (run 1, left)': 71.8324, 'L_corrected (run 5, right)': 64.4002}
---
name: Readings and speeds are taken at 0.1
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10, background_db: null}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 39.95, left: 60.14, right: 59.6},
      {v_pp: 44.24, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.04, left: 65.8, right: 65.6}]
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 62.4, right: 62.0}, slp_ref: {left: 32.8, right: 33.8}}
    values: {
      'L_TR_i (run 1, left)': 59.2575, 'L_corrected (run 1, left)': 71.8728, 'L_corrected (run 5, right)': 64.5071}
---
name: Air below 0 degrees counts as 0, if the manufacturer asked for the cold
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10, cold_test_requested: true}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6, air_temperature_c: -4},
      {v_pp: 44.2, left: 61.4, right: 61.1, air_temperature_c: -4},
      {v_pp: 48.1, left: 62.8, right: 62.2, air_temperature_c: -4},
      {v_pp: 52.0, left: 63.7, right: 63.5, air_temperature_c: -4},
      {v_pp: 55.8, left: 64.9, right: 64.4, air_temperature_c: -4},
      {v_pp: 60.0, left: 65.8, right: 65.6, air_temperature_c: -4}]
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 60.2, right: 59.9}, slp_ref: {left: 32.8, right: 33.8}}
    values: {
      'L_TR_i (run 1, left)': 57.0923, 'L_corrected (run 1, left)': 71.9238, 'L_corrected (run 5, right)': 64.7027}
---
name: A reading 10 dB above the background is corrected
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10, background_db: 49.6}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 62.2, right: 61.9}, slp_ref: {left: 35.2, right: 36.7}}
    values: {
      'L_TR_i (run 1, left)': 58.8575, 'L_corrected (run 1, left)': 71.8768, 'L_corrected (run 5, right)': 64.519}
---
name: A spoilt run plays no part
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6},
      {v_pp: 50.0, left: 75.0, right: 75.0, valid: false}]
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 62.4, right: 62.0}, slp_ref: {left: 32.8, right: 33.8}}
    values: {
      'L_TR_i (run 1, left)': 59.2575, 'L_corrected (run 1, left)': 71.8728, 'L_corrected (run 5, right)': 64.5071}
    says: ['marked as not valid']
---
name: The runs come before a stated line
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
    left: {level_db: 50, slope: 30}
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 62.4, right: 62.0}, slp_ref: {left: 32.8, right: 33.8}}
    values: {
      'L_TR_i (run 1, left)': 59.2575, 'L_corrected (run 1, left)': 71.8728, 'L_corrected (run 5, right)': 64.5071}
    says: ['its left and right are not read']
---
name: Tyres louder than the reading fall back to the line's level
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 69.1, right: 59.6},
      {v_pp: 44.2, left: 70.4, right: 61.1},
      {v_pp: 48.1, left: 71.8, right: 62.2},
      {v_pp: 52.0, left: 72.7, right: 63.5},
      {v_pp: 55.8, left: 73.9, right: 64.4},
      {v_pp: 60.0, left: 74.8, right: 65.6}]
expect:
  r51-03-s8:
    results: {L_TR_ref: {left: 71.4, right: 62.0}, slp_ref: {left: 32.8, right: 33.8}}
    values: {
      'L_TR_i (run 1, left)': 68.2575, 'L_corrected (run 1, left)': 71.4496, 'L_corrected (run 5, right)': 64.5071}
---
name: Five runs are too few
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['needs six readings on the left, and 5 count']}
---
name: A run at 39.9 km/h does not count
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 39.94, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['39.94 km/h is outside 40 to 60']}
---
name: Nor does one at 60.1
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 60.05, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['60.05 km/h is outside']}
---
name: Nor one with one side
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['it needs right']}
---
name: Nor one in hot air
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6, air_temperature_c: 40.1},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['40.1 °C, above 40']}
---
name: Nor one in cold air
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6, air_temperature_c: 4.9},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['4.9 °C, below 5']}
---
name: Nor one with no temperature
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: null}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['it needs air_temperature_c']}
---
name: A side 9.9 dB above the background does not count
dossier: ../../../dossiers/car.yaml
with:
  conditions: {background_db: 49.7}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['six readings on the right, and 5 count']}
---
name: Speeds that span 10 km/h serve
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 45.0, left: 61.5, right: 61.5},
      {v_pp: 47.0, left: 62.2, right: 62.2},
      {v_pp: 49.0, left: 62.7, right: 62.7},
      {v_pp: 51.0, left: 63.3, right: 63.3},
      {v_pp: 53.0, left: 63.9, right: 63.9},
      {v_pp: 54.95, left: 64.4, right: 64.4}]
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 62.2, right: 62.2}, slp_ref: {left: 33.1, right: 33.1}}
    values: {
      'L_TR_i (run 1, left)': 60.6575, 'L_corrected (run 1, left)': 71.8784, 'L_corrected (run 5, right)': 64.4824}
---
name: Speeds that span less do not
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 45.0, left: 61.5, right: 61.5},
      {v_pp: 47.0, left: 62.2, right: 62.2},
      {v_pp: 49.0, left: 62.7, right: 62.7},
      {v_pp: 51.0, left: 63.3, right: 63.3},
      {v_pp: 53.0, left: 63.9, right: 63.9},
      {v_pp: 54.94, left: 64.4, right: 64.4}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['span less than 10 km/h']}
---
name: A level that does not rise with the speed gives no line
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 62.0, right: 59.6},
      {v_pp: 44.2, left: 62.0, right: 61.1},
      {v_pp: 48.1, left: 62.0, right: 62.2},
      {v_pp: 52.0, left: 62.0, right: 63.5},
      {v_pp: 55.8, left: 62.0, right: 64.4},
      {v_pp: 60.0, left: 62.0, right: 65.6}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['on the left does not rise']}
---
name: The least rise does
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 62.0, right: 59.6},
      {v_pp: 44.2, left: 62.0, right: 61.1},
      {v_pp: 48.1, left: 62.0, right: 62.2},
      {v_pp: 52.0, left: 62.1, right: 63.5},
      {v_pp: 55.8, left: 62.0, right: 64.4},
      {v_pp: 60.0, left: 62.0, right: 65.6}]
expect:
  r51-03-s7:
    results: {L_TR_ref: {left: 61.2, right: 62.0}, slp_ref: {left: 0.1, right: 33.8}}
    values: {
      'L_TR_i (run 1, left)': 61.1575, 'L_corrected (run 1, left)': 71.9219, 'L_corrected (run 5, right)': 64.5071}
---
name: A coast-by needs the class of its tyres
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference:
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['tyre_reference.class is needed'], does_not_say: [level_db]}
---
name: Its reference speed lies in its range
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference:
    class: C1
    speed_kmh: 70
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7: {verdict: incomplete, says: ['speed_kmh is 70']}
---
name: Its tyres have 80 % of their tread
dossier: ../../../dossiers/car.yaml
with:
  preparation: {tread_depth_percent: 79}
  tyre_reference:
    class: C1
    runs: [
      {v_pp: 40.0, left: 60.1, right: 59.6},
      {v_pp: 44.2, left: 61.4, right: 61.1},
      {v_pp: 48.1, left: 62.8, right: 62.2},
      {v_pp: 52.0, left: 63.7, right: 63.5},
      {v_pp: 55.8, left: 64.9, right: 64.4},
      {v_pp: 60.0, left: 65.8, right: 65.6}]
expect:
  r51-03-s7: {verdict: invalid_test, says: ['The tyres of the coast-by']}
