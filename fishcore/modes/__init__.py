"""Finding modes in a sample and following them through time."""
