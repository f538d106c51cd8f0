"""Compile the kernels of the likelihood method."""

from datetime import date

from fishcore.core.lengths import LengthFrequency
from fishcore.growth.likelihood.fit import fit_likelihood


def warm_up() -> None:
    counts = [[9, 1], [20, 4], [8, 18], [3, 12], [4, 2], [1, 3]]
    days = date(2020, 1, 1), date(2020, 5, 1)
    lengths = LengthFrequency.from_mid_lengths(range(4, 10), counts, days)
    fit_likelihood(lengths, seasonal=False, second_cohort=False, dome=False, k_range=(1, 1))
