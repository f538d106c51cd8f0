"""Total and natural mortality, and survival."""
