"""Management options, compared with going on as today."""

import streamlit as st

from fishcore.locale import _
from fishcore.ui import needs, page, show
from fishcore.ui.scenarios import views

a = page.start()
needs.growth(a)
with st.container(), show.guard():
    page.show_view(
        "scenarios",
        a,
        {
            "time": (_("Over time"), views.over_time),
            "risk": (_("Yield against risk"), views.trade_off),
        },
    )
views.assumptions(a)
