# Annex 3, 1.2 to 1.4.2 and 2.3; paragraphs 4.1 and 6.3.2. The base dossier sits on the good side of each bound.
---
name: everything that an approval needs
complete: true
dossier: ../../dossiers/complete-motorcycle.yaml
expect:
  r41-03:
    verdict: compliant
    results: {result: 74, L_stationary: 86, V_C: 6.5}
---
name: a bare dossier is not complete
complete: true
dossier: ../../dossiers/motorcycle.yaml
expect:
  r41-03:
    verdict: incomplete
    says: ["add track", "add stationary", "silencer.approval_mark"]
---
name: instruments.meter_class of 2
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  instruments: {meter_class: 2}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["instruments.meter_class"]
---
name: instruments.engine_speed_accuracy_percent of 3.1
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  instruments: {engine_speed_accuracy_percent: 3.1}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["instruments.engine_speed_accuracy_percent"]
---
name: instruments.speed_accuracy_percent of 3.1
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  instruments: {speed_accuracy_percent: 3.1}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["instruments.speed_accuracy_percent"]
---
name: site.clear_radius_m of 49.9
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {clear_radius_m: 49.9}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["site.clear_radius_m"]
---
name: site.free_field_deviation_db of 1.1
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {free_field_deviation_db: 1.1}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["site.free_field_deviation_db"]
---
name: site.microphone_distance_m of 7.29
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {microphone_distance_m: 7.29}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["site.microphone_distance_m"]
---
name: site.microphone_distance_m of 7.71
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {microphone_distance_m: 7.71}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["site.microphone_distance_m"]
---
name: site.microphone_height_m of 1.09
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {microphone_height_m: 1.09}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["site.microphone_height_m"]
---
name: site.microphone_height_m of 1.31
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {microphone_height_m: 1.31}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["site.microphone_height_m"]
---
name: instruments.fast_a_weighted of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  instruments: {fast_a_weighted: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["instruments.fast_a_weighted"]
---
name: instruments.calibrated of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  instruments: {calibrated: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["instruments.calibrated"]
---
name: site.level of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {level: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["site.level"]
---
name: site.dry_and_clean of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {dry_and_clean: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["site.dry_and_clean"]
---
name: site.unobstructed of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {unobstructed: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["site.unobstructed"]
---
name: conditions.fair_weather of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  conditions: {fair_weather: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["conditions.fair_weather"]
---
name: preparation.in_running_order of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  preparation: {in_running_order: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["preparation.in_running_order"]
---
name: preparation.warmed_up of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  preparation: {warmed_up: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["preparation.warmed_up"]
---
name: preparation.fans_untouched of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  preparation: {fans_untouched: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["preparation.fans_untouched"]
---
name: preparation.normal_drive of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  preparation: {normal_drive: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["preparation.normal_drive"]
---
name: preparation.without_trailer of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  preparation: {without_trailer: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["preparation.without_trailer"]
---
name: preparation.driven_as_prescribed of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  preparation: {driven_as_prescribed: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: null}
    says: ["preparation.driven_as_prescribed"]
---
name: stationary.clearance_m of 2.9
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary: {clearance_m: 2.9}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: 74, L_stationary: null}
    says: ["stationary.clearance_m"]
---
name: stationary.kerb_distance_m of 0.9
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary: {kerb_distance_m: 0.9}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: 74, L_stationary: null}
    says: ["stationary.kerb_distance_m"]
---
name: stationary.site_clear of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary: {site_clear: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: 74, L_stationary: null}
    says: ["stationary.site_clear"]
---
name: stationary.vehicle_prepared of false
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  stationary: {vehicle_prepared: false}
expect:
  r41-03:
    verdict: invalid_test
    results: {result: 74, L_stationary: null}
    says: ["stationary.vehicle_prepared"]
---
name: site.microphone_distance_m of 7.3
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {microphone_distance_m: 7.3}
expect:
  r41-03:
    verdict: compliant
---
name: site.microphone_distance_m of 7.7
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {microphone_distance_m: 7.7}
expect:
  r41-03:
    verdict: compliant
---
name: site.microphone_height_m of 1.1
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {microphone_height_m: 1.1}
expect:
  r41-03:
    verdict: compliant
---
name: site.microphone_height_m of 1.3
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {microphone_height_m: 1.3}
expect:
  r41-03:
    verdict: compliant
---
name: a measured free field needs no clear radius
complete: true
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {clear_radius_m: 30, free_field_deviation_db: 1}
expect:
  r41-03:
    verdict: compliant
---
name: a poor meter spoils the stationary test too
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  method_a: null
  track: null
  instruments: {meter_class: 2}
expect:
  r41-03:
    verdict: invalid_test
    results: {L_stationary: null}
---
name: an invalid test fails no limit
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  site: {level: false}
  method_a:
    runs:
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 85, right: 85}
      - {gear: 3, v_aa: 50, n_aa: 4000, n_bb: 5000, left: 85, right: 85}
expect:
  r41-03:
    verdict: invalid_test
    findings: {motorcycle-limit-check: none}
---
name: silencer.approval_mark denied
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  silencer: {approval_mark: false}
expect:
  r41-03:
    verdict: non_compliant
    findings: {motorcycle-silencer: fail}
---
name: silencer.mark_visible denied
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  silencer: {mark_visible: false}
expect:
  r41-03:
    verdict: non_compliant
    findings: {motorcycle-silencer: fail}
---
name: silencer.packaging_marked denied
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  silencer: {packaging_marked: false}
expect:
  r41-03:
    verdict: non_compliant
    findings: {motorcycle-silencer: fail}
---
name: silencer.drawing_attached denied
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  silencer: {drawing_attached: false}
expect:
  r41-03:
    verdict: non_compliant
    findings: {motorcycle-silencer: fail}
---
name: marked packaging
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  silencer: {packaging_marked: true}
expect:
  r41-03:
    verdict: compliant
    says: ["packaging of a replacement silencer: met"]
---
name: an electric motorcycle needs no silencer and no stationary test
complete: true
dossier: ../../dossiers/complete-motorcycle.yaml
with:
  vehicle: {propulsion: electric}
  silencer: null
  stationary: null
expect:
  r41-03:
    verdict: compliant
