id: r51-03-s7
title: Regulation No. 51, 03 series, Supplement 7
amends: r51-03-s6
source: E/ECE/324/Rev.1/Add.50/Rev.3/Amend.7
status: in_force
in_force: 2023-01-04
in_force_evidence: secondary
summary: A lower ceiling on the engine speed, the tyre correction, and RD-ASEP.
extensions: {paragraph: "11.13"}
renumber: {"Annex 3, 3.1.3.1": "Annex 3, 3.1.3.4.1.2"}
rules: r51/03/s7
replace: [engine-speed-ceiling, series-hybrid-date]
insert: [rd-asep, rd-asep-runs, tyre-correction, tyre-fallback, tyre-sound]
not_encoded:
  Annex 3, Appendix 2, case 2: The tyre correction for another track; its text is not at hand.
  Annex 3, Appendix 3: The coast-by test; the dossier gives its result as tyre_reference.
  Annex 9: The model of the expected level, whose text is not at hand; the dossier gives each run's.
