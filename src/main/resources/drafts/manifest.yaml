id: "$ID"
title: "Draft $ID"
amends: "$AMENDS"
# source: the document that proposes it
# summary: what it changes, in a sentence

# Each clause that is replaced or inserted is a file in the folder $ID/.
replace: [$REPLACE]
insert: [$INSERT]
delete: []
