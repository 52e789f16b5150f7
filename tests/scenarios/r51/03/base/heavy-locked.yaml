# The truck's target is 1700 to 1780 rpm at 30 to 40 km/h, its rated speed 2000 rpm, and its limit 79.
---
name: (a) One gear meets both targets
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      {gear: 6, v_bb: 44.0, n_bb: 1740}]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [5], L_final: 76}, says: ["Case (a)"]}
---
name: (b) Of two, the nearer to 35 km/h is used
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 31.9, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 6, v_bb: 38.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [6], L_final: 78}, says: ["Case (b)"]}
---
name: (c) Two that are equally near are both used
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 32.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 6, v_bb: 38.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [5, 6], L_final: 77}, says: ["Case (c)"]}
---
name: (d) Two gears may end at 25 and 45 km/h
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 25.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 6, v_bb: 45.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [5, 6], L_final: 77}, says: ["Case (d): two gears"]}
  r51-03: {verdict: compliant, findings: {heavy-gear-warning: none}}
---
name: (d) Gear x may not end at 24.9 km/h
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 24.9, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 6, v_bb: 45.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["meets the target engine speed at 24.3 to 25.5 km/h"], does_not_say: ["before Supplement 6"]}
  r51-03: {verdict: incomplete, says: ["(24.9 km/h, 1740 rpm) is left out"]}
---
name: (d) Gear y may not end at 45.1 km/h
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 25.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 6, v_bb: 45.1, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
  r51-03-s5: {verdict: incomplete, says: ["(45.1 km/h, 1740 rpm) is left out"]}
---
name: (d) One gear cannot be both x and y
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 5, v_bb: 42.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: (d) Gear x is used alone if gear y cannot reach the engine speed
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      {gear: 6, v_bb: 44.0, n_bb: 1600}]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [5], L_final: 76}, says: ["only the lower"]}
---
name: (d) Gear y is used alone if gear x passes the engine speed
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 26.0, n_bb: 1950},
      &b {gear: 6, v_bb: 42.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [6], L_final: 78}, says: ["only the higher"]}
---
name: (d) Gear x is not used alone until the gear above is driven
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 4, v_bb: 20.0, n_bb: 1740},
      &b {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {gears: null, L_final: null}, says: ["once gear 6 is shown", "Drive gear 6"]}
---
name: (d) Gear y is not used alone until the gear below is driven
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 2, v_bb: 42.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      {gear: 3, v_bb: 55.0, n_bb: 1740}]
expect:
  r51-03-s9: {verdict: incomplete, results: {gears: null, L_final: null}, says: ["once gear 1 is shown", "Drive gear 1"]}
---
name: (d) The top gear has none above it
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 8, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [8], L_final: 76}}
---
name: (d) The gear below the top has
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 7, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, says: ["once gear 8 is shown"]}
---
name: (d) So may any gear, if their number is not stated
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {forward_gears: null}
  pass_by:
    runs: [
      &a {gear: 8, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete}
---
name: (d) The first gear has none below it
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 1, v_bb: 42.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [1], L_final: 76}}
---
name: (d) A neighbour with no steady acceleration is not driven
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    unstable_gears: [5]
    runs: [
      &a {gear: 6, v_bb: 42.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [6], L_final: 76}}
---
name: (d) A neighbour that ends at 60 km/h shows the case
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      {gear: 6, v_bb: 60.0, n_bb: 1740}]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: (d) One at 60.1 km/h does not
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      {gear: 6, v_bb: 60.1, n_bb: 1740}]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: (d) A neighbour that ends at 15 km/h shows the case
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 15.0, n_bb: 1740},
      &b {gear: 6, v_bb: 42.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: (d) One at 14.9 km/h does not
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 14.9, n_bb: 1740},
      &b {gear: 6, v_bb: 42.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}}
---
name: (d) A neighbour that would reach 1700 rpm at 45 km/h has to be driven there
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      {gear: 6, v_bb: 36.0, n_bb: 1360}]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["at 45 to 47.1 km/h"]}
---
name: (d) One that would need 45.1 km/h has not
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      {gear: 6, v_bb: 36.1, n_bb: 1360}]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: (d) A neighbour that would turn at 1780 rpm at 25 km/h has to be driven there
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 12.5, n_bb: 890},
      &b {gear: 6, v_bb: 42.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["at 23.9 to 25 km/h"]}
---
name: (d) One that would do so at 24.9 km/h has not
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 24.9, n_bb: 1780},
      &b {gear: 6, v_bb: 42.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: (d) Runs that name no gear show nothing
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    gear_control: null
    runs: [
      &a {v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["so each needs its gear"]}
---
name: (f) The gear nearest below the engine speed at the target speed is used
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 4, v_bb: 26.0, n_bb: 1950},
      &b {gear: 5, v_bb: 39.0, n_bb: 1400, left: 78.0, right: 77.0}, *b, *b, *b,
      &c {gear: 6, v_bb: 39.0, n_bb: 1100, left: 76.0, right: 75.0}, *c, *c, *c]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [5], L_final: 78}, says: ["Case (f)"]}
---
name: (f) A gear above the engine speed is not, however near
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {rated_speed_rpm: 2000}
  pass_by:
    runs: [
      &a {gear: 1, v_bb: 30.0, n_bb: 2250, left: 80.0, right: 79.0}, *a, *a, *a,
      &b {gear: 2, v_bb: 39.0, n_bb: 1400, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [2], L_final: 76}}
---
name: (f) The gear below has to be driven
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 39.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a,
      {gear: 6, v_bb: 39.0, n_bb: 1100}]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["once gear 4 is shown"]}
---
name: (f) A gear that would itself meet the engine speed is driven there
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 4, v_bb: 26.0, n_bb: 1950},
      &b {gear: 5, v_bb: 33.0, n_bb: 1500, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["at 37.4 to 39.2 km/h"]}
---
name: (f) The gear has to end at the target speed
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 4, v_bb: 26.0, n_bb: 1950},
      &b {gear: 5, v_bb: 40.1, n_bb: 1400, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["needs a gear that ends at 30 to 40 km/h and 1700 to 1780 rpm", "(40.1 km/h, 1400 rpm) is outside 1700 to 1780 rpm"]}
---
name: (f) A single ratio has no neighbour
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: single_ratio, forward_gears: null}
  pass_by:
    runs: [
      &a {v_bb: 39.0, n_bb: 1400, left: 76.0, right: 75.0}, *a, *a, *a]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
---
name: There is no test on speed alone
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    target_speed_only: true
    runs: [
      &a {gear: 5, v_bb: 32.0, n_bb: 1300, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 5, v_bb: 38.0, n_bb: 1540, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["target_speed_only is disregarded"]}
---
name: An automatic whose runs name gears is taken to be locked
dossier: ../../../dossiers/truck.yaml
with:
  vehicle: {gearbox: automatic}
  pass_by:
    gear_control: null
    runs: [
      &a {gear: 5, v_bb: 28.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 6, v_bb: 42.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 77}, says: ["Case (d)"]}
---
name: A gear may reach the rated engine speed
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 35.0, n_pp: 2000, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 6, v_bb: 39.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [5], L_final: 76}}
---
name: A gear that passes it is disregarded
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      &a {gear: 5, v_bb: 35.0, n_pp: 2001, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 6, v_bb: 39.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [6], L_final: 78}, says: ["passes its rated 2000 rpm"]}
---
name: A gear with no steady acceleration is disregarded
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    unstable_gears: [5]
    runs: [
      &a {gear: 5, v_bb: 35.0, n_bb: 1740, left: 76.0, right: 75.0}, *a, *a, *a,
      &b {gear: 6, v_bb: 39.0, n_bb: 1740, left: 78.0, right: 77.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {gears: [6], L_final: 78}}
---
name: A gear that would end nearer to 35 km/h at the target engine speed is driven there
# 34.6 * 1740 / 1880 = 32.02
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 34.6, n_bb: 1880},
      &b {gear: 6, v_bb: 38.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: incomplete, results: {L_final: null}, says: ["at 31.3 to 32.8 km/h"]}
---
name: One that would end equally near is not
dossier: ../../../dossiers/truck.yaml
with:
  pass_by:
    runs: [
      {gear: 5, v_bb: 16.0, n_bb: 870},
      &b {gear: 6, v_bb: 38.0, n_bb: 1740, left: 76.0, right: 75.0}, *b, *b, *b]
expect:
  r51-03-s9: {verdict: compliant, results: {L_final: 76}}
