"""Translation. English stands in the source; each other language is a .po file."""

from fishcore.locale.catalog import LANGUAGES, N_, _, current_language, language, set_language
from fishcore.locale.formats import join_words, month_name, number, percent, short_date
from fishcore.locale.phrases import method_name, notice_text

__all__ = [
    "LANGUAGES",
    "N_",
    "_",
    "current_language",
    "join_words",
    "language",
    "method_name",
    "month_name",
    "notice_text",
    "number",
    "percent",
    "set_language",
    "short_date",
]
