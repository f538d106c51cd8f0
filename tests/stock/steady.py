"""A steady stock followed through small steps of age, sharing no code with the estimators."""

import numpy as np

from fishcore.core.lengths import LengthFrequency


def ogive(length, l50, l95):
    return 1 / (1 + np.exp(np.clip(-np.log(19) * (length - l50) / (l95 - l50), -500, 500)))


def follow(linf, k, m, fishing):
    """Give, by age step (rows) and Linf (columns), the length, the time lived and the catch."""
    step = 0.004 / k
    ages = np.arange(step / 2, 12 / k, step)[:, None]
    length = np.atleast_1d(linf) * (1 - np.exp(-k * ages))
    f = fishing(length)
    lived = -np.diff(np.exp(-np.cumsum((m + f) * step, axis=0)), axis=0, prepend=1) / (m + f)
    return length, lived, f * lived


def binned(edges, length, catch):
    return LengthFrequency(edges, np.histogram(length, edges, weights=catch)[0])


def varied_stock(f_over_m, width=2.0, fish=5000):
    """Linf 100 with a CV of 0.1, M/K 1.5, gear 50 to 65, maturity 66 to 70: its catch and SPR."""
    spread = np.linspace(-2.1, 2.1, 41)
    linf, recruits = 100 + 10 * spread, np.exp(-(spread**2) / 2)

    def eggs(ratio):
        length, lived, catch = follow(linf, 0.2, 0.3, lambda x: ratio * 0.3 * ogive(x, 50, 65))
        mature = ogive(100 * length / linf, 66, 70)
        return np.sum(recruits * lived * mature * length**3), length, catch * recruits

    fished, length, catch = eggs(f_over_m)
    lengths = binned(np.arange(0, 130.1, width), length, fish * catch / catch.sum())
    return lengths, fished / eggs(0)[0]
