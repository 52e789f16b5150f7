id: r51-03-s8
title: Regulation No. 51, 03 series, Supplement 8
amends: r51-03-s7
source: GRBP's text for WP.29's 189th session, based on ECE/TRANS/WP.29/GRBP/2022/16
status: in_force
in_force: 2023-09-24
in_force_evidence: unconfirmed
summary: kP is 1 where cruising is the louder; a PMR below 25; a new tyre fallback; ISO 10844:2021.
extensions: {paragraph: "11.14", first_approved_from: 2023-01-04}
rules: r51/03/s8
replace:
  - low-power
  - tyre-fallback
  - track-standard
insert:
  - asep-louder-cruising
  - louder-cruising
cite:
  Engine speed of the anchor: Annex 9, Appendix 4, 3.2.4.2.2
  Expected sound of the power train: Annex 9, Appendix 4, 3.4
confirm:
  - Engine speed of the anchor
  - Expected sound of the power train
  - power-to-mass-ratio
  - partial-power-factor
  - urban-level
  - Precision of the combined levels
  - Power train under acceleration
  - side-mean
nothing_to_check:
  Annex 3, Appendix 1: Flow charts.
  Annex 3, Appendix 3, 5.1.4.1: An entry of a form.
encoded_in:
  Annex 3, Appendix 2, 2: tyre-correction
  "2.24": rounding, side-mean
  "11.14": the extensions entry of this manifest
  Annex 3, 3.1.2.1.3: partial-power-factor, vehicle-class
  Annex 3, 3.1.3.4.1.2: low-power-bound; partial-power-factor reaches kP = 0 through a maximum
  Annex 3, Appendix 2, 3.3.4: tyre-correction, whose subtraction of levels has the exponent 0.1
