"""ELEFAN I (Pauly and David 1981): Rn = 10^(ESP / ASP) / 10.

ASP is the sum of the tops of all the peaks in the restructured samples. ESP is what the curves of
one cohort a year collect: a trough counts each time it is crossed, a peak crossed once gives the
class crossed, and a peak crossed more often gives its top, once. It assumes one recruitment a year
and that every fish follows the same curve.

The curves are not traced one by one. A class spans a range of ages, so the anchors that cross it
form an arc of the year. Adding each class to its arc gives ESP at all anchors in one pass.
"""

import math

import numpy as np

from fishcore.core.arrays import Floats
from fishcore.core.compute import kernel
from fishcore.growth.scores.base import Scorer
from fishcore.growth.scores.restructure import restructure, sum_of_peaks
from fishcore.growth.scores.seasons import fill_ages, growth_time

# Half a minute, in years. It settles which side of a limit an exact age falls on.
_INSTANT = 1e-6


class Elefan(Scorer):
    def _prepare(self) -> None:
        table = restructure(self.counts, self.options.moving_average, self.options.square_root)
        self._scores = np.ascontiguousarray(table.T)
        self.asp = float(sum(map(sum_of_peaks, self._scores)))

    def _run(self, candidates: Floats, births: Floats, anchors: int) -> Floats:
        max_age, flag = float(self.options.max_age or 0), self.options.flag_peaks
        esp = _best_esp(
            self.edges, self.times, self._scores, candidates, births, anchors, max_age, flag
        )
        return np.asarray(10 ** (esp / (self.asp or 1) - 1))


@kernel
def _best_esp(
    edges: Floats,
    times: Floats,
    scores: Floats,
    candidates: Floats,
    births: Floats,
    anchors: int,
    max_age: float,
    flag: bool,
) -> Floats:
    best, ages, steps = np.empty(len(candidates)), np.empty(len(edges)), np.empty(anchors + 1)
    earliest, latest = times.min(), times.max()
    for row in range(len(candidates)):
        linf, k = candidates[row, 0], candidates[row, 1]
        c, ts = candidates[row, 2], candidates[row, 3]
        first_anchor = 0.0 if math.isnan(births[row]) else births[row]
        oldest = max_age if max_age > 0 else np.ceil(-math.log(0.05) / k)
        # TropFishR's list of birth years, which can leave out the very oldest cohort.
        first_year = np.floor(latest - oldest - np.ceil(latest - earliest))
        fill_ages(ages, edges, linf, k)
        ages[0] = max(ages[0], _INSTANT)
        steps[:] = 0
        for s in range(len(times)):
            now = growth_time(times[s], c, ts)
            limit = now - growth_time(max(times[s] - oldest, first_year), c, ts) + _INSTANT
            _add_sample(steps, now - first_anchor, ages, limit, scores[s], flag)
        best[row], position = _highest_plateau(steps)
        births[row] = first_anchor + position / anchors
    return best


@kernel
def _add_sample(
    steps: Floats, now: float, ages: Floats, limit: float, scores: Floats, flag: bool
) -> None:
    i, n = 0, len(scores)
    while i < n and ages[i] < limit:
        if flag and scores[i] > 0:
            end, top = i, 0.0
            while end < n and scores[end] > 0:
                top = max(top, scores[end])
                end += 1
            young, old = ages[i], min(ages[end], limit)
            # A peak over a year wide is crossed again by the cohort born a year earlier.
            _add_arc(steps, now, young, min(old - 1, young + 1), top)
            once_from, once_to = old - 1, min(old, young + 1)
            for j in range(i, end):
                _add_arc(steps, now, max(ages[j], once_from), min(ages[j + 1], once_to), scores[j])
            i = end
        else:
            if scores[i] != 0:
                old = min(ages[i + 1], limit)
                _add_arc(steps, now, ages[i], old if flag else min(old, ages[i] + 1), scores[i])
            i += 1


@kernel
def _add_arc(steps: Floats, now: float, young: float, old: float, value: float) -> None:
    """Add `value` at every anchor, once for each of its cohorts aged from `young` up to `old`.

    `steps` holds the change in ESP from each anchor to the next.
    """
    if old > young:
        anchors = len(steps) - 1
        last, first = now - young, now - old
        last_year, first_year = np.floor(last), np.floor(first)
        steps[0] += value * (last_year - first_year)
        steps[min(int((first - first_year) * anchors) + 1, anchors)] += value
        steps[min(int((last - last_year) * anchors) + 1, anchors)] -= value


@kernel
def _highest_plateau(steps: Floats) -> tuple[float, int]:
    """Give the highest ESP, and the anchor in the middle of the first run that reaches it."""
    esp, best, first, last = 0.0, -math.inf, 0, 0
    for j in range(len(steps) - 1):
        esp += steps[j]
        if esp > best + 1e-9:
            best, first, last = esp, j, j
        elif esp > best - 1e-9 and last == j - 1:
            last = j
    return best, (first + last) // 2
