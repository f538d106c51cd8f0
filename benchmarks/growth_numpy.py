"""The growth scores in plain NumPy, a curve at a time, straight from their definitions.

They share no code with the kernels: the tests use them as an oracle, and the speed table as a
baseline. `counts` is classes by samples, and `times` are decimal years.
"""

import numpy as np


def restructure(counts, window=5, square_root=False):
    scores = np.zeros(np.shape(counts))
    for column, sample in enumerate(np.transpose(counts)):
        first, last = np.flatnonzero(sample)[[0, -1]]
        f = sample[first : last + 1]
        windows = np.lib.stride_tricks.sliding_window_view(np.pad(f, window // 2), window)
        ratio = np.divide(f, windows.mean(axis=1), out=np.zeros(len(f)), where=f > 0)
        s = ratio / ratio.mean() - 1
        s[np.abs(s) < 1e-12] = 0
        s = np.where(s > 0, s * 0.5 ** (windows == 0).sum(axis=1), s)
        s[-1] = max(s[-1], 0)
        if len(s) > 1 and s[-2] < 0:
            s[-2] /= 2
        if (s < 0).any():
            balance = s[s > 0].sum() / -s[s < 0].sum()
            s[np.abs(s + 1) < 1e-8] = 0
            s[s < 0] *= balance
        if square_root:
            s[s > 0] /= np.sqrt(1 + 2 / f[s > 0])
        scores[first : last + 1, column] = s
    return scores


def peaks(sample):
    """List the runs of positive values, each as an array of positions."""
    positive = np.flatnonzero(sample > 0)
    runs = np.split(positive, np.flatnonzero(np.diff(positive) > 1) + 1)
    return [run for run in runs if len(run)]


def available(table):
    return sum(sample[run].max() for sample in table.T for run in peaks(sample))


def elefan(edges, times, scores, curve, max_age=None, flag_peaks=True):
    """Rn, from restructured `scores`."""
    oldest = max_age or np.ceil(-np.log(0.05) / curve.k)
    years = oldest + np.ceil(times[-1] - times[0])
    births = np.arange(np.floor(times[-1] - years), np.floor(times[-1]) + 1) + curve.t_anchor
    esp = 0.0
    for time, sample in zip(times, scores.T, strict=True):
        lengths = curve.cohort_length(time, births[(time > births) & (time - births <= oldest)])
        hits = ((edges[:-1, None] <= lengths) & (lengths < edges[1:, None])).sum(axis=1)
        if not flag_peaks:
            esp += sample[hits > 0].sum()
            continue
        esp += (sample * hits)[sample < 0].sum()
        for run in peaks(sample):
            esp += sample[run].max() if hits[run].sum() > 1 else sample[run] @ hits[run]
    return 10 ** (esp / available(scores)) / 10


def _terms(edges, times, counts, curve, times_dt):
    """T sqrt(N) for each class below Linf and each sample."""
    ages = curve.age_at(edges[edges < curve.linf])
    dt, mean_age = np.diff(ages)[:, None], (ages[:-1] + ages[1:])[:, None] / 2
    swing = np.sin(2 * np.pi * (times - curve.ts)) - np.sin(2 * np.pi * (curve.t_anchor - curve.ts))
    cohort_age = times - curve.t_anchor + curve.c * swing / (2 * np.pi)
    terms = np.sinc(dt) * np.cos(2 * np.pi * (mean_age - cohort_age)) * np.sqrt(counts[: len(dt)])
    return terms * dt if times_dt else terms


def slca(edges, times, counts, curve):
    return _terms(edges, times, counts, curve, False).sum()


def nslca(edges, times, counts, curve):
    return _terms(edges, times, counts, curve, True).sum()


def nhlca(edges, times, counts, curve, birth_year):
    """Rs, for the cohort born in this year."""
    terms = _terms(edges, times, counts, curve, True)
    lengths = curve.cohort_length(times, birth_year + curve.t_anchor)
    classes = np.searchsorted(edges, lengths, side="right") - 1
    crossed = sum(terms[i, sample] for sample, i in enumerate(classes) if 0 <= i < len(terms))
    return 10 ** (crossed / available(terms)) / 10
