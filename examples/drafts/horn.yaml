id: horn
title: An invented regulation for horns
summary: A horn is measured three times at each of two distances, and has a minimum and a maximum at each.

sections:
  device:
    means: the horn under test
    keys:
      kind: {means: the vehicles that it is for, words: [motorcycle, car]}
      rated_voltage_v: {means: rated voltage, unit: V, values: [6, 12, 24]}

tests:
  horn:
    means: the horn's sound level
    clause: "6"
    keys:
      supply_voltage_v: {means: voltage during the test, unit: V, possible: [0, 60]}
    tables:
      runs:
        keys:
          distance_m: {means: distance to the microphone, unit: m, values: [2, 7]}
          level_db: {means: sound level, unit: dB(A), possible: [30, 150], likely: [80, 125]}
          valid: {means: false if the run was spoilt, type: flag, optional: true}
    results:
      L_2m: {means: level at 2 m, unit: dB(A), decimals: 1, clause: "6.3", at_least: L_2m_min, at_most: 118}
      L_7m: {means: level at 7 m, unit: dB(A), decimals: 1, clause: "6.4", at_least: 87, at_most: 112}

insert: [horn-voltage, horn-levels, horn-minimum]

# For an audit against examples/texts/horn.txt.
nothing_to_check:
  1; 2; 3; 4; 5: The scope, a definition and the procedure, which no dossier shows.
