"""Running a page without a browser."""

from streamlit.testing.v1 import AppTest

from fishcore.core.notices import Notice
from fishcore.io.paths import APP_FOLDER
from fishcore.locale import language


def open_page(name, assessment=None, *, view=None, lang="en"):
    """Run one page for a visitor who holds this assessment."""
    app = AppTest.from_file(str(APP_FOLDER / "app.py"), default_timeout=300)
    app.session_state["language"] = lang
    if assessment is not None:
        app.session_state["assessment"] = assessment
    if view is not None:
        app.session_state[f"chosen_view_{name}"] = view
    app.switch_page(f"pages/{name}.py")
    return rerun(app)


def rerun(app):
    """Run again after a change, and fail on a crash, which the frame would otherwise hide."""
    app.run()
    assert not app.exception, app.exception
    with language(app.session_state["language"]):
        assert Notice("unexpected_failure").message not in page_text(app), "see the captured log"
    return app


def page_text(app):
    """The sentences, numbers and small tables on a page, without Markdown's escapes."""
    boxes = (app.title, app.markdown, app.caption, app.info, app.warning, app.error, app.success)
    parts = [element.value for elements in boxes for element in elements]
    parts += [f"{metric.label} {metric.value}" for metric in app.metric]
    parts += [table.value.to_csv(sep="|") for table in (*app.table, *app.dataframe)]
    return "\n".join(parts).replace("\\", "").replace("\u2060", "")
