name: A dossier with everything is complete
dossier: ../../../dossiers/complete-car.yaml
complete: true
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s3: {verdict: compliant}
  r51-03-s6: {verdict: compliant}
---
name: A pass-by test alone is not
dossier: ../../../dossiers/car.yaml
complete: true
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s8: {verdict: incomplete}
---
name: A failure outweighs what is lacking
dossier: ../../../dossiers/car.yaml
complete: true
with: {phase: 3}
expect:
  r51-asep-2011: {verdict: non_compliant}
  r51-03-s8: {verdict: non_compliant}
---
name: The stationary test is needed
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {stationary: null}
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s6: {verdict: incomplete}
---
name: The pass-by test is needed
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {pass_by: null}
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s6: {verdict: incomplete}
---
name: An electric car needs neither a stationary test nor a declaration on ASEP
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {vehicle: {propulsion: electric}, stationary: null, declarations: null}
expect: {r51-03-s6: {verdict: compliant}}
---
name: The declaration on ASEP is needed
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {declarations: {asep_compliance: null}}
expect:
  r51-asep-2011: {verdict: incomplete, says: [asep_compliance]}
  r51-03-s6: {verdict: incomplete, says: [asep_compliance]}
---
name: An unsigned declaration is not enough
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {declarations: {asep_compliance: false}}
expect:
  r51-asep-2011: {verdict: incomplete}
  r51-03-s6: {verdict: incomplete}
---
name: From Supplement 7 the tyre reference is needed
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {tyre_reference: null}
expect:
  r51-03-s6: {verdict: compliant}
  r51-03-s7: {verdict: incomplete}
---
name: A complete dossier states conditions.air_temperature_c
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {conditions: {air_temperature_c: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [air_temperature_c]}}
---
name: A complete dossier states conditions.wind_speed_ms
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {conditions: {wind_speed_ms: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [wind_speed_ms]}}
---
name: A complete dossier states conditions.background_db
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {conditions: {background_db: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [background_db]}}
---
name: A complete dossier states conditions.calibration_drift_db
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {conditions: {calibration_drift_db: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [calibration_drift_db]}}
---
name: A complete dossier states conditions.humidity_percent
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {conditions: {humidity_percent: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [humidity_percent]}}
---
name: A complete dossier states instruments.meter_class
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {instruments: {meter_class: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [meter_class]}}
---
name: A complete dossier states instruments.calibrator_certified_on
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {instruments: {calibrator_certified_on: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [calibrator_certified_on]}}
---
name: A complete dossier states instruments.speed_accuracy_kmh
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {instruments: {speed_accuracy_kmh: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [speed_accuracy_kmh]}}
---
name: A complete dossier states site.microphone_distance_m
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {site: {microphone_distance_m: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [microphone_distance_m]}}
---
name: A complete dossier states site.clear_radius_m
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {site: {clear_radius_m: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [clear_radius_m]}}
---
name: A complete dossier states preparation.tread_depth_percent
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {preparation: {tread_depth_percent: null}}
expect: {r51-asep-2011: {verdict: incomplete, says: [tread_depth_percent]}, r51-03-s6: {says: [tread_depth_mm]}}
---
name: A complete dossier states preparation.warmed_up
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {preparation: {warmed_up: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [warmed_up]}}
---
name: A complete dossier states silencer.conditioned
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {silencer: {conditioned: null}}
expect: {r51-03-s6: {verdict: incomplete, says: [conditioned]}}
---
name: The age of a certificate needs the day of the test
dossier: ../../../dossiers/complete-car.yaml
complete: true
with: {test_date: null}
expect: {r51-03-s6: {verdict: incomplete, says: [test_date]}}
