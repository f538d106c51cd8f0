"""Starting an assessment from files."""

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from typing import Any

from fishcore.assessment.model import Assessment
from fishcore.assessment.production import CATCH_EFFORT, catch_effort
from fishcore.assessment.project import is_project, open_project
from fishcore.assessment.settings import Settings
from fishcore.assessment.stage import attempt, optional
from fishcore.assessment.tables import with_new_table
from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError
from fishcore.io.source import Source, as_source

File = Source | str | PathLike[str]


def assess(
    data: LengthFrequency | File | Sequence[File],
    settings: Settings | None = None,
    /,
    **values: Any,
) -> Assessment:
    """Start an assessment of lengths, of files to join, of catch and effort, or of a saved project.

    `values` are single settings, applied over `settings` or over the project's own. Results are
    computed when they are asked for, as in `assess("hake.csv", m=0.3).advice.status`.
    """
    if isinstance(data, LengthFrequency):
        return Assessment(data, settings or Settings()).set(**values)
    files = [data] if isinstance(data, Source | str | PathLike) else data
    sources = tuple(map(as_source, files))
    if not any(is_project(source.content) for source in sources):
        a = Assessment(sources, settings or Settings()).set(**values)
        other = with_catch_effort(a, Assessment())
        return replace(other, settings=a.settings) if other else a
    if len(sources) > 1:
        raise FishcoreError("project_alone")
    saved = open_project(sources[0].content)
    return replace(saved, settings=settings or saved.settings).set(**values)


def with_catch_effort(offered: Assessment, a: Assessment) -> Assessment | None:
    """Add to `a` a file that was offered as lengths, if it has none and holds catch and effort."""
    if not isinstance(offered.data, tuple) or len(offered.data) != 1:
        return None
    refusal = attempt(lambda: offered.lengths)
    if not (isinstance(refusal, FishcoreError) and refusal.code == "no_length_column"):
        return None
    changed = with_new_table(a, CATCH_EFFORT.kind, offered.data[0])
    return changed if optional(lambda: catch_effort(changed)) else None
