name: Every figure of the site at its lower bound
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_distance_m: 7.45, microphone_height_m: 1.18, weather_station_height_m: 1.18, clear_radius_m: 50}}
expect: {r51-03: {verdict: compliant, does_not_say: ["the advice is 1.2 m"]}}
---
name: Every figure of the site at its upper bound
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_distance_m: 7.55, microphone_height_m: 1.22, weather_station_height_m: 1.22, free_field_deviation_db: 1, clear_radius_m: 20}}
expect: {r51-03: {verdict: compliant, does_not_say: ["the advice is 1.2 m"]}}
---
name: Each figure beyond its bound
dossier: ../../../dossiers/complete-car.yaml
with: {site: {microphone_distance_m: 7.56, microphone_height_m: 1.23, line_distance_m: 10.01, free_field_deviation_db: 1.1}}
expect: {r51-03: {verdict: invalid_test, says: ["7.45 to 7.55", "1.18 to 1.22", "line_distance_m is 10.01", "free_field_deviation_db is 1.1"]}}
---
name: Too small a clear radius
dossier: ../../../dossiers/complete-car.yaml
with: {site: {clear_radius_m: 49.9}}
expect: {r51-03: {verdict: invalid_test}}
---
name: The height of the weather instruments is only advice
dossier: ../../../dossiers/complete-car.yaml
with: {site: {weather_station_height_m: 1.23}}
expect: {r51-03: {verdict: compliant, says: ["the advice is 1.2 m"]}, r51-03-s9: {verdict: compliant, says: ["the advice is 1.2 m"]}, r51-asep-2011: {verdict: invalid_test}}
