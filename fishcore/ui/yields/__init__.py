"""The views of the Yield page."""
