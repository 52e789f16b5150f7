name: A weaker source does not move the reference point
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {propulsion: hybrid, rated_power_kw: 70, engine_position: front, parallel_power_kw: [69.9], parallel_positions: [rear]}
expect:
  r51-03-s6: {verdict: compliant, does_not_say: ['reference point']}
---
name: Nor does an equal one further back
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {propulsion: hybrid, rated_power_kw: 70, engine_position: front, parallel_power_kw: [70], parallel_positions: [rear]}
expect:
  r51-03-s6: {verdict: compliant, does_not_say: ['reference point']}
---
name: Nor a stronger one in the same place
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {propulsion: hybrid, rated_power_kw: 70, engine_position: front, parallel_power_kw: [70.1], parallel_positions: [front]}
expect:
  r51-03-s6: {verdict: compliant, does_not_say: ['reference point']}
---
name: A stronger one elsewhere does
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {propulsion: hybrid, rated_power_kw: 70, engine_position: front, parallel_power_kw: [70.1, 1], parallel_positions: [rear, front]}
expect:
  r51-03-s6: {verdict: incomplete, says: ['gives the reference point']}
---
name: So does an equal one in front
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {propulsion: hybrid, rated_power_kw: 70, engine_position: mid, parallel_power_kw: [1, 70], parallel_positions: [mid, front]}
expect:
  r51-03-s6: {verdict: incomplete, says: ['gives the reference point']}
---
name: Or one in the middle, before a rear engine
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {propulsion: hybrid, rated_power_kw: 70, engine_position: rear, parallel_power_kw: [70], parallel_positions: [mid]}
expect:
  r51-03-s6: {verdict: incomplete, says: ['gives the reference point']}
---
name: Each further source needs its position
dossier: ../../../dossiers/car.yaml
with:
  vehicle: {parallel_positions: [rear]}
expect:
  r51-03-s6: {verdict: incomplete, says: ['one entry for each']}
