"""How near the score methods come to the truth, and whether their verdict can be believed.

Run with `python -m benchmarks.growth_scores [STOCKS]`.
"""

import sys
from functools import partial

import numpy as np
import pandas as pd

from benchmarks.stocks import random_stock
from fishcore.assessment.stage import optional
from fishcore.growth import fit_growth
from fishcore.growth.scores import SCORERS
from fishcore.mortality.wetherall import wetherall

RESAMPLES = 40
_SECOND_OPINION = {"score_unconfirmed", "score_contradicted"}


def trials(seed):
    simulation = random_stock(seed)
    truth = simulation.stock
    for given, linf_range in (("nothing", None), ("Linf", (truth.linf, truth.linf))):
        for method in SCORERS:
            fit = fit_growth(simulation.lengths, method, linf_range=linf_range, bootstrap=RESAMPLES)
            doubts = {notice.code for notice in fit.notices if notice.level == "warning"}
            yield {
                "given": given,
                "method": method,
                "k": abs(fit.curve.k / truth.k - 1),
                "linf": abs(fit.curve.linf / truth.linf - 1),
                "covered": fit.k_interval[0] <= truth.k <= fit.k_interval[1],
                "own_checks": doubts <= _SECOND_OPINION,
                "reliable": fit.reliable,
            }


def summary(fits):
    def within_a_fifth(chosen):
        return f"{np.sum(fits.k[chosen] <= 0.2)} of {chosen.sum()}"

    return pd.Series(
        {
            "median K error": f"{fits.k.median():.0%}",
            "median Linf error": f"{fits.linf.median():.0%}",
            "K range holds truth": f"{fits.covered.mean():.0%}",
            "K within 20%: passed own checks": within_a_fifth(fits.own_checks),
            "called reliable": within_a_fifth(fits.reliable),
        }
    )


def wetherall_errors(stocks):
    drawn = [random_stock(seed) for seed in range(stocks)]
    lines = [(optional(partial(wetherall, each.lengths)), each.stock.linf) for each in drawn]
    errors = np.array([line.linf / linf - 1 for line, linf in lines if line])
    median, ninth = np.percentile(abs(errors), [50, 90])
    print(
        f"Wetherall's Linf, {len(errors)} fits: median error {median:.0%}, "
        f"nine in ten under {ninth:.0%}, median bias {np.median(errors):+.0%}"
    )


def main(stocks=60):
    fits = pd.DataFrame(row for seed in range(stocks) for row in trials(seed))
    print(f"{stocks} simulated stocks, {RESAMPLES} resamples a fit")
    print(fits.groupby(["given", "method"], sort=False).apply(summary).to_string())
    wetherall_errors(stocks)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
