name: The correction needs a constant-speed run's speed at PP'
dossier: ../../../dossiers/complete-car.yaml
with:
  pass_by:
    runs: [
      &a {test: wot, gear: 3, v_aa: 45.0, v_pp: 50.0, v_bb: 56.5, n_bb: 2500, left: 72.0, right: 71.0}, *a, *a, *a,
      &b {test: crs, gear: 3, left: 66.0, right: 65.0, v_aa: 50.0}, *b, *b, *b]
expect:
  r51-03-s6: {verdict: compliant}
  r51-03-s7: {verdict: incomplete, says: [v_pp]}
