"""Finding the modes of length samples, and following them from one sample to the next."""

from fishcore.modes.bandwidth import rule_of_thumb, sheather_jones
from fishcore.modes.bhattacharya import Bhattacharya, bhattacharya
from fishcore.modes.component import Component, separation_indices
from fishcore.modes.density import KernelDensity
from fishcore.modes.histogram import Histogram
from fishcore.modes.linking import link_modes
from fishcore.modes.mixture import Mixture, fit_mixture
from fishcore.modes.silverman import SilvermanTest, critical_bandwidth, silverman_p, silverman_test

__all__ = [
    "Bhattacharya",
    "Component",
    "Histogram",
    "KernelDensity",
    "Mixture",
    "SilvermanTest",
    "bhattacharya",
    "critical_bandwidth",
    "fit_mixture",
    "link_modes",
    "rule_of_thumb",
    "separation_indices",
    "sheather_jones",
    "silverman_p",
    "silverman_test",
]
