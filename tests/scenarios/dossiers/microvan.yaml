# A cab-over van with its engine under the seats. In phase 2 it has 73 as a microvan, and else 71. All figures are
# simulated.
approval_date: 2022-06-30
vehicle:
  category: N1
  rated_power_kw: 70
  mass_in_running_order_kg: 1300
  max_laden_mass_kg: 2100
  r_point_height_mm: 820
  engine_capacity_cm3: 1300
  engine_behind_front_axle_mm: 700
  rear_axle_drive: true
declared: {level_db: 72}
