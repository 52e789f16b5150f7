name: Instruments, site and preparation as prescribed leave the car compliant
dossier: ../../../dossiers/complete-car.yaml
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s3: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A meter of class 2 makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {meter_class: 2}}
expect:
  r51-02-s4: {verdict: invalid_test}
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A calibrator of class 2 makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {calibrator_class: 2}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: Another weighting makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {fast_a_weighted: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A session without calibration makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {calibrated: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A certificate from a laboratory without authority makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {authorised_laboratory: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A sampling interval of 30 ms is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {sampling_interval_ms: 30}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A sampling interval of 30.1 ms makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {sampling_interval_ms: 30.1}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: The calibrator's certificate may be 12 months old
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {calibrator_certified_on: 2020-02-15}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: The calibrator's certificate may not be a day older
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {calibrator_certified_on: 2020-02-14}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: The calibrator's certificate may date from the day of the test
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {calibrator_certified_on: 2021-02-15}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: The calibrator's certificate may not be younger than the test
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {calibrator_certified_on: 2021-02-16}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: The system's certificate may be 24 months old
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {system_certified_on: 2019-02-15}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: The system's certificate may not be a day older
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {system_certified_on: 2019-02-14}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: The system's certificate may date from the day of the test
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {system_certified_on: 2021-02-15}}
expect: {r51-asep-2011: {verdict: compliant}}
---
name: The system's certificate may not be younger than the test
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {system_certified_on: 2021-02-16}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: An engine speed error of 2 % is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {engine_speed_accuracy_percent: 2}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: An engine speed error of 2.01 % makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {engine_speed_accuracy_percent: 2.01}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: Measured continuously, a speed error of 0.5 km/h is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {speed_accuracy_kmh: 0.5}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: Measured continuously, a speed error of 0.51 km/h makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {speed_accuracy_kmh: 0.51}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: Measured at single points, a speed error of 0.2 km/h is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {speed_accuracy_kmh: 0.2, continuous_speed: false}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s6: {verdict: compliant}
---
name: Measured at single points, a speed error of 0.21 km/h makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {speed_accuracy_kmh: 0.21, continuous_speed: false}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A speed error above 0.5 km/h is too much however the speed is measured
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {speed_accuracy_kmh: 0.51, continuous_speed: null}}
expect: {r51-asep-2011: {verdict: invalid_test}}
---
name: A temperature error of 1 degrees is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {temperature_accuracy_c: 1}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A temperature error of 1.01 degrees makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {temperature_accuracy_c: 1.01}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A wind speed error of 1 m/s is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {wind_accuracy_ms: 1}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A wind speed error of 1.01 m/s makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {wind_accuracy_ms: 1.01}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A pressure error of 5 hPa is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {pressure_accuracy_hpa: 5}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A pressure error of 5.01 hPa makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {pressure_accuracy_hpa: 5.01}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A humidity error of 5 % is allowed
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {humidity_accuracy_percent: 5}}
expect:
  r51-asep-2011: {verdict: compliant}
  r51-03-s8: {verdict: compliant}
---
name: A humidity error of 5.01 % makes the test invalid
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {humidity_accuracy_percent: 5.01}}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
---
name: A loud car measured with the wrong meter has not failed
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {meter_class: 2}, phase: 3}
expect:
  r51-asep-2011: {verdict: invalid_test}
  r51-03-s8: {verdict: invalid_test}
