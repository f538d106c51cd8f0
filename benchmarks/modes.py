"""Speed of the modal methods and the simulator, and how near modal progression comes to the truth.

Run: python -m benchmarks.modes [STOCKS]
"""

import sys
from pathlib import Path

import numpy as np

from benchmarks.stocks import random_stock
from benchmarks.timing import measure
from fishcore.assessment import modes
from fishcore.assessment.model import Assessment, load_sample
from fishcore.assessment.progression import METHODS, progression_fits
from fishcore.assessment.stage import optional
from fishcore.modes import Histogram, bhattacharya, fit_mixture, silverman_p, silverman_test

STAMPS = Path(__file__).resolve().parents[2] / "shared" / "outside" / "data" / "stamps.csv"


def speed():
    if STAMPS.exists():
        stamps = Histogram.from_values(np.loadtxt(STAMPS, skiprows=1))
        for k in (1, 3, 7):
            name = f"Silverman's test, stamps, k = {k}, 500 resamples"
            measure(name, lambda k=k: silverman_p(stamps, k, 500), 0.1)
    else:
        print("Skipped Silverman's test on the stamps: ../shared/outside is absent.")
    for key in ("charal", "shrimp", "simulated"):
        a = load_sample(key)
        classes, finest = modes.histogram(a), modes.histogram(a, finest=True)
        measure(f"Normal mixture, {key}", lambda sample=classes: fit_mixture(sample), 0.05)
        measure(f"Bhattacharya, automatic, {key}", lambda sample=classes: bhattacharya(sample))
        measure(f"Silverman's whole table, {key}", lambda sample=finest: silverman_test(sample))
    measure("Draw a long-lived stock and its samples", lambda: random_stock(8), 0.3)


def accuracy(stocks):
    rows = {method: [] for method in METHODS}
    for seed in range(stocks):
        drawn = random_stock(seed)
        a, k = Assessment(drawn.lengths), drawn.stock.k
        for method, fit in (optional(lambda a=a: progression_fits(a)) or {}).items():
            low, high = fit.k_interval
            errors = abs(fit.curve.k / k - 1), abs(fit.curve.linf / drawn.stock.linf - 1)
            rows[method].append((*errors, low < k < high))
    print(f"\nModal progression with automatic links, {stocks} simulated stocks")
    for method, found in rows.items():
        k_error, linf_error, held = np.transpose(found)
        print(
            f"{method:<18} fits {len(found):>3}  median error: K {np.median(k_error):.0%}, "
            f"Linf {np.median(linf_error):.0%}  K's interval holds the truth in {held.mean():.0%}"
        )


if __name__ == "__main__":
    speed()
    accuracy(int(sys.argv[1]) if len(sys.argv) > 1 else 90)
