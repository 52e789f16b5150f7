# Annex 4, 3.2.2. Advice never changes the verdict. At 2.5 mm the band is 100·√0.25 = 50 to 100·√(2.5/6.3) = 62.99 %.
---
name: the lower edge of the band
dossier: ../../dossiers/track.yaml
with:
  track: {mix: null, grading: [{size_mm: 2.5, passing_percent: 50}]}
expect:
  r41-03:
    verdict: compliant
    findings: {track-guidance: none}
    values: {P_low (sieve 1): 50, P_aim (sieve 1): 55.9017, P_high (sieve 1): 62.9941}
---
name: below it
dossier: ../../dossiers/track.yaml
with:
  track: {mix: null, grading: [{size_mm: 2.5, passing_percent: 49.9}]}
expect:
  r41-03:
    verdict: compliant
    says: ["outside the advised 50 to 63 %"]
---
name: above it
dossier: ../../dossiers/track.yaml
with:
  track: {mix: null, grading: [{size_mm: 2.5, passing_percent: 63}]}
expect:
  r41-03:
    verdict: compliant
    findings: {track-guidance: not_assessed}
---
name: the band at 2 mm is 44.72 to 56.34 %
dossier: ../../dossiers/track.yaml
with:
  track: {mix: null, grading: [{size_mm: 2, passing_percent: 40}]}
expect:
  r41-03:
    verdict: compliant
    says: ["advised 44.7 to 56.3 %"]
---
name: everything passes a coarse sieve
dossier: ../../dossiers/track.yaml
with:
  track: {mix: null, grading: [{size_mm: 11.2, passing_percent: 100}]}
expect:
  r41-03:
    verdict: compliant
    findings: {track-guidance: none}
    values: {P_low (sieve 1): 100, P_aim (sieve 1): 100, P_high (sieve 1): 100}
---
name: a mix at the edges of the advice
dossier: ../../dossiers/track.yaml
with:
  track:
    mix: {stones_percent: 52.6, sand_percent: 33, filler_percent: 10.8, binder_percent: 5.3, natural_sand_percent: 55, binder_pen: 40, compaction_percent: 98}
expect:
  r41-03:
    verdict: compliant
    says: ["shares of the mix: nothing stated departs", "materials of the mix: nothing stated departs"]
---
name: shares beyond them
dossier: ../../dossiers/track.yaml
with:
  track:
    mix: {stones_percent: 52.7, sand_percent: 32.9, filler_percent: 10.9, binder_percent: 5.2}
expect:
  r41-03:
    verdict: compliant
    says: ["should be 42.6 to 52.6", "should be 33 to 43", "should be 6.8 to 10.8", "should be 5.3 to 6.3"]
---
name: materials beyond them
dossier: ../../dossiers/track.yaml
with:
  track:
    mix: {natural_sand_percent: 56, binder_pen: 39, compaction_percent: 97.9, sound_chippings: false, polished_stone_value: 50}
expect:
  r41-03:
    verdict: compliant
    says: ["at most 55", "at least 40", "at least 98", "sound_chippings is false", "should be above 50"]
---
name: a polished stone value just above 50
dossier: ../../dossiers/track.yaml
with:
  track:
    mix: {polished_stone_value: 50.1}
expect:
  r41-03:
    verdict: compliant
    does_not_say: ["polished_stone_value"]
---
name: a soft binder
dossier: ../../dossiers/track.yaml
with:
  track:
    mix: {binder_pen: 101}
expect:
  r41-03:
    verdict: compliant
    says: ["at most 100"]
