"""Find every growth curve and form of the model that explains the samples well."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from fishcore.core.arrays import Floats
from fishcore.growth.likelihood import parameters as at
from fishcore.growth.likelihood.noise import Noise, estimate_noise
from fishcore.growth.likelihood.parameters import COHORTS, COUNT, Form, Knowledge, Prior
from fishcore.growth.likelihood.samples import Prepared, subset
from fishcore.growth.likelihood.scoring import Samples, Weights, minimise

Choices = tuple[bool | None, bool | None, bool | None]

# Standard deviation of the log strengths of cohorts.
_YEAR_CLASS_SD = 0.55
# The log odds against each extension before the data are seen.
DOUBTS = (0.5, 1.5, 0.7)
# The first look ignores patches, and makes up for it with a wide variance.
_ROUGH = Weights(1.5, 0.08, np.empty(0))
_SEARCH_SAMPLES = 16
_CHOICE_SAMPLES = 36
# Optima further than this below the best, in log evidence, are not followed up.
_HOPELESS = 9.0


@dataclass(frozen=True, eq=False)
class Optimum:
    """A local optimum. `evidence` is its log marginal likelihood by Laplace's approximation."""

    form: Form
    x: Floats
    patches: Floats
    cost: float
    evidence: float = 0.0
    information: Floats = field(default_factory=lambda: np.empty((0, 0)))

    @property
    def support(self) -> float:
        """The evidence, less the prior doubt about its extensions."""
        return self.evidence - float(np.dot(DOUBTS, self.form))

    def near(self, other: "Optimum") -> bool:
        """Tell whether the two are the same reading of the modes."""
        turn = abs((self.x[at.ANCHOR] - other.x[at.ANCHOR] + 0.5) % 1 - 0.5)
        return bool(abs(self.x[at.K] - other.x[at.K]) < 0.1 and turn < 0.1)


@dataclass(frozen=True, eq=False)
class Problem:
    """Samples, priors and noise: all that is needed to climb from a start."""

    prepared: Prepared
    known: Knowledge
    data: Samples
    noise: Noise = field(default_factory=Noise)
    _priors: dict[Form, Prior] = field(default_factory=dict)

    def prior(self, form: Form) -> Prior:
        """Give the prior of the parameters and of the cohorts' strengths."""
        if form not in self._priors:
            own = at.make_prior(form, self.known, self.prepared.small, self.prepared.middle)
            years = (self.prepared.unknowns - COUNT) // 2
            limit = np.tile([5.0, 5.0 * form.second_cohort], years)
            cohorts = (0 * limit, np.full(len(limit), _YEAR_CLASS_SD**-2), -limit, limit)
            self._priors[form] = Prior(*map(np.concatenate, zip(own, cohorts, strict=True)))
        return self._priors[form]

    def start(self, form: Form, x: Floats) -> Optimum:
        patches = np.zeros((len(self.data.counts), COHORTS + len(self.data.curves)))
        return Optimum(form, x, patches, math.inf)

    def rough(self, start: Optimum, steps: int) -> Optimum:
        prior = self.prior(start.form)
        x = np.clip(start.x, prior.low, prior.high)
        x, patches, cost, _, _ = minimise(x, start.patches, self.data, prior, _ROUGH, steps)
        return Optimum(start.form, x, patches, cost, -cost)

    def climb(self, start: Optimum, steps: int = 30, log_k: float | None = None) -> Optimum:
        """Fit the whole model from a start, with K held if `log_k` is given."""
        prior = self.prior(start.form)
        if log_k is not None:
            prior = prior._replace(low=prior.low.copy(), high=prior.high.copy())
            prior.low[at.K] = prior.high[at.K] = log_k
        x, weights = np.clip(start.x, prior.low, prior.high), self.noise.weights(self.data)
        x, patches, cost, log_det, system = minimise(
            x, start.patches, self.data, prior, weights, steps
        )
        upper = system[:-1, :-1]
        information = upper + np.triu(upper, 1).T
        log_det += np.linalg.slogdet(information)[1] - np.log(prior.precision).sum()
        return Optimum(start.form, x, patches, cost, -cost - log_det / 2, information)

    def reform(self, optimum: Optimum, form: Form) -> Optimum:
        """Give a start for another form of the model, with its new parameters at their priors."""
        old, new = self.prior(optimum.form), self.prior(form)
        x = np.where((old.low == old.high) & (new.low < new.high), new.mean, optimum.x)
        if form.second_cohort and not optimum.form.second_cohort:
            x[at.SECOND] = -1.5
        if form.dome and not optimum.form.dome:
            x[at.DOME_RATE] -= 0.4
        return replace(optimum, form=form, x=x)

    def tuned(self, optimum: Optimum, rounds: int) -> tuple["Problem", Optimum]:
        """Estimate the noise around an optimum, refitting it each time."""
        problem = self
        for _ in range(rounds):
            noise = estimate_noise(optimum.x, optimum.patches, self.data, problem.noise)
            problem = replace(problem, noise=noise)
            optimum = problem.climb(optimum)
        return problem, optimum


def search(prepared: Prepared, known: Knowledge, choices: Choices) -> tuple[Problem, list[Optimum]]:
    """Give the optima of every form tried, best first, and the problem they solve."""
    problem = Problem(prepared, known, subset(prepared.data, prepared.richest(_SEARCH_SAMPLES)))
    found = _scan(problem, choices)
    problem = replace(problem, data=subset(prepared.data, prepared.richest(_CHOICE_SAMPLES)))
    found = [problem.start(each.form, each.x) for each in found]
    problem, leader = problem.tuned(problem.climb(found[0]), 1)
    found = _distinct(problem.climb(each, 15) for each in [leader, *found[1:]])
    problem, leader = problem.tuned(found[0], 2)
    found = _distinct([leader, *(problem.climb(each) for each in _hopeful(found, 20)[1:4])])
    return problem, _try_forms(problem, found, choices)


def _scan(problem: Problem, choices: Choices) -> list[Optimum]:
    """Start from a grid of K and birth dates, and give more steps to ever fewer of the starts."""
    seasonal, second, dome = choices
    finalists = []
    for two in (False, True) if second is None else (second,):
        form = Form(seasonal is not False, two, bool(dome))
        prior = problem.prior(form)
        low, high = prior.low[at.K], prior.high[at.K]
        if problem.known.k_range is None:
            low, high = math.log(0.12), math.log(4)
        grid = np.linspace(low, high, min(1 + math.ceil((high - low) / 0.45), 14))
        starts = []
        for log_k, anchor in product(grid, (0.125, 0.375, 0.625, 0.875)):
            x = prior.mean.copy()
            x[[at.K, at.ANCHOR, at.SPAWNING]] = log_k, anchor, math.log(0.08 if two else 0.12)
            starts.append(problem.start(form, x))
        for steps, keep in ((4, 14), (6, 7), (15, 4)):
            starts = _distinct(problem.rough(each, steps) for each in starts)[:keep]
        finalists += starts
    return _hopeful(_distinct(finalists), 40)[:6]


def _try_forms(problem: Problem, found: list[Optimum], choices: Choices) -> list[Optimum]:
    """Switch each open extension on and off, from every optimum that is still in the running."""
    tried: list[Optimum] = []
    for _ in range(6):
        waiting = [
            each
            for rank, each in enumerate(_hopeful(found, _HOPELESS))
            if not any(each.form == done.form and each.near(done) for done in tried)
            and (rank < 2 or not any(each.near(done) for done in tried))
        ]
        if not waiting:
            break
        base = waiting[0]
        tried.append(base)
        for name, choice in zip(Form._fields, choices, strict=True):
            form = base.form._replace(**{name: not getattr(base.form, name)})
            if choice is None and not any(each.form == form and each.near(base) for each in found):
                found = _distinct([*found, problem.climb(problem.reform(base, form), 20)])
    return found


def _distinct(optima: Iterable[Optimum]) -> list[Optimum]:
    kept: list[Optimum] = []
    for each in sorted(optima, key=lambda optimum: -optimum.support):
        if not any(each.form == other.form and each.near(other) for other in kept):
            kept.append(each)
    return kept


def _hopeful(optima: list[Optimum], margin: float) -> list[Optimum]:
    return [each for each in optima if each.support > optima[0].support - margin]
