# What a dossier by Method A claims is held against its runs.
name: A slow automatic approaches at three quarters of its top speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, max_speed_kmh: 48}
  method_a:
    runs:
      - {v_aa: 30, left: 73, right: 73}
      - {v_aa: 30, left: 73, right: 73}
      - {v_aa: 36, left: 73, right: 73}
      - {v_aa: 36, left: 73, right: 73}
expect:
  r51-02: {verdict: compliant, results: {result: 72}}
---
name: A top speed that the runs exceed by more than a tenth is not believed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, max_speed_kmh: 40}
  method_a:
    runs:
      - {v_aa: 30, v_bb: 44.1, left: 73, right: 73}
      - {v_aa: 30, v_bb: 44.1, left: 73, right: 73}
expect:
  r51-02: {verdict: incomplete, says: [faster than vehicle.max_speed_kmh]}
---
name: A tenth above the top speed is let pass
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: false, max_speed_kmh: 40}
  method_a:
    runs:
      - {v_aa: 30, v_bb: 44, left: 73, right: 73}
      - {v_aa: 30, v_bb: 44, left: 73, right: 73}
expect:
  r51-02: {verdict: compliant}
---
name: An approach raised to 49.9 km/h
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true}
  method_a:
    raised_approach_kmh: 49.9
    runs:
      - {v_aa: 49.9, n_aa: 2400, left: 73, right: 73}
      - {v_aa: 49.9, n_aa: 2400, left: 73, right: 73}
expect:
  r51-02: {verdict: invalid_test}
---
name: An approach raised to 50 km/h
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true}
  method_a:
    raised_approach_kmh: 50
    runs:
      - {v_aa: 50, n_aa: 2400, left: 73, right: 73}
      - {v_aa: 50, n_aa: 2400, left: 73, right: 73}
expect:
  r51-02: {verdict: compliant}
---
name: An approach raised to 58 km/h
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true}
  method_a:
    raised_approach_kmh: 58
    runs:
      - {v_aa: 58, n_aa: 2400, left: 73, right: 73}
      - {v_aa: 58, n_aa: 2400, left: 73, right: 73}
expect:
  r51-02: {verdict: compliant}
---
name: An approach raised to 60 km/h
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true}
  method_a:
    raised_approach_kmh: 60
    runs:
      - {v_aa: 60, n_aa: 2400, left: 73, right: 73}
      - {v_aa: 60, n_aa: 2400, left: 73, right: 73}
expect:
  r51-02: {verdict: compliant}
---
name: An approach raised to 60.1 km/h
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: automatic, manual_selector: true}
  method_a:
    raised_approach_kmh: 60.1
    runs:
      - {v_aa: 60.1, n_aa: 2400, left: 73, right: 73}
      - {v_aa: 60.1, n_aa: 2400, left: 73, right: 73}
expect:
  r51-02: {verdict: invalid_test}
---
name: A manual gearbox cannot raise its approach
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    raised_approach_kmh: 58
    runs:
      - {gear: 2, v_aa: 58, n_aa: 2400, left: 73, right: 73}
      - {gear: 2, v_aa: 58, n_aa: 2400, left: 73, right: 73}
expect:
  r51-02: {verdict: invalid_test}
---
name: A single ratio with runs in two gears is not believed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {gearbox: single_ratio, forward_gears: null}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 2000, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 2000, left: 73, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 80, right: 80}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 80, right: 80}
expect:
  r51-02: {verdict: incomplete, says: [several gears]}
---
name: Second gear may reach the rated speed of 6,000 rpm
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 6000, left: 73, right: 73}
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 6000, left: 73, right: 73}
expect:
  r51-02: {verdict: compliant}
---
name: Past it, the approach of 4,500 rpm is lowered by 300
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 6001, left: 73, right: 73}
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 6001, left: 73, right: 73}
expect:
  r51-02: {verdict: incomplete, says: ["Drive 2 more in gear 2, approaching at 4200 rpm"]}
---
name: One lowered run is not enough
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 9000, left: 73, right: 73}
      - {gear: 2, v_aa: 42.0, n_aa: 4200, n_bb: 5900, left: 73, right: 73}
expect:
  r51-02: {verdict: incomplete, says: [Drive 1 more in gear 2]}
---
name: The first step that stays within the rated speed gives the result
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 6300, left: 79, right: 79}
      - {gear: 2, v_aa: 42.1, n_aa: 4210, n_bb: 6100, left: 78, right: 78}
      - {gear: 2, v_aa: 39.0, n_aa: 3900, n_bb: 5900, left: 73, right: 73}
      - {gear: 2, v_aa: 39.0, n_aa: 3900, n_bb: 5900, left: 73, right: 73}
      - {gear: 2, v_aa: 36.0, n_aa: 3600, n_bb: 5700, left: 70, right: 70}
      - {gear: 2, v_aa: 36.0, n_aa: 3600, n_bb: 5700, left: 70, right: 70}
expect:
  r51-02: {verdict: compliant, results: {result: 72}}
---
name: A step that is skipped does not count
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 6300, left: 73, right: 73}
      - {gear: 2, v_aa: 39.0, n_aa: 3900, n_bb: 5900, left: 73, right: 73}
      - {gear: 2, v_aa: 39.0, n_aa: 3900, n_bb: 5900, left: 73, right: 73}
expect:
  r51-02: {verdict: incomplete, says: [approaching at 4200 rpm]}
---
name: A lowered approach that nothing calls for does not count
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 42.0, n_aa: 4200, n_bb: 5900, left: 73, right: 73}
      - {gear: 2, v_aa: 42.0, n_aa: 4200, n_bb: 5900, left: 73, right: 73}
expect:
  r51-02: {verdict: invalid_test}
---
name: An engine speed that cannot be right calls for no lower approach
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 9001, left: 73, right: 73}
      - {gear: 2, v_aa: 42.0, n_aa: 4200, n_bb: 5900, left: 73, right: 73}
      - {gear: 2, v_aa: 42.0, n_aa: 4200, n_bb: 5900, left: 73, right: 73}
expect:
  r51-02: {verdict: invalid_test}
---
name: In a long gear the steps start from 50 km/h
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, n_bb: 6100, left: 73, right: 73}
expect:
  r51-02: {says: [approaching at 3700 rpm]}
---
name: Third gear is used alone if second passes the rated speed from idle
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {idle_speed_rpm: 800}
  method_a:
    runs:
      - {gear: 2, v_aa: 8.5, n_aa: 850, n_bb: 6100, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 3000, left: 72, right: 72}
      - {gear: 3, v_aa: 50, n_aa: 3000, left: 72, right: 72}
expect:
  r51-02: {verdict: compliant, results: {result: 71, method_a_gears: [3]}}
---
name: An approach above idle does not show that
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {idle_speed_rpm: 800}
  method_a:
    runs:
      - {gear: 2, v_aa: 8.51, n_aa: 851, n_bb: 6100, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 3000, left: 72, right: 72}
      - {gear: 3, v_aa: 50, n_aa: 3000, left: 72, right: 72}
expect:
  r51-02: {verdict: incomplete}
---
name: A retest of an excess of 1 dB gets no warning
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 73}
expect:
  r51-02: {verdict: compliant, does_not_say: [was retested]}
---
name: A retest of a larger excess gets one
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76.1, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 74, right: 73}
expect:
  r51-02: {verdict: compliant, says: [more than 1 dB above the limit]}
---
name: A large excess that is not retested gets none
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76.1, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 73}
expect:
  r51-02: {verdict: incomplete, does_not_say: [was retested]}
---
name: A retest of air 1 dB above the limit gets no warning
dossier: ../../../dossiers/air-truck-declared.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 74, right: 68}
      - {source: regulator, left: 73, right: 68}
      - {source: regulator, left: 72, right: 68}
      - {source: regulator, left: 72, right: 68}
expect:
  r51-02: {verdict: compliant, does_not_say: [was retested]}
---
name: A retest of louder air gets one
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 74.1, right: 68}
      - {source: regulator, left: 73, right: 68}
      - {source: regulator, left: 72, right: 68}
expect:
  r51-02: {verdict: incomplete, says: [more than 1 dB above the limit]}
---
name: Louder air that is not retested gets none
dossier: ../../../dossiers/air-truck.yaml
with:
  compressed_air:
    not_fitted: [service_brake, parking_brake]
    readings:
      - {source: regulator, left: 74.1, right: 68}
      - {source: regulator, left: 73, right: 68}
expect:
  r51-02: {verdict: incomplete, does_not_say: [was retested]}
---
name: A diesel that fails by 1 dB is told of direct injection
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {propulsion: diesel}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 76}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 76, right: 76}
expect:
  r51-02: {verdict: non_compliant, says: [vehicle.direct_injection]}
---
name: A run in wind of 5 m/s can call for a lower approach
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 6100, left: 73, right: 73, wind_speed_ms: 5}
      - {gear: 2, v_aa: 42.0, n_aa: 4200, n_bb: 5900, left: 73, right: 73}
      - {gear: 2, v_aa: 42.0, n_aa: 4200, n_bb: 5900, left: 73, right: 73}
expect:
  r51-02: {verdict: compliant}
---
name: One in more wind cannot
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 6100, left: 73, right: 73, wind_speed_ms: 5.1}
      - {gear: 2, v_aa: 42.0, n_aa: 4200, n_bb: 5900, left: 73, right: 73}
      - {gear: 2, v_aa: 42.0, n_aa: 4200, n_bb: 5900, left: 73, right: 73}
expect:
  r51-02: {verdict: invalid_test}
---
name: A run from idle does not remove a second gear that stays within the rated speed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {idle_speed_rpm: 800}
  method_a:
    runs:
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 6000, left: 79, right: 79}
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 6000, left: 79, right: 79}
      - {gear: 2, v_aa: 8.36, n_aa: 836, n_bb: 6080, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 3000, left: 72, right: 72}
      - {gear: 3, v_aa: 50, n_aa: 3000, left: 72, right: 72}
expect:
  r51-02: {verdict: non_compliant}
---
name: A truck is tested up to the last gear that reaches the rated speed, past one that does not
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: N2, max_laden_mass_kg: 8000, rated_speed_rpm: 2500, forward_gears: 6}
  method_a:
    runs:
      - {gear: 3, v_aa: 20, n_aa: 1875, n_bb: 2530, left: 77, right: 77}
      - {gear: 3, v_aa: 20, n_aa: 1875, n_bb: 2530, left: 77, right: 77}
      - {gear: 4, v_aa: 28, n_aa: 1875, n_bb: 2490, left: 77, right: 77}
      - {gear: 4, v_aa: 28, n_aa: 1875, n_bb: 2490, left: 77, right: 77}
      - {gear: 5, v_aa: 38, n_aa: 1875, n_bb: 2510, left: 84, right: 84}
      - {gear: 5, v_aa: 38, n_aa: 1875, n_bb: 2510, left: 84, right: 84}
      - {gear: 6, v_aa: 48, n_aa: 1875, n_bb: 2300, left: 77, right: 77}
      - {gear: 6, v_aa: 48, n_aa: 1875, n_bb: 2300, left: 77, right: 77}
expect:
  r51-02: {verdict: non_compliant, results: {result: 83, method_a_gears: [3, 4, 5]}}
---
name: The readings of a failed retest count towards the mean of two gears
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 4000, left: 75, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 4000, left: 76, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 4000, left: 80, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 4000, left: 80, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 3000, left: 74, right: 74}
      - {gear: 3, v_aa: 50, n_aa: 3000, left: 74, right: 74}
expect:
  r51-02: {verdict: non_compliant, results: {result: 76}}
---
name: A bus with nine seats is not believed
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M2, seats: 9}
expect:
  r51-02: {verdict: incomplete, says: [vehicle.seats is 9]}
---
name: A bus with ten is
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M2, seats: 10}
expect:
  r51-02: {does_not_say: [vehicle.seats]}
---
name: A run in a gear that the gearbox lacks is not dropped
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {category: M2}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 73, right: 73}
      - {gear: 5, v_aa: 50, n_aa: 1500, left: 73, right: 73}
expect:
  r51-02: {verdict: incomplete, says: [vehicle.forward_gears is 4]}
---
name: An off-road car of unknown power has the smaller allowance
dossier: {vehicle: {category: M1, off_road: true, max_laden_mass_kg: 2500}, declared: {level_db: 75}}
expect:
  r51-02: {verdict: compliant, results: {limit: 75}}
---
name: A declared level of a powerful car is told of the allowance for a fast one
dossier: {vehicle: {category: M1, rated_power_kw: 140.1}, declared: {level_db: 75}}
expect:
  r51-02: {verdict: non_compliant, says: [fast car]}
---
name: One of 140 kW is not
dossier: {vehicle: {category: M1, rated_power_kw: 140}, declared: {level_db: 75}}
expect:
  r51-02: {verdict: non_compliant, does_not_say: [fast car]}
---
name: A test that plays no part does not silence a declared level
dossier: ../../../dossiers/air-truck.yaml
with:
  phase: 3
  declared: {level_db: 90}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 1500, left: 73, right: 73}
expect:
  r51-03-s8: {verdict: incomplete, findings: {declared-level: missing}}
---
name: Third gear at 3300 rpm beside second at 3000
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 3000, left: 73, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 3000, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 3300, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 3300, left: 73, right: 73}
expect:
  r51-02: {verdict: compliant}
---
name: Third gear at 3301 rpm beside second at 3000
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 3000, left: 73, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 3000, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 3301, left: 73, right: 73}
      - {gear: 3, v_aa: 50, n_aa: 3301, left: 73, right: 73}
expect:
  r51-02: {verdict: incomplete}
---
name: An approach at 0 km/h gives no ratio
dossier: ../../../dossiers/method-a-car.yaml
with: {method_a: {runs: [{gear: 2, v_aa: 0, n_aa: 2800, left: 73, right: 73}]}}
expect: {r51-02: {values: {n_AA_usual (run 1): null}}}
---
name: Any faster one does
# 80 rpm at 1 km/h are 4,000 at 50.
dossier: ../../../dossiers/method-a-car.yaml
with: {method_a: {runs: [{gear: 2, v_aa: 1, n_aa: 80, left: 73, right: 73}]}}
expect: {r51-02: {values: {n_AA_usual (run 1): 4000}}}
---
name: A run past S stands beside an approach within S that is 2 % of S faster
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 43.8, n_aa: 4380, n_bb: 6100, left: 73, right: 73}
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 5900, left: 73, right: 73}
expect: {r51-02: {values: {step_too_fast (run 1): 0}}}
---
name: Beside a faster one it shows nothing
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 43.79, n_aa: 4379, n_bb: 6100, left: 73, right: 73}
      - {gear: 2, v_aa: 45.0, n_aa: 4500, n_bb: 5900, left: 73, right: 73}
expect: {r51-02: {values: {step_too_fast (run 1): null}}}
---
name: An approach half a step down belongs to that step
# 4500 - 4350 is half of 5 % of 6000.
dossier: ../../../dossiers/method-a-car.yaml
with: {method_a: {runs: [{gear: 2, v_aa: 43.5, n_aa: 4350, n_bb: 6100, left: 73, right: 73}]}}
expect: {r51-02: {values: {step_too_fast (run 1): 1}}}
---
name: The lowered approach is given in whole rpm
# 4000 * 50 / 49.5 - 300 = 3740.4.
dossier: ../../../dossiers/method-a-car.yaml
with: {method_a: {runs: [{gear: 2, v_aa: 49.5, n_aa: 4000, n_bb: 6100, left: 73, right: 73}]}}
expect: {r51-02: {says: [approaching at 3740 rpm]}}
---
name: A retest of a larger excess gets its warning with the third reading
dossier: ../../../dossiers/method-a-car.yaml
with:
  method_a:
    runs:
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 77, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 73}
      - {gear: 2, v_aa: 50, n_aa: 2800, left: 75, right: 73}
expect: {r51-02: {verdict: incomplete, says: [was retested]}}
---
name: In a mean of gears, two readings above the limit end a side's retest
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs: [
      {gear: 2, v_aa: 50, n_aa: 3800, left: 76, right: 73},
      &a {gear: 2, v_aa: 50, n_aa: 3800, left: 75, right: 73},
      {gear: 2, v_aa: 50, n_aa: 3800, left: 77, right: 73}, *a,
      &b {gear: 3, v_aa: 50, n_aa: 2800, left: 74, right: 73}, *b]
expect: {r51-02: {values: {"L_retest (gear 2, left)": 76}}}
---
name: One leaves it open
dossier: ../../../dossiers/method-a-car.yaml
with:
  vehicle: {forward_gears: 5}
  method_a:
    runs: [
      {gear: 2, v_aa: 50, n_aa: 3800, left: 76, right: 73},
      {gear: 2, v_aa: 50, n_aa: 3800, left: 75, right: 73},
      &b {gear: 3, v_aa: 50, n_aa: 2800, left: 74, right: 73}, *b]
expect: {r51-02: {values: {"L_retest (gear 2, left)": null, "L_open (gear 2, left)": 74}}}
