"""The views of the Gillnets page."""
