"""The growth methods' speed, warm, beside plain NumPy: `python -m benchmarks.growth_speed`.

NumPy is timed on a few hundred curves, and its time is scaled up to the whole job.
"""

import time
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks import growth_numpy
from benchmarks.timing import measure, report
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.lengths import LengthFrequency
from fishcore.growth import fit_growth
from fishcore.growth.profiles import score_surface
from fishcore.growth.scores import SCORERS, ScoreOptions, scorer
from fishcore.simulate import example_simulation

OUTSIDE = Path(__file__).resolve().parents[2] / "shared" / "outside" / "data"


def load(name):
    frame = pd.read_csv(OUTSIDE / name, index_col=0).fillna(0)
    return LengthFrequency.from_mid_lengths(frame.index, frame, map(date.fromisoformat, frame))


def plain_numpy(score, linfs, ks, anchors):
    curves = [GrowthCurve(linf, k, t_anchor=0.25) for linf in linfs[::3] for k in ks]
    started = time.perf_counter()
    for curve in curves:
        score(curve)
    each = (time.perf_counter() - started) / len(curves)
    report("  in plain NumPy", each * len(linfs) * len(ks) * anchors, remark="scaled up")


def elefan_surface(name, lengths, window, linf_range, k_range, target):
    linfs, ks = np.linspace(*linf_range, 30), np.linspace(*k_range, 30)
    measure(
        f"ELEFAN surface 30 x 30, 100 anchors a cell, {name}",
        lambda: score_surface(scorer(lengths, "elefan", ScoreOptions(window)), linfs, ks),
        target,
    )
    table = lengths.edges, lengths.times, growth_numpy.restructure(lengths.counts, window)
    plain_numpy(lambda curve: growth_numpy.elefan(*table, curve), linfs, ks, 100)


def slca_surface():
    frame = pd.read_csv(OUTSIDE / "shepherd_raja_clavata.csv", index_col=0)
    edges = np.r_[frame.index, 2 * frame.index[-1] - frame.index[-2]]
    table = edges, np.array([0.2, 0.45, 0.8]), frame.to_numpy()
    linfs, ks = np.arange(101, 151), np.arange(8, 58) / 128
    measure(
        "SLCA surface 50 x 50, Shepherd's data",
        lambda: score_surface(SCORERS["slca"](*table), linfs, ks),
        0.010,
    )
    plain_numpy(lambda curve: growth_numpy.slca(*table, curve), linfs, ks, 2)


def against_r():
    alba, seasonal = load("lfq_alba.csv"), load("lfq_synLFQ4.csv")
    elefan_surface("alba", alba, 7, (8, 16), (0.1, 4), 0.010)
    elefan_surface("synLFQ4", seasonal, 11, (70, 110), (0.1, 1), 0.050)

    def search(seed=1):
        ranges = {"linf_range": (70, 110), "k_range": (0.1, 1)}
        return fit_growth(seasonal, "elefan", seasonal=True, moving_average=11, seed=seed, **ranges)

    measure("Seasonal ELEFAN search, synLFQ4, window 11", search, 1)
    scores = [search(seed).score for seed in range(10)]
    print(f"  Rn over 10 seeds: {min(scores):.3f} to {max(scores):.3f}; target 0.52 or more")
    options = {"linf_range": (8, 16), "k_range": (0.1, 4), "moving_average": 7}
    measure(
        "200 bootstrap ELEFAN fits, alba",
        lambda: fit_growth(alba, "elefan", bootstrap=200, **options),
        5,
        repeats=3,
    )
    slca_surface()


def main():
    if OUTSIDE.is_dir():
        against_r()
    else:
        print("Skipped the ELEFAN and SLCA rows: ../shared/outside is absent.")
    lengths = example_simulation().lengths
    lengths = lengths.regroup(np.linspace(lengths.edges[0], lengths.edges[-1], 41))
    measure(
        f"Likelihood fit with intervals, 40 classes x {lengths.n_samples} samples",
        lambda: fit_growth(lengths),
        2,
        repeats=3,
    )


if __name__ == "__main__":
    main()
