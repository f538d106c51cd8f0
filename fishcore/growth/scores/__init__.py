"""The methods that score a curve by the modes it passes through: ELEFAN I, SLCA, NSLCA, NHLCA."""

from fishcore.core.lengths import LengthFrequency
from fishcore.growth.scores.base import ScoreOptions, Scorer
from fishcore.growth.scores.elefan import Elefan
from fishcore.growth.scores.restructure import restructure, usual_window
from fishcore.growth.scores.shepherd import Nhlca, Nslca, Slca

SCORERS: dict[str, type[Scorer]] = {"elefan": Elefan, "slca": Slca, "nslca": Nslca, "nhlca": Nhlca}

__all__ = ["SCORERS", "ScoreOptions", "Scorer", "restructure", "scorer", "usual_window"]


def scorer(lengths: LengthFrequency, method: str, options: ScoreOptions | None = None) -> Scorer:
    """Prepare one of `SCORERS` for these samples, leaving out the empty ones."""
    options = options or ScoreOptions(usual_window(lengths))
    held = lengths.counts.any(axis=0)
    return SCORERS[method](lengths.edges, lengths.times[held], lengths.counts[:, held], options)
