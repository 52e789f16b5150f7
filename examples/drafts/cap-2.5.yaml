id: cap-2.5
title: The acceleration cap at 2.5 m/s²
amends: r51-03-s8
summary: An invented example of a changed number.
replace: [acceleration-cap]
