"""Streamlit pieces that the pages share."""

import gc

# At Python's default, collecting during the imports adds a third of a second to the first page.
gc.set_threshold(50_000)
