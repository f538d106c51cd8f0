"""The views of the Simulation lab."""
