"""The views of the Lake and population model page."""
