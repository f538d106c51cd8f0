"""The views of the Modes page."""
