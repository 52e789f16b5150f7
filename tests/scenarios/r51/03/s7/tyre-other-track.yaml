# The expected values come from a separate calculation.
---
name: The other track's tyres take the place of this one's
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 20}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, other_track: {speed_kmh: 50, left: {level_db: 68, slope: 35}, right: {level_db: 64, slope: 30}}}
expect:
  r51-03-s7:
    verdict: non_compliant
    values: {
      'L_corrected (run 1, left)': 73.2784, 'L_corrected (run 5, left)': 69.1884, 'L_corrected (run 5, right)': 65.6572}
  r51-03-s8:
    verdict: non_compliant
    values: {
      'L_corrected (run 1, left)': 73.2784, 'L_corrected (run 5, left)': 69.1884, 'L_corrected (run 5, right)': 65.6572}
---
name: Its line may be given for 40 km/h
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, other_track: {speed_kmh: 40, left: {level_db: 60, slope: 35}, right: {level_db: 64, slope: 30}}}
expect:
  r51-03-s7:
    verdict: compliant
    values: {
      'L_corrected (run 1, left)': 71.9334, 'L_corrected (run 5, left)': 65.7314, 'L_corrected (run 5, right)': 67.5173}
  r51-03-s8:
    verdict: compliant
    values: {
      'L_corrected (run 1, left)': 71.9334, 'L_corrected (run 5, left)': 65.7314, 'L_corrected (run 5, right)': 67.5173}
---
name: Or for 60
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, other_track: {speed_kmh: 60, left: {level_db: 65, slope: 35}, right: {level_db: 64, slope: 30}}}
expect:
  r51-03-s7:
    verdict: compliant
    values: {
      'L_corrected (run 1, left)': 71.7517, 'L_corrected (run 5, left)': 65.091, 'L_corrected (run 5, right)': 63.4114}
  r51-03-s8:
    verdict: compliant
    values: {
      'L_corrected (run 1, left)': 71.7517, 'L_corrected (run 5, left)': 65.091, 'L_corrected (run 5, right)': 63.4114}
---
name: Tyres louder than the reading leave a hundredth of it
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 10}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 73, slope: 32}, right: {level_db: 63, slope: 32}, other_track: {speed_kmh: 50, left: {level_db: 65, slope: 35}, right: {level_db: 64, slope: 30}}}
expect:
  r51-03-s7:
    values: {
      'L_corrected (run 1, left)': 66.1284, 'L_corrected (run 5, left)': 65.0543, 'L_corrected (run 5, right)': 65.1212}
  r51-03-s8:
    values: {
      'L_corrected (run 1, left)': 66.1284, 'L_corrected (run 5, left)': 65.0543, 'L_corrected (run 5, right)': 65.1212}
---
name: So do tyres just as loud
dossier: ../../../dossiers/car.yaml
with:
  conditions: {air_temperature_c: 20}
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 66, slope: 32}, right: {level_db: 63, slope: 32}, other_track: {speed_kmh: 50, left: {level_db: 65, slope: 35}, right: {level_db: 64, slope: 30}}}
expect:
  r51-03-s7:
    values: {
      'L_corrected (run 1, left)': 71.738, 'L_corrected (run 5, left)': 65.0543, 'L_corrected (run 5, right)': 65.6572}
  r51-03-s8:
    values: {
      'L_corrected (run 1, left)': 71.738, 'L_corrected (run 5, left)': 65.0543, 'L_corrected (run 5, right)': 65.6572}
---
name: It may not be given for 39.9 km/h
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, other_track: {speed_kmh: 39.9, left: {level_db: 65, slope: 35}, right: {level_db: 64, slope: 30}}}
expect:
  r51-03-s7: {verdict: incomplete, says: ['other_track.speed_kmh is 39.9']}
---
name: It may not be given for 60.1 km/h
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, other_track: {speed_kmh: 60.1, left: {level_db: 65, slope: 35}, right: {level_db: 64, slope: 30}}}
expect:
  r51-03-s7: {verdict: incomplete, says: ['other_track.speed_kmh is 60.1']}
---
name: It needs both sides
dossier: ../../../dossiers/car.yaml
with:
  tyre_reference: {class: C1, speed_kmh: 50, left: {level_db: 63, slope: 32}, right: {level_db: 63, slope: 32}, other_track: {speed_kmh: 50, left: {level_db: 60, slope: 30}}}
expect:
  r51-03-s7: {verdict: incomplete, says: ['other_track.right.slope is needed']}
