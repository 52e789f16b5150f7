# Gear 4: kP = 1 - 1.36 / 1.61 = 0.16, and L_urban = 71.5 - 0.16 * 4.5 = 70.8.
# Gear 3: kP = 1 - 1.36 / 2.27 = 0.40, and L_urban = 76.0 - 0.40 * 8.0 = 72.8.
name: The higher cap admits the louder gear
dossier: dossiers/coupe.yaml
expect:
  r51-03-s8: {verdict: compliant, results: {gears: [4], L_urban: 70.8, limit: 71}}
  cap-2.5: {verdict: non_compliant, results: {gears: [3], L_urban: 72.8, limit: 71}}
