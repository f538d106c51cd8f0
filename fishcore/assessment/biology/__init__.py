"""Weight, maturity and fecundity, from the table of single fish."""
