from streamlit import net_util
from streamlit.testing.v1 import AppTest
from streamlit.web.server.server_util import is_url_from_allowed_origins

from ntc_core.paths import APP


def test_once_the_app_has_run_another_origin_causes_no_look_up(monkeypatch):
    lookups = []
    for name in ("get_external_ip", "get_internal_ip"):
        monkeypatch.setattr(net_util, name, lambda: lookups.append(1))
    assert not is_url_from_allowed_origins("http://other.invalid")
    assert len(lookups) == 2

    assert not AppTest.from_file(APP / "streamlit_app.py", default_timeout=60).run().exception
    assert not is_url_from_allowed_origins("http://other.invalid")
    assert len(lookups) == 2
