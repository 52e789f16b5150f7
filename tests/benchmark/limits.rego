# The benchmark's peer: how many vehicles of a register exceed the limits of UN R51.03, 6.2.2, at each shift.
# It has the rows for the categories of the simulated register, and no reliefs.
package limits

# 2.24 takes the mass to 10 kg, and the ratio to one decimal.
pmr(v) := round((v.power * 1000) / round(v.mass / 10)) / 10

limits(v) := [72, 70, 68] if {
	v.category == "M1"
	pmr(v) <= 120
} else := [73, 71, 69] if {
	v.category == "M1"
	pmr(v) <= 160
} else := [75, 73, 71] if {
	v.category == "M1"
} else := [72, 71, 69] if {
	v.category == "N1"
	v.laden <= 2500
} else := [74, 73, 71] if {
	v.category == "N1"
} else := [79, 77, 76] if {
	v.category == "N3"
	v.power <= 150
} else := [81, 79, 77] if {
	v.category == "N3"
	v.power <= 250
} else := [82, 81, 79] if {
	v.category == "N3"
}

# Each vehicle is looked up once, for all the shifts.
excesses := [(round(v.level) - limits(v)[input.phase - 1]) | some v in input.vehicles]

failing := [count([1 | some excess in excesses; excess > shift]) | some shift in input.shifts]
