"""A mixture of normal groups, by maximum likelihood on grouped lengths (Hasselblad 1966).

Class i expects sum over groups of N (Phi((upper - mean) / sd) - Phi((lower - mean) / sd)), the
first and last classes being open-ended. The sds are free, equal, or proportional to the means.
Standard errors come from the curvature of the likelihood, and assume independent fish.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, get_args

import numpy as np
from scipy.special import chdtrc, ndtr, ndtri, xlogy

from fishcore.core.arrays import Floats
from fishcore.core.notices import FishcoreError, Notice, warning
from fishcore.modes.bandwidth import sheather_jones
from fishcore.modes.component import Component, overlap_notices
from fishcore.modes.density import KernelDensity, bell
from fishcore.modes.histogram import Histogram

Spread = Literal["constant_cv", "equal", "free"]
MOST_GROUPS = 8


@dataclass(frozen=True, eq=False)
class Mixture:
    """The groups in order of length. `deviance` has `df` degrees of freedom if the model holds."""

    sample: Histogram
    components: tuple[Component, ...]
    spread: Spread
    deviance: float
    df: int
    notices: tuple[Notice, ...] = ()

    @property
    def p(self) -> float:
        """The chance of a fit this poor, were the sample truly such a mixture."""
        return float(chdtrc(self.df, self.deviance))

    @property
    def bic(self) -> float:
        """The Bayesian information criterion, less a constant. Lower is better."""
        return self.deviance - self.df * math.log(max(self.sample.n, 2))

    def cassie(self) -> tuple[Floats, Floats, Floats]:
        """Give class limits, and the observed and fitted shares below them as normal deviates.

        This is Cassie's (1954) probability plot: one group makes a straight line, and each bend
        marks the change from one group to the next.
        """
        limits = self.sample.edges[1:-1]
        fitted = sum(each.n * ndtr((limits - each.mean) / each.sd) for each in self.components)
        shares = np.array([self.sample.below(limits), fitted]) / self.sample.n
        observed, expected = ndtri(np.clip(shares, 1e-6, 1 - 1e-6))
        return limits, observed, expected


def fit_mixture(
    sample: Histogram,
    start: Sequence[Component] | None = None,
    *,
    groups: int | None = None,
    spread: Spread | None = None,
) -> Mixture:
    """Fit from `start`, by default the kernel modes. BIC chooses the spread unless it is given.

    `groups` asks for another number: the smallest are dropped, or new ones put where fish are left.
    """
    classes = len(sample.counts)
    if classes < 4:
        raise FishcoreError("modes_few_classes", classes=classes, least=4)
    start = start or KernelDensity(sample, sheather_jones(sample)).main_groups()
    most = (classes - 2) // (3 if spread == "free" else 2) or 1
    if groups is not None and groups > most:
        raise FishcoreError("mixture_too_many_groups", groups=groups, most=most)
    wanted = groups or min(len(start), most, MOST_GROUPS)
    start = sorted(start, key=lambda each: -each.n)[:wanted]
    while len(start) < wanted:
        start = _with_another(sample, _Model(sample, len(start), "constant_cv").fit(start))
    spreads = [spread] if spread else get_args(Spread) if wanted > 1 else ["free"]
    models = [_Model(sample, wanted, each) for each in spreads]
    fits = [model.fit(start) for model in models if model.df > 0]
    return min(fits, key=lambda fit: fit.bic)


def _with_another(sample: Histogram, fit: Mixture) -> list[Component]:
    """Add a group where the fit leaves most fish unexplained."""
    expected = sum(each.expected(sample.edges) for each in fit.components)
    sd = min(each.sd for each in fit.components)
    window = bell((sample.mids[:, None] - sample.mids) / sd)
    excess = window @ (sample.counts - expected) / np.sqrt(window @ (expected + 0.5))
    return [*fit.components, Component(float(sample.mids[excess.argmax()]), sd, 0.05 * sample.n)]


class _Model:
    """Parameters: each group's ln N, each mean, then the logarithms that set the sds."""

    def __init__(self, sample: Histogram, groups: int, spread: Spread) -> None:
        self.sample, self.groups, self.spread = sample, groups, spread
        self.sharing = np.eye(groups) if spread == "free" else np.ones((groups, 1))
        self.power = float(spread == "constant_cv")
        self.df = len(sample.counts) - 2 * groups - self.sharing.shape[1]
        # With a constant CV, the parameter is the sd of a group at the sample's mean.
        self.centre = sample.mean

    def unpack(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        g = self.groups
        mean = x[g : 2 * g]
        sd = np.exp(self.sharing @ x[2 * g :]) * (mean / self.centre) ** self.power
        return np.exp(x[:g]), mean, sd

    def expected(self, x: Floats) -> tuple[Floats, Floats]:
        """Give each class's expected fish, and their derivatives."""
        n, mean, sd = self.unpack(x)
        z = (self.sample.edges[:, None] - mean) / sd
        below, height = ndtr(z), bell(z)
        below[0], below[-1], height[0], height[-1] = 0, 1, 0, 0
        by_n, by_sd = n * np.diff(below, axis=0), -n * np.diff(height * z, axis=0)
        by_mean = -n * np.diff(height, axis=0) / sd + self.power * by_sd / mean
        # The floor keeps one wild length from pulling a whole group towards it.
        return by_n.sum(axis=1) + 1e-6, np.hstack([by_n, by_mean, by_sd @ self.sharing])

    def residuals(self, expected: Floats) -> Floats:
        """Deviance residuals: least squares on them is maximum likelihood."""
        seen = self.sample.counts
        deviances = 2 * np.maximum(xlogy(seen, seen / expected) - seen + expected, 0)
        return np.asarray(np.sign(expected - seen) * np.sqrt(deviances))

    def jacobian(self, x: Floats) -> Floats:
        expected, slopes = self.expected(x)
        r = self.residuals(expected)
        far = np.abs(r) > 1e-4
        scale = (1 - self.sample.counts / expected) / np.where(far, r, 1)
        return np.asarray(np.where(far, scale, expected**-0.5)[:, None] * slopes)

    def gradient(self, x: Floats) -> Floats:
        expected, slopes = self.expected(x)
        return np.asarray((1 - self.sample.counts / expected) @ slopes)

    def fit(self, start: Sequence[Component]) -> Mixture:
        from scipy.optimize import least_squares

        sample, sizes = self.sample, [self.groups, self.groups, self.sharing.shape[1]]
        n, mean, sd = np.array([(each.n, each.mean, each.sd) for each in start]).T
        mean = np.maximum(mean, sample.mids[0])
        log_sd = np.log(sd * (self.centre / mean) ** self.power)
        shortest = max(sample.edges[0], sample.mids[0] / 2)
        low = np.repeat([math.log(1e-4 * sample.n), shortest, math.log(sample.width / 4)], sizes)
        high = np.repeat([math.log(2 * sample.n), sample.edges[-1], math.log(sample.span)], sizes)
        x = np.r_[np.log(n + 1e-9), mean, (n * log_sd) @ self.sharing / (n @ self.sharing)]
        found = least_squares(
            lambda x: self.residuals(self.expected(x)[0]),
            np.clip(x, low, high),
            self.jacobian,
            (low, high),
            x_scale=np.repeat([1, sd.mean(), 1], sizes),
            ftol=1e-7,
            max_nfev=60,
        )
        at_bound = np.minimum(found.x - low, high - found.x) < 1e-4 * (high - low)
        settled = found.success and not at_bound.any()
        components = self.components(found.x, self.covariance(found.x) if settled else None)
        fit = Mixture(sample, components, self.spread, float(2 * found.cost), self.df)
        notices = [*overlap_notices(components)]
        if components[0].mean_se is None:
            notices.append(warning("mixture_unsettled"))
        if self.df > 0 and fit.p < 0.01:
            notices.append(warning("mixture_poor_fit"))
        return replace(fit, notices=tuple(notices))

    def covariance(self, x: Floats) -> Floats | None:
        at = self.gradient(x)
        hessian = np.array([self.gradient(x + 1e-6 * step) - at for step in np.eye(len(x))]) / 1e-6
        hessian = (hessian + hessian.T) / 2
        return np.linalg.inv(hessian) if np.linalg.eigvalsh(hessian)[0] > 1e-8 else None

    def components(self, x: Floats, covariance: Floats | None) -> tuple[Component, ...]:
        n, mean, sd = self.unpack(x)
        columns = [mean, sd, n]
        if covariance is not None:
            share, unit = n / n.sum(), np.eye(self.groups)
            none, no_sd = 0 * unit, 0 * self.sharing
            for slopes in (
                np.hstack([none, unit, no_sd]),
                sd[:, None] * np.hstack([none, self.power * unit / mean, self.sharing]),
                np.hstack([np.diag(share) - np.outer(share, share), none, no_sd]),
            ):
                columns.append(np.sqrt(np.sum(slopes @ covariance * slopes, axis=1)))
        return tuple(Component(*row) for row in sorted(np.transpose(columns).tolist()))
