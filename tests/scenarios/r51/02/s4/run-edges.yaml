# (56.5^2 - 45.0^2) / 648 = 1.801
name: Speeds at AA and BB are read to one decimal
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 44.95, v_pp: 50.0, v_bb: 56.54, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {values: {"a_wot_test (gear 3)": 1.8}}
---
# (56.4^2 - 50.0^2) / 388.8 = 1.751
name: Speeds at PP and BB are read to one decimal
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: non_locked
    runs: [
      &a {test: wot, v_pp: 49.95, v_bb: 56.44, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {values: {"a_wot_test (run 1)": 1.75}}
---
name: Each speed is rounded before the mean at BB
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.44, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.54, n_bb: 2500, left: 72.0, right: 71.0},
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect:
  r51-asep-2011: {values: {"v_BB (gear 3)": 56.4}}
---
name: A reading that rounds to 10 dB above the background counts
dossier: ../../../dossiers/car.yaml
with:
  conditions: {background_db: 55}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 46.5, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 64.95}, *b, *b, *b]
expect:
  r51-asep-2011: {values: {"L_crs (gear 3, right)": 64.5}, does_not_say: ["less than 10 dB"]}
---
name: Readings are rounded before their mean where no background is stated
dossier: ../../../dossiers/car.yaml
with:
  conditions: {background_db: null}
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 46.5, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 72.04, right: 71.0}, *a, *a,  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 46.5, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 72.14, right: 71.0},  # 1.80 m/s2
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect:
  r51-asep-2011: {values: {"L_wot (gear 3, left)": 72.0}}
---
name: Four readings that disagree are not too few
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 46.5, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,  # 1.80 m/s2
      {test: wot, gear: 3, v_aa: 46.5, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 75.0, right: 71.0},  # 1.80 m/s2
      &c {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *c, *c, *c]
expect:
  r51-asep-2011: {verdict: invalid_test, does_not_say: ["of the four readings were taken"]}
---
name: Three readings need one more
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 46.5, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: incomplete, says: ["Drive 1 more"]}
---
name: Four runs in the right mass draw no remark
dossier: ../../../dossiers/car.yaml
expect:
  r51-asep-2011: {findings: {gear-means: none, test-mass: pass}}
---
name: A speed that rounds to 51 km/h counts
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 46.5, v_pp: 51.04, v_bb: 57.7, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 51.04, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: &same {verdict: compliant}
  r51-03-s3: *same
---
name: A constant speed of 51.1 km/h does not
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 46.5, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 51.1, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: &same {says: ["is not within 1 km/h of 50 throughout"]}
  r51-03-s3: *same
---
name: A run at 40 °C counts
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 46.5, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 72.0, right: 71.0, air_temperature_c: 40}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {verdict: compliant}
---
name: A run at 40.1 °C does not
dossier: ../../../dossiers/car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 46.5, v_pp: 50.0, v_bb: 57.7, n_bb: 2500, left: 72.0, right: 71.0, air_temperature_c: 40.1}, *a, *a, *a,  # 1.80 m/s2
      &b {test: crs, gear: 3, v_pp: 50.0, left: 66.0, right: 65.0}, *b, *b, *b]
expect:
  r51-asep-2011: {says: ["40.1 °C, above 40"]}
---
name: With spot speeds too, the engine speed has to be good to 2 %
dossier: ../../../dossiers/car.yaml
with:
  instruments: {continuous_speed: false, engine_speed_accuracy_percent: 2.1}
expect:
  r51-asep-2011: {verdict: invalid_test}
