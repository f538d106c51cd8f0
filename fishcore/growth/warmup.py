"""Compile the growth kernels."""

from fishcore.core.growth_curve import GrowthCurve
from fishcore.growth import likelihood
from fishcore.growth.scores import SCORERS


def warm_up() -> None:
    # SLCA comes first: every supplied curve needs it for its anchor.
    for method in ("slca", "elefan", "nhlca"):
        scorer = SCORERS[method]([1, 2, 3, 4], [0.1, 0.6], [[5, 1], [2, 6], [1, 2]])
        scorer.score(GrowthCurve(5.0, 1.0))
    likelihood.warm_up()
