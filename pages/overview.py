"""Overview: the quick check."""

import streamlit as st

from fishcore.locale import _
from fishcore.ui import advice, needs, page, show, upload

a = page.start()
if not (a.data or a.tables):
    show.headline(_("Is the stock healthy? Drop in your fish lengths and find out."))
    show.text(
        _(
            "Use the sheet you already keep: one fish a row, or counts by length class. Dated "
            "samples from several months tell most. Your file is not saved on the server."
        )
    )
    upload.upload_box()
    show.text(_("Or try a sample:"))
    needs.sample_buttons()
    st.stop()

with st.expander(_("Check another file or sample"), icon=":material/upload_file:"):
    upload.upload_box()
    needs.sample_buttons()
if a.data:
    upload.confirmations(a)
advice.status(a)
