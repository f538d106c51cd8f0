"""Glossary."""

import streamlit as st

from fishcore.locale import _
from fishcore.summaries.glossary import glossary
from fishcore.ui import page, show

page.start()
show.headline(_("The words and symbols that fishcore uses, in plain language."))
query = st.text_input(_("Find a term"), help=_("Type any part of a term or of its meaning."))
entries = glossary(query)
if not entries:
    show.text(_("No entry has those letters. Try a shorter word."))
with st.container(width=800):
    for term, meaning in entries.items():
        st.markdown(f"**{show.plain(term)}.** {show.plain(meaning)}")
