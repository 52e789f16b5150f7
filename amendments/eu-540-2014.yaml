id: eu-540-2014
title: Regulation (EU) No 540/2014
regulation: eu-540
amends: r51-asep-2011
source: Regulation (EU) No 540/2014, as first published
status: in_force
in_force: 2016-07-01
in_force_evidence: primary
dated_by: [approval_date, registration_date]
summary: The test of the 2011 text with a cap of 2.0 m/s²; phases for new types and for registration; AVAS.
rules: eu/540/2014
renumber:
  "2.7": Article 3(4)
  "3.2": Annex I
  "6.2.1": Annex II, 1.1
  "6.2.2": Annex III
  "6.2.2.1": Annex III
  "6.2.2.2": Annex III
  "6.2.2.3": Annex III
  "6.2.3": Article 6
  "6.2.3.1": Article 6(5)
  "6.2.3.2": Article 6(2)
  "6.2.3.3": Article 6(6)
  "11.4": Article 13(2)
  "11.6": Article 13(2)
  Annex 3: Annex II
  Annex 3, 1: Annex II, 2
  Annex 3, 2.1: Annex II, 3.1
  Annex 3, 2.2.1: Annex II, 3.2.1
  Annex 3, 2.2.6: Annex II, 3.2.7
  Annex 3, 3: Annex II, 4
  Annex 6: Annex V
  Annex 7: Annex VI
  Annex 10: Annex VII
replace:
  - acceleration-cap from r51-02-s4
  - series-hybrid-date from r51-03
  - asep-margin from r51-03
  - asep-margin-not-locked from r51-03
  - asep-urban-bound from r51-03
  - production-allowance from r51-03
  - phase
revise:
  preparation:
    replace: [Tyres]
insert:
  - asep-levels from r51-03
  - asep-statement from r51-03
  - asep-type-limit from r51-03
  - avas
  - bus-without-body
  - power-to-mass-ratio-untested
  - sports-car-seat
  - track-standard
  - unlikely-dates
cite:
  Engine, drive and fans: Annex II, 3.2.4
  asep-levels: Annex VII, 1
  asep-margin: Annex VII, 4
  asep-margin-not-locked: Annex VII, 4
  asep-type-limit: Annex VI, 3
  asep-urban-bound: Annex VII, 6.2
  production-allowance: Annex VI, 3
  ASEP in production: Annex VI, 2.3
delete: [petrol-bus, small-van]
rulings:
  derived-from-n1: The footnote is marked on the first row alone. It is taken to hold for every M1, as its words say.
inherited_evidence: secondary
# The copy that was read lacks some points, so the clauses on these stay secondary: the stationary test's procedure,
# ASEP's margins and reference gear, and the footnote on an M1 derived from an N1.
confirm: [
  acceleration, acceleration-cap, air-limit, air-readings, air-result, air-retest, air-scope, asep-anchor,
  asep-control-range, asep-declarations, asep-limit-line, asep-method, asep-n1-exemption, asep-planning, asep-points,
  asep-presumption, asep-result, asep-runs, asep-scope, asep-second-anchor, asep-series, asep-series-hybrid,
  asep-slope, asep-speed-limit, asep-urban-bound, asep-urban-method, background, bus-test-mass, calibration,
  certificates, driving, engine-speed-ceiling, engine-speed-check, extra-load-limit, final-level, four-readings,
  gear-control, gear-means, gear-selection, gear-weighting, heavy-gear-selection, heavy-level, heavy-runs,
  heavy-targets, instruments, light-runs, light-test-mass, limit, limit-check, limit-table, low-power, masses,
  next-gear, not-locked, off-centre-load, off-road, partial-power-factor, power-to-mass-ratio, production-sampling,
  preparation,
  rated-power, reference-bound, reference-length, reference-sound, required-runs, rounding, series-hybrid-date,
  side-mean, sides, silencer, silencer-conditioning, single-ratio, slow-gear-below-cap, special-purpose,
  stationary-value, target-accelerations, target-mass, target-speed-only, test-mass, test-speed, urban-level,
  valid-runs, vehicle-class, weather,
  asep-levels, asep-statement, asep-type-limit, production-allowance,
  gear-to-try, low-power-bound, readings-needed, weather-bounds]
borrow_forms: {track: r41-03}
quantities:
  phase_of_type: {means: phase by the date of the approval}
  phase_of_registration: {means: phase by the date of the first registration}
not_encoded:
  Annex VIII: What an AVAS has to do; the dossier only declares that one is fitted. The acts 2017/1576 and 2019/839 amend it.
  Annex IX: Replacement silencers.
  Annex X: The production of replacement silencers.
nothing_to_check:
  Article 4: Binds the Member States.
  Article 5: General duties of the manufacturer, with no test.
  Article 7: Concerns information for buyers.
  Annex I: The application and the certificate.
  Annex XI: Amends another act.
  Annex XII: A table of correlation.
encoded_in:
  Annex II, 3.2.2: bus-without-body
  Annex II, 3.2.5: preparation
  Annex II, 3.2.6: preparation
  Annex IV: silencer-conditioning, which takes the dossier's word for the procedure
