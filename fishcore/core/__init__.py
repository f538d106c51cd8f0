"""What every method shares: length frequencies, the growth curve, estimates, units, notices."""
