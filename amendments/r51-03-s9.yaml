id: r51-03-s9
title: Regulation No. 51, 03 series, Supplement 9
amends: r51-03-s8
source: the English text of the 03 series, consolidated to Supplement 9
status: in_force
in_force: 2024-01-05
in_force_evidence: unconfirmed
summary: RD-ASEP is reported on a data sheet. No verdict changes.
extensions: {paragraph: "11.14", first_approved_from: 2023-01-04}
later_amendments: Supplements after 9 are not encoded; one may apply on this date.
confirm:
  # Limits and dates
  - limit-table

  # Light vehicles in motion
  - urban-level

  # Heavy vehicles in motion
  - heavy-level

  # The site and the instruments
  - calibration

  # The stationary test and compressed air
  - air-limit

  # ASEP and production
  - asep-slope
