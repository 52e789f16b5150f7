id: flat-limits
title: Limits by category alone
amends: cap-2.5
summary: An invented example of a replaced table, and of a draft that builds on another.
replace: [limit-table]
delete: [derived-from-n1, small-van]
