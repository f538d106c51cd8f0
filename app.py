"""The fishcore app. Start it with `streamlit run app.py`."""

from fishcore.ui.frame import run

run()
