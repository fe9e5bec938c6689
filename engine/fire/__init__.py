"""Response standards, coverage, station plans, fleet size and move-up."""
