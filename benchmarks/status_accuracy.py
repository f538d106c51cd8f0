"""How near the status comes to the truth, on simulated stocks whose growth must be fitted.

python -m benchmarks.status_accuracy [STOCKS [FIRST_SEED]]
"""

import sys

import numpy as np
import pandas as pd

from benchmarks.stocks import random_stock
from fishcore.assessment.model import Assessment
from fishcore.core.compute import parallel_map

CASES = {
    "True M": lambda truth: {"m": truth.m},
    "M estimated": lambda truth: {},
    "True M, Z from the catch curve": lambda truth: {"m": truth.m, "z_method": "catch_curve"},
}


def assess_stock(seed):
    simulated = random_stock(seed)
    a = Assessment(simulated.lengths).set(lm50=simulated.stock.lm50)
    rows = []
    for case, settings in CASES.items():
        advice = a.set(**settings(simulated.stock)).advice
        spr, interval = (
            (advice.spr.value, advice.spr.interval) if advice.spr else (np.nan, (np.nan,) * 2)
        )
        rows.append((case, simulated.spr, advice.status, spr, *interval))
    return rows


def summarise(results):
    """A stock without an SPR counts as the worst error, and as an interval that missed."""
    truth, status = results.truth, results.status
    sides = {"under the limit": status[truth < 0.2], "above the target": status[truth >= 0.4]}
    return {
        "median absolute error of SPR": f"{(results.spr - truth).abs().fillna(1).median():.3f}",
        "95% interval holds the truth": f"{truth.between(results.low, results.high).mean():.0%}",
        "median width of the interval": f"{(results.high - results.low).median():.2f}",
        **{
            f"{side}, called {verdict}": f"{(called == verdict).sum()} of {len(called)}"
            for side, called in sides.items()
            for verdict in ("healthy", "overfished")
        },
        "unknown": f"{(status == 'unknown').mean():.0%}",
    }


def main(stocks=150, first_seed=20_000):
    rows = parallel_map(assess_stock, range(first_seed, first_seed + stocks))
    columns = ["case", "truth", "status", "spr", "low", "high"]
    results = pd.DataFrame([row for each in rows for row in each], columns=columns)
    print(f"{stocks} stocks, seeds from {first_seed}")
    print(
        pd.DataFrame({case: summarise(results[results.case == case]) for case in CASES}).to_string()
    )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
