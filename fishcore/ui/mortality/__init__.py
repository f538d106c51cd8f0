"""The views of the Mortality and selectivity page."""
