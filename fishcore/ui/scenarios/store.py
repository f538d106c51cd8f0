"""Adding, changing and removing the visitor's options."""

from typing import Any

import streamlit as st

from fishcore.assessment.scenarios import letter
from fishcore.assessment.settings.scenarios import Scenario
from fishcore.core.notices import info
from fishcore.ui import state

_EDITED = "edited_scenario"


def _saved() -> list[dict[str, Any]]:
    return [each.model_dump() for each in state.current().settings.scenarios]


def edited() -> int:
    """The position of the option that the editor shows."""
    return max(0, min(int(st.session_state.get(_EDITED, 0)), len(_saved()) - 1))


def edit(position: int) -> None:
    st.session_state[_EDITED] = position


def add(*scenarios: Scenario) -> None:
    """Add options and open the first in the editor. Past the limit, say so and add none."""
    _add([each.model_dump() for each in scenarios])


def _add(new: list[dict[str, Any]]) -> bool:
    before = _saved()
    state.update(scenarios=[*before, *new])
    added = len(_saved()) > len(before)
    if added:
        edit(len(before))
    return added


def change(position: int, **values: Any) -> None:
    saved = _saved()
    if position < len(saved):
        saved[position] |= values
        state.update(scenarios=saved)


def remove(position: int) -> None:
    state.update(scenarios=[each for i, each in enumerate(_saved()) if i != position])


def add_from_isopleths(effort: float, lc50: float) -> None:
    """Make an option of a point: a multiple of today's effort, and a length at first capture."""
    point = {"effort": round(float(effort), 2), "lc50": float(f"{lc50:.3g}")}
    unnamed = [each | {"name": ""} for each in _saved()]
    if (same := Scenario().model_dump() | point) in unnamed:
        state.announce(info("scenario_repeated", option=letter(unnamed.index(same))))
    elif _add([point]):
        unit = state.current().lengths.unit
        state.announce(info("scenario_added", option=letter(edited()), unit=unit, **point))
