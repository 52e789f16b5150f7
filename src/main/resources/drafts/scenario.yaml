# Both lines hold what $AMENDS gives. Work out by hand what the draft should give, and put that in the second.
name: The example $EXAMPLE, before and after
dossier: $DOSSIER
expect:
  $AMENDS: $EXPECTED
  $ID: $EXPECTED
