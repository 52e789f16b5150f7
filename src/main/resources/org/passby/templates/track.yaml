# A test track's surface, by R41. It needs no vehicle.
# The figures are simulated: replace them with yours, then run
#   passby check FILE
# Leave out what you have not measured yet; the report names what it needs. docs/keys.md lists every key.
id: my-track
simulated: true  # remove this line once every figure is your own
details: {make: "", type: "", manufacturer: "", technical_service: "", report_number: ""}  # for the printed report
test_date: 2001-06-15  # the day on which the track is used
# edition: r41-03  # to choose one yourself; see `passby editions`

track:
  location: Proving ground
  contractor: Example Roads
  laid_on: 2001-03-01
  width_m: 3.5  # of the driving strip
  run_out_m: 12  # beyond AA' and BB', at the shorter end
  machine_laid: true
  uniform: true  # texture and voids are even over the test area
  swept: true
  # salted: false
  dense_asphalt: true
  max_chipping_mm: 8
  layer_thickness_mm: 35
  unmodified_binder: true
  mix:  # shares are of the whole mass
    binder: bitumen 50/70
    aggregate: crushed basalt
    stones_percent: 47.5
    sand_percent: 38.0
    filler_percent: 8.7
    binder_percent: 5.8
    natural_sand_percent: 40  # of the sand
    binder_pen: 60
    polished_stone_value: 54
    compaction_percent: 98.5  # of the Marshall compactness
    max_density_kg_m3: 2520
    sound_chippings: true  # crushed, hard and washed, and none lie loose
  grading:
    - {size_mm: 0.063, passing_percent: 9.2}
    - {size_mm: 0.5, passing_percent: 25}
    - {size_mm: 2, passing_percent: 49.6}
    - {size_mm: 5, passing_percent: 79}
    - {size_mm: 8, passing_percent: 98}
  laying:
    compaction: 10 t tandem roller, 6 passes
    mix_temperature_c: 150
    air_temperature_c: 14
    wind_speed_ms: 2
  # If absorption was measured, give each core the lists `absorption_low` and `absorption_high`.
  cores:
    - {position: beside_wheel_track, voids_percent: 5.8}
    - {position: beside_wheel_track, voids_percent: 6.4}
    - {position: towards_microphone, voids_percent: 7.1}
    - {position: towards_microphone, voids_percent: 6.7}
  cores_taken_on: 2001-04-02
  cores_tested_on: 2001-04-04
  texture_depth_mm: [0.48, 0.52, 0.50, 0.47, 0.53, 0.49, 0.51, 0.50, 0.46, 0.54]  # along the wheel tracks
  texture_measured_on: 2001-04-02
  tested_by: Example Road Laboratory
  equipment: 100 mm core drill; glass beads for the patch test
