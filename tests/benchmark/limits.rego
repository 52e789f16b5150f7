# The benchmark's peer: how many vehicles of a register exceed the limits of UN R51.03, 6.2.2, at each shift.
# It has the rows for the categories of the simulated register, and no reliefs.
package limits

limits(v) := [72, 70, 68] if {
	v.category == "M1"
	v.power * 1000 <= 120 * v.mass
} else := [73, 71, 69] if {
	v.category == "M1"
	v.power * 1000 <= 160 * v.mass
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
