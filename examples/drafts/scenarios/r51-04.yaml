name: A car at the limit of phase 3 fails phase 4
dossier:
  approval_date: 2029-07-01
  vehicle: {category: M1, rated_power_kw: 110, mass_in_running_order_kg: 1490}
  declared: {level_db: 68}
expect:
  r51-03-s9: {verdict: compliant, results: {limit: 68}}
  r51-04: {verdict: non_compliant, results: {limit: 67}}
