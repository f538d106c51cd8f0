"""Length samples from stocks whose truth is known, for teaching and for testing the methods."""

from fishcore.simulate.example import EXAMPLE_SAMPLING, EXAMPLE_STOCK, example_simulation
from fishcore.simulate.sampling import Sampling, Simulation, simulate_stock
from fishcore.simulate.scenarios import SCENARIO_GROWTH, SCENARIOS, scenario_lengths
from fishcore.simulate.stock import Stock

__all__ = [
    "EXAMPLE_SAMPLING",
    "EXAMPLE_STOCK",
    "SCENARIOS",
    "SCENARIO_GROWTH",
    "Sampling",
    "Simulation",
    "Stock",
    "example_simulation",
    "scenario_lengths",
    "simulate_stock",
]
