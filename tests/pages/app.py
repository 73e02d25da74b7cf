"""Run a page without a browser."""

import re
from html import unescape

from streamlit.testing.v1 import AppTest

from ntc_core.paths import APP


def open_page(name, project=None, lang="en"):
    app = AppTest.from_file(str(APP / "streamlit_app.py"), default_timeout=120)
    app.session_state["language"] = lang
    if project is not None:
        app.session_state["project"] = project
    app.switch_page(f"pages/{name}.py").run()
    assert not app.exception
    return app


def shown(app):
    """The words of the page's HTML blocks."""
    bodies = " ".join(block.proto.body for block in app.get("html") if "<style>" not in block.proto.body)
    bodies = re.sub(r'<span class="ntc-legend">.*?</span></i>', "", bodies)  # Hidden until pointed at.
    return unescape(re.sub(r"<[^>]+>", "", bodies))
