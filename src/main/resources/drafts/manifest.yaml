id: "$ID"
title: "Draft $ID"
amends: "$AMENDS"
# source: the document that proposes it
# summary: what it changes, in a sentence

# in_force: the day from which it would apply, for --adopted
# Each clause that is replaced or inserted is a file in the folder $ID/.
replace: [$REPLACE]
insert: [$INSERT]
delete: []
