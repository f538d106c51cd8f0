import streamlit as st

from fishcore.locale import _
from fishcore.ui import needs, page, show
from fishcore.ui.scenarios import views

a = page.start()
needs.growth(a)
view = page.views("scenarios", {"time": _("Over time"), "risk": _("Yield against risk")})
with st.container(), show.guard():
    (views.over_time if view == "time" else views.trade_off)(a)
views.assumptions(a)
