"""Weight, maturity, fecundity and age, from measurements of single fish."""
