"""The views of the Stock status page."""
