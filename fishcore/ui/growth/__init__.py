"""The views of the Growth page."""
