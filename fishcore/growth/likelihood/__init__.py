"""Growth from length frequencies by likelihood, in the family of MULTIFAN."""

from fishcore.growth.likelihood.fit import fit_likelihood
from fishcore.growth.likelihood.result import Extension, KProfile, LikelihoodFit, Shape
from fishcore.growth.likelihood.warmup import warm_up

__all__ = ["Extension", "KProfile", "LikelihoodFit", "Shape", "fit_likelihood", "warm_up"]
