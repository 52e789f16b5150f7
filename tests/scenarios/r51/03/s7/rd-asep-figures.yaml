name: A run above the engine speed is told the bound
dossier: ../../../dossiers/car.yaml
with:
  rd_asep:
    runs: [
      {v_aa: 45.0, v_bb: 56.5, n_bb: 4801, acceleration_ms2: 1.8, left: 74.0, expected_db: 74.0}]
expect: {r51-03-s7: {says: ['4801 rpm is above 4800']}}
