id: r41-03
title: Regulation No. 41, 03 series
regulation: r41
source: Regulation No. 41, Revision 1, Amendment 1
status: in_force
in_force: 2000-02-05
in_force_evidence: primary
summary: Motorcycles in motion and at rest, their limits, production, and the test track's surface.
rules: r41/03
categories: [L3]
without_vehicle: [track]
renumber: {"6.2.2": "6.2.1.3"}
insert:
  - declared-level from r51-02
  - motorcycle-approach
  - motorcycle-background
  - motorcycle-capacity
  - motorcycle-claims
  - motorcycle-dates
  - motorcycle-deduction
  - motorcycle-gears
  - motorcycle-instruments
  - motorcycle-limit-check
  - motorcycle-limit-table
  - motorcycle-preparation
  - motorcycle-production
  - motorcycle-raised-approach
  - motorcycle-readings
  - motorcycle-result
  - motorcycle-selector
  - motorcycle-silencer
  - motorcycle-site
  - motorcycle-speeds
  - motorcycle-stationary-positions
  - motorcycle-stationary-readings
  - motorcycle-stationary-result
  - motorcycle-stationary-target
  - motorcycle-third-gear
  - motorcycle-transmission
  - motorcycle-valid-runs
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
  - full-throttle from r51-02
  - full-throttle-runs from r51-02
  - impossible-runs from r51-02
  - test-in-motion from r51-02
  - unlikely-data from r51-02
  - unlikely-figures from r51-02
  - vehicle-figures from r51-02
not_encoded:
  "6": Amendment 1 changes only parts of this paragraph, and the rest of its text is not at hand.
nothing_to_check:
  "2.2.2": Says what makes a type.
  "2.2.3": Says what makes a type.
  "2.3": Defines the exhaust system.
  "2.4": Says what makes a type of exhaust system.
  "2.5": Defines the parts of an exhaust system.
  "5.4.1": Lists the countries' numbers.
  "6.1.1": Deleted, and its number given to another paragraph.
  "6.1.2": Deleted.
  "6.1.3": Renumbered.
  "6.2.1.3": Points to the limits under their new annex number.
  "7": Concerns how authorities extend an approval.
  "12.1": Binds the Contracting Parties.
  "12.6": Binds the Contracting Parties.
  Annex 2: Shows examples of the approval mark.
  Annex 3, 1.5.1: Says what the communication form records.
  Annex 3, 2.5.1: Says what the communication form records.
  Annex 3, Appendix: Figures of the two sites.
  Annex 4, 1: States the annex's purpose.
  Annex 4, 3.2.1.2: The nominal 8 mm is judged by its tolerance.
  Annex 4, 3.2.2: >-
    The sieves of 0.063 mm and 2 mm define the fractions, and 60 and 80 divide the binder's grades. The 45 % of crushed
    sand, and 50.5 %, 40.2 % and 9.3 % of the aggregate, restate figures that the rules hold. The 8 mm is nominal, the
    10 mm is the band's, and the 100 % of crushed faces is part of what mix.sound_chippings states.
  Annex 4, 4.1: Its free patches of 200 by 300 mm are advice to the builder.
  Annex 4, 4.2: The dossier gives each core's coefficients for 400 to 800 Hz and for 800 to 1,600 Hz ready measured.
  Annex 4, 4.3: The patch test itself is that of ISO 10844:1994.
  Annex 4, 5.1: Its first 6 to 12 months describe how a surface ages, and demand nothing.
  Annex 4, 5.3: Says how much of a track has to be repaved.
encoded_in:
  "8": motorcycle-production
  "12.2": motorcycle-dates
  "12.5": motorcycle-dates
  Annex 3, 1.4.3.1.2.4: motorcycle-third-gear, which takes the 100 % as S itself
  Annex 3, 1.4.3.2.2.1: motorcycle-approach
  Annex 3, 2.2: motorcycle-instruments
  Annex 4, 6.1.1: track-upkeep
  Annex 4, 6.1.2: track-upkeep
  Annex 4, 6.1.3: track-upkeep
  Annex 4, 6.1.4: track-upkeep
  Annex 4, 6.1.5: track-age, track-upkeep
  Annex 4, 6.1.6: track-cores, track-absorption, track-texture, track-upkeep
