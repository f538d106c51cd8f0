"""The views of the Biology page."""
