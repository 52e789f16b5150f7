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
