"""The search for a site at which one rule set allows what another does not, and the proof that there is none."""

# The time that a comparison has, unless it is given more.
SECONDS = 20
