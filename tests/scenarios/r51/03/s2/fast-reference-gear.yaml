# Gear 4 gives 2.2 m/s2.
---
name: A gear 5 of 1.90 m/s2 is the reference gear
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 8}
  pass_by:
    runs: [
      {test: wot, gear: 4, v_aa: 44.0, v_pp: 50.0, v_bb: 58.0, n_bb: 3000},
      {test: wot, gear: 5, v_aa: 44.9, v_pp: 50.0, v_bb: 57.0, n_bb: 2500}]
expect: {r51-03-s2: {values: {reference_gear: 5}}}
---
name: A gear 5 of 1.91 m/s2 gives way too
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 8}
  pass_by:
    runs: [
      {test: wot, gear: 4, v_aa: 44.0, v_pp: 50.0, v_bb: 58.0, n_bb: 3000},
      {test: wot, gear: 5, v_aa: 45.0, v_pp: 50.0, v_bb: 57.1, n_bb: 2500}]
expect: {r51-03-s2: {values: {reference_gear: 6}}}
---
name: A gear 4 that the test in motion passed over gives way at 1.91 m/s2 in its ASEP runs
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 8}
  pass_by:
    runs: [
      {test: wot, gear: 5, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500}]
  asep:
    runs: [
      {gear: 4, point: 3, v_aa: 45.0, v_bb: 57.1, n_bb: 3000, left: 74.0, right: 73.0}]
expect: {r51-03-s2: {values: {reference_gear: 5}}}
---
name: At 1.90 m/s2 it stays
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 8}
  pass_by:
    runs: [
      {test: wot, gear: 5, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500}]
  asep:
    runs: [
      {gear: 4, point: 3, v_aa: 44.9, v_bb: 57.0, n_bb: 3000, left: 74.0, right: 73.0}]
expect: {r51-03-s2: {values: {reference_gear: 4}}}
---
name: A gear 4 that was tried goes by the test in motion
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 8}
  pass_by:
    runs: [
      {test: wot, gear: 4, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500}]
  asep:
    runs: [
      {gear: 4, point: 3, v_aa: 45.0, v_bb: 57.1, n_bb: 3000, left: 74.0, right: 73.0}]
expect: {r51-03-s2: {values: {reference_gear: 4}}}
---
name: A gear 4 above the gears tried stays
dossier: ../../../dossiers/asep-car.yaml
with:
  vehicle: {gearbox: automatic, forward_gears: 8}
  pass_by:
    runs: [
      {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500}]
  asep:
    runs: [
      {gear: 4, point: 3, v_aa: 45.0, v_bb: 57.1, n_bb: 3000, left: 74.0, right: 73.0}]
expect: {r51-03-s2: {values: {reference_gear: 4}}}
