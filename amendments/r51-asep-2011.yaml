id: r51-asep-2011
title: Regulation No. 51, proposal of 2011 with ASEP
amends: r51-02-s4
source: GRB's text for WP.29's 154th session, based on ECE/TRANS/WP.29/GRB/2011/2
status: proposal
summary: Method B replaces Method A; a cap of 3.0 m/s²; ASEP; a new check of production.
renumber: {Annex 10: Annex 3}
rules: r51/asep/2011
replace: [acceleration-cap]
insert:
  - asep-acceleration
  - asep-anchor
  - asep-bounds
  - asep-claims
  - asep-control-range
  - asep-declarations
  - asep-last-point
  - asep-limit-line
  - asep-margin
  - asep-margin-not-locked
  - asep-method
  - asep-n1-exemption
  - asep-planning
  - asep-points
  - asep-presumption
  - asep-result
  - asep-runs
  - asep-scope
  - asep-second-anchor
  - asep-series
  - asep-series-hybrid
  - asep-slope
  - asep-speed-limit
  - asep-urban-bound
  - asep-urban-method
  - production-allowance
  - production-sampling
  - reference-bound
  - reference-gear
  - reference-sound
  - reference-speed
  - series-hybrid-date
  - limit-table from r51-03
  - limit from r51-03
  - phase
  - limit-check from r51-03
  - derived-from-n1 from r51-03
  - off-road from r51-03
  - special-purpose from r51-03
  - petrol-bus from r51-03
  - small-van from r51-03
delete:
  - both-methods
  - method-a-approach
  - method-a-conditions
  - method-a-fast-car
  - method-a-heavy-gears
  - method-a-increases
  - method-a-light-gears
  - method-a-limit-check
  - method-a-limit-table
  - method-a-lowered-approach
  - method-a-readings
  - method-a-result
  - method-a-retest
  - method-a-transmission
  - method-a-valid-runs
  - motorcycle-claims
  - production-not-encoded
  - track-absorption
  - track-age
  - track-cores
  - track-design
  - track-guidance
  - track-texture
  - track-unlikely
  - track-upkeep
  - track-verdict
  - track-voids
supersedes: [{test: method_a, by: [pass_by, declared]}]
settles: ["8", "Annex 3, 1", "Annex 3, 2", "Annex 3, 3.2"]
notes:
  - The 2011 text has no limit table, so this edition borrows that of the 03 series.
charts:
  asep:
    title: "ASEP: each point against its limit line"
    points:
      of: asep.runs
      x: n_bb
      x_label: engine speed at BB′, rpm
      judged: dB(A)
      label: P{point}
      over_anchor: x
  asep-urban:
    title: "ASEP: each point against its limit line"
    points:
      of: asep.runs
      x: n_bb
      x_label: engine speed at BB′, rpm
      judged: dB
      y_label: L_urban_ASEP, dB
      label: P{point}
forms:
  asep-declaration:
    title: Declaration on the additional sound emission provisions
    source: UN Regulation No. 51; after Annex 10, Appendix 1 of the 2011 proposal
    when: [asep is pass or deemed, verdict is compliant or incomplete, result, limit, no production]
    statements:
      - >-
        We, {details.manufacturer}, declare that the vehicle type named below meets paragraph 6.2.3 of UN Regulation
        No. 51.
      - We have assessed the type's sound emission adequately, and we declare this in good faith.
    items:
      - {label: Manufacturer, value: details.manufacturer}
      - {label: Vehicle type, value: details.type}
      - {label: Date}
      - {label: Authorised representative, value: details.signatory}
      - {signature: Signature of the representative}
nothing_to_check:
  "8.2": Refers to the annex on production.
  "8.3": Concerns how often the authority inspects.
  Annex 7, 1: States the annex's purpose.
  Annex 10, 2.5: Its steps of 5 km/h guide the driver; a dossier holds only the run that was stable.
  Annex 10, Appendix 1: A form, which reports fill in.
encoded_in:
  "8": production-allowance, production-sampling
  Annex 7, 2: instruments, site
  Annex 10, 2.2: valid-runs, background, acceleration
  Annex 10, 3.2: asep-slope
  Annex 10, 3.2.2: asep-slope
  Annex 10, 5: reference-sound, which reads 61 m/h as km/h
