# Single rules, given their inputs directly.

name: From a PMR of 25, the reference acceleration has a formula of its own
# 0.63 lg 25 - 0.09 = 0.7907, and 1.59 lg 25 - 1.41 = 0.8127
given: {PMR: 25}
expect:
  r51-03-s9: {values: {a_urban: 0.79, a_wot_ref: 0.81}}
---
name: Below a PMR of 25, the reference acceleration is the target acceleration
# 0.63 lg 24.9 - 0.09 = 0.7896
given: {PMR: 24.9}
expect:
  r51-03-s9: {values: {a_urban: 0.79, a_wot_ref: 0.79}}
