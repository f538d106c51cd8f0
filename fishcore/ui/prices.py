"""The table in which the user gives prices by size."""

from collections.abc import Sequence
from typing import Any

import pandas as pd
import streamlit as st

from fishcore.assessment.model import Assessment
from fishcore.locale import _
from fishcore.ui import controls, show, state


def editor(a: Assessment) -> None:
    """Edit the `prices` setting. A row counts once both of its cells are filled."""
    prices = a.settings.prices
    # The widget holds edits to the rows it was first given, so those rows must not move under it.
    memory = st.session_state.get("prices_editor", {"turn": 0})
    if memory.get("saved") != prices or f"prices_{memory['turn']}" not in st.session_state:
        memory = {"turn": memory["turn"] + 1, "rows": prices or ((0.0, None),), "saved": prices}
        st.session_state["prices_editor"] = memory
    key = f"prices_{memory['turn']}"

    def changed() -> None:
        state.update(prices=_edited(memory["rows"], st.session_state[key]))
        memory["saved"] = state.current().settings.prices

    title = _("Prices by size")
    st.markdown(f"**{show.plain(title)}**")
    st.data_editor(
        pd.DataFrame(list(memory["rows"]), columns=["length", "price"], dtype=float),
        key=key,
        on_change=changed,
        num_rows="dynamic",
        hide_index=True,
        placeholder="",
        column_config={
            "length": st.column_config.NumberColumn(
                _("From ({unit})", unit=a.lengths.unit),
                min_value=0.0,
                help=_("The price holds from this length up to the next one in the table."),
            ),
            "price": st.column_config.NumberColumn(
                _("Price per kg"), min_value=0.0, help=_("What fishers are paid, in any currency.")
            ),
        },
    )
    show.caption(_("Add a row for each price. Fish below the smallest length fetch nothing."))
    controls.reset_button("prices", label=_("Clear the prices"))


def _edited(
    first: Sequence[tuple[float, float | None]], edits: dict[str, Any]
) -> tuple[tuple[float, float], ...]:
    rows = [
        {"length": length, "price": price} | edits["edited_rows"].get(i, {})
        for i, (length, price) in enumerate(first)
        if i not in edits["deleted_rows"]
    ]
    pairs = [(row.get("length"), row.get("price")) for row in (*rows, *edits["added_rows"])]
    return tuple(pair for pair in pairs if None not in pair)
