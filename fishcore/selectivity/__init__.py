"""Which lengths the gear catches."""
