"""The state of the stock: numbers, spawning potential, indicators and production."""
