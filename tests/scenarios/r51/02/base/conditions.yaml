# The site, the instruments and the weather bind Method A and compressed air as they do Method B.
name: A site, a meter and a way of driving that the dossier denies spoil Method A
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {microphone_distance_m: 15, dry_and_clean: false}
  instruments: {meter_class: 3}
  preparation: {driven_as_prescribed: false}
expect:
  r51-02: {verdict: invalid_test, says: [microphone_distance_m, meter_class, driven_as_prescribed]}
---
name: site.microphone_distance_m of 7.45 is admitted
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {microphone_distance_m: 7.45}
expect:
  r51-02: {verdict: compliant}
---
name: site.microphone_distance_m of 7.56 is not
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {microphone_distance_m: 7.56}
expect:
  r51-02: {verdict: invalid_test}
---
name: site.microphone_height_m of 1.18 is admitted
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {microphone_height_m: 1.18}
expect:
  r51-02: {verdict: compliant}
---
name: site.microphone_height_m of 1.23 is not
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {microphone_height_m: 1.23}
expect:
  r51-02: {verdict: invalid_test}
---
name: site.line_distance_m of 10 is admitted
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {line_distance_m: 10}
expect:
  r51-02: {verdict: compliant}
---
name: site.line_distance_m of 11 is not
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {line_distance_m: 11}
expect:
  r51-02: {verdict: invalid_test}
---
name: instruments.meter_class of 1 is admitted
dossier: ../../../dossiers/method-a-car.yaml
with:
  instruments: {meter_class: 1}
expect:
  r51-02: {verdict: compliant}
---
name: instruments.meter_class of 2 is not
dossier: ../../../dossiers/method-a-car.yaml
with:
  instruments: {meter_class: 2}
expect:
  r51-02: {verdict: invalid_test}
---
name: instruments.calibrator_class of 1 is admitted
dossier: ../../../dossiers/method-a-car.yaml
with:
  instruments: {calibrator_class: 1}
expect:
  r51-02: {verdict: compliant}
---
name: instruments.calibrator_class of 2 is not
dossier: ../../../dossiers/method-a-car.yaml
with:
  instruments: {calibrator_class: 2}
expect:
  r51-02: {verdict: invalid_test}
---
name: instruments.engine_speed_accuracy_percent of 2 is admitted
dossier: ../../../dossiers/method-a-car.yaml
with:
  instruments: {engine_speed_accuracy_percent: 2}
expect:
  r51-02: {verdict: compliant}
---
name: instruments.engine_speed_accuracy_percent of 2.1 is not
dossier: ../../../dossiers/method-a-car.yaml
with:
  instruments: {engine_speed_accuracy_percent: 2.1}
expect:
  r51-02: {verdict: invalid_test}
---
name: instruments.speed_accuracy_kmh of 0.5 is admitted
dossier: ../../../dossiers/method-a-car.yaml
with:
  instruments: {speed_accuracy_kmh: 0.5}
expect:
  r51-02: {verdict: compliant}
---
name: instruments.speed_accuracy_kmh of 0.6 is not
dossier: ../../../dossiers/method-a-car.yaml
with:
  instruments: {speed_accuracy_kmh: 0.6}
expect:
  r51-02: {verdict: invalid_test}
---
name: site.free_field_deviation_db of 1 is admitted
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {free_field_deviation_db: 1}
expect:
  r51-02: {verdict: compliant}
---
name: site.free_field_deviation_db of 1.1 is not
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {free_field_deviation_db: 1.1}
expect:
  r51-02: {verdict: invalid_test}
---
name: site.clear_radius_m of 50 is admitted
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {clear_radius_m: 50}
expect:
  r51-02: {verdict: compliant}
---
name: site.clear_radius_m of 49.9 is not
dossier: ../../../dossiers/method-a-car.yaml
with:
  site: {clear_radius_m: 49.9}
expect:
  r51-02: {verdict: invalid_test}
---
name: instruments.meter_class of 1 is admitted for compressed air
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  instruments: {meter_class: 1}
expect:
  r51-02: {verdict: compliant}
---
name: instruments.meter_class of 2 is not for compressed air
dossier: ../../../dossiers/air-truck.yaml
with:
  instruments: {meter_class: 2}
expect:
  r51-02: {verdict: invalid_test}
---
name: conditions.air_temperature_c of 40 is admitted for compressed air
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  conditions: {air_temperature_c: 40}
expect:
  r51-02: {verdict: compliant}
---
name: conditions.air_temperature_c of 40.1 is not for compressed air
dossier: ../../../dossiers/air-truck.yaml
with:
  conditions: {air_temperature_c: 40.1}
expect:
  r51-02: {verdict: invalid_test}
---
name: conditions.air_temperature_c of 5 is admitted for compressed air
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  conditions: {air_temperature_c: 5}
expect:
  r51-02: {verdict: compliant}
---
name: conditions.air_temperature_c of 4.9 is not for compressed air
dossier: ../../../dossiers/air-truck.yaml
with:
  conditions: {air_temperature_c: 4.9}
expect:
  r51-02: {verdict: invalid_test}
---
name: conditions.wind_speed_ms of 5 is admitted for compressed air
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  conditions: {wind_speed_ms: 5}
expect:
  r51-02: {verdict: compliant}
---
name: conditions.wind_speed_ms of 5.1 is not for compressed air
dossier: ../../../dossiers/air-truck.yaml
with:
  conditions: {wind_speed_ms: 5.1}
expect:
  r51-02: {verdict: invalid_test}
---
name: conditions.calibration_drift_db of -0.5 is admitted for compressed air
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  conditions: {calibration_drift_db: -0.5}
expect:
  r51-02: {verdict: compliant}
---
name: conditions.calibration_drift_db of 0.6 is not for compressed air
dossier: ../../../dossiers/air-truck.yaml
with:
  conditions: {calibration_drift_db: 0.6}
expect:
  r51-02: {verdict: invalid_test}
---
name: site.clear_radius_m of 50 is admitted for compressed air
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  site: {clear_radius_m: 50}
expect:
  r51-02: {verdict: compliant}
---
name: site.clear_radius_m of 49.9 is not for compressed air
dossier: ../../../dossiers/air-truck.yaml
with:
  site: {clear_radius_m: 49.9}
expect:
  r51-02: {verdict: invalid_test}
---
name: instruments.temperature_accuracy_c of 1 on 1 June 2005
dossier: ../../../dossiers/method-a-car.yaml
with:
  test_date: 2005-06-01
  instruments: {temperature_accuracy_c: 1}
expect:
  r51-02: {verdict: compliant}
---
name: instruments.temperature_accuracy_c of 1.1 on 1 June 2005
dossier: ../../../dossiers/method-a-car.yaml
with:
  test_date: 2005-06-01
  instruments: {temperature_accuracy_c: 1.1}
expect:
  r51-02: {verdict: invalid_test}
---
name: instruments.wind_accuracy_ms of 1 on 1 June 2005
dossier: ../../../dossiers/method-a-car.yaml
with:
  test_date: 2005-06-01
  instruments: {wind_accuracy_ms: 1}
expect:
  r51-02: {verdict: compliant}
---
name: instruments.wind_accuracy_ms of 1.1 on 1 June 2005
dossier: ../../../dossiers/method-a-car.yaml
with:
  test_date: 2005-06-01
  instruments: {wind_accuracy_ms: 1.1}
expect:
  r51-02: {verdict: invalid_test}
---
name: instruments.calibrator_certified_on of 2004-06-01 on 1 June 2005
dossier: ../../../dossiers/method-a-car.yaml
with:
  test_date: 2005-06-01
  instruments: {calibrator_certified_on: 2004-06-01}
expect:
  r51-02: {verdict: compliant}
---
name: instruments.calibrator_certified_on of 2004-05-31 on 1 June 2005
dossier: ../../../dossiers/method-a-car.yaml
with:
  test_date: 2005-06-01
  instruments: {calibrator_certified_on: 2004-05-31}
expect:
  r51-02: {verdict: invalid_test}
---
name: instruments.system_certified_on of 2003-06-01 on 1 June 2005
dossier: ../../../dossiers/method-a-car.yaml
with:
  test_date: 2005-06-01
  instruments: {system_certified_on: 2003-06-01}
expect:
  r51-02: {verdict: compliant}
---
name: instruments.system_certified_on of 2003-05-31 on 1 June 2005
dossier: ../../../dossiers/method-a-car.yaml
with:
  test_date: 2005-06-01
  instruments: {system_certified_on: 2003-05-31}
expect:
  r51-02: {verdict: invalid_test}
---
name: A calibrator of class 2 spoils the test of compressed air
dossier: ../../../dossiers/air-truck.yaml
with:
  instruments: {calibrator_class: 2}
expect:
  r51-02: {verdict: invalid_test}
