name: Road speed is no longer measured at single points
dossier: ../../../dossiers/complete-car.yaml
with: {instruments: {continuous_speed: false}}
expect: {r51-03-s6: {verdict: compliant}, r51-03-s7: {verdict: invalid_test, says: ["continuous_speed is false"]}}
---
name: Every instrument at its bound
dossier: ../../../dossiers/complete-car.yaml
with:
  instruments:
    {meter_class: 1, sampling_interval_ms: 30, engine_speed_accuracy_percent: 2, speed_accuracy_kmh: 0.5,
     temperature_accuracy_c: 1, wind_accuracy_ms: 1, pressure_accuracy_hpa: 5, humidity_accuracy_percent: 5}
expect: {r51-03-s7: {verdict: compliant}}
---
name: Every instrument beyond it
dossier: ../../../dossiers/complete-car.yaml
with:
  instruments:
    {meter_class: 2, sampling_interval_ms: 30.1, engine_speed_accuracy_percent: 2.1, speed_accuracy_kmh: 0.51,
     temperature_accuracy_c: 1.1, wind_accuracy_ms: 1.01, pressure_accuracy_hpa: 5.1, humidity_accuracy_percent: 5.1}
expect:
  r51-03-s7:
    verdict: invalid_test
    says: ["meter_class is 2", "30.1", "engine_speed_accuracy_percent is 2.1", "speed_accuracy_kmh is 0.51", "temperature_accuracy_c is 1.1",
           "wind_accuracy_ms is 1.01", "pressure_accuracy_hpa is 5.1", "humidity_accuracy_percent is 5.1"]
