"""Weight, maturity, fecundity and age."""
