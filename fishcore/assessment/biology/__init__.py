"""Weight, maturity, fecundity and age, from the tables of the Biology page."""
