import tomllib

from ntc_core import batch
from ntc_core.paths import APP
from tests.pages.app import open_page, shown


def paste(app, text):
    app.text_area("sites-text").set_value(text)
    app.button("sites-read").click().run()
    assert not app.exception
    return shown(app)


def test_a_pasted_list_is_computed_once_and_outlives_a_page_change_and_a_bad_table(monkeypatch):
    app, calls, compute = open_page("batch"), [], batch.compute
    assert "Sites computed12" in shown(app)
    assert "Rows with an error" not in shown(app)
    assert "Sites without an altitude: 8." in shown(app)
    monkeypatch.setattr(batch, "compute", lambda *args, **how: calls.append(1) or compute(*args, **how))
    words = paste(app, "Nome\tComune\tQuota\n<b>=1+1\tL'Aquila\t714\n\nB\tAtlantide\t\n")
    assert "<b>=1+1L'AquilaAQ714" in words
    assert f"{0.85 * (1 + (714 / 481) ** 2):.2f}" in words
    assert "RowProblem4" in words
    app.switch_page("pages/accidental.py").run().switch_page("pages/batch.py").run()
    app.toggle("sites-all").set_value(True).run()
    words = paste(app, "a,b\n1,2\n")
    assert "needs a column comune" in words
    assert "<b>=1+1" in words
    assert len(calls) == 1


def test_a_list_without_a_good_row():
    assert "Sites computed0" in paste(open_page("batch"), "comune\nAtlantide\n")


def test_the_last_page_of_a_long_list_has_its_own_notes_and_a_shorter_list_starts_again():
    app = open_page("batch")
    assert "1 to 50 of 101" in paste(app, "comune\n" + "Roma\n" * 100 + "Aosta\n")
    app.session_state["sites-page"] = 3
    assert "RowComuneNote102Aosta" in shown(app.run())
    assert "1 to 50 of 51" in paste(app, "comune\n" + "Roma\n" * 51)


def test_the_server_takes_the_largest_list_and_no_more():
    config = tomllib.loads((APP / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    assert config["server"]["maxUploadSize"] * 1_000_000 == batch.LIMITS.size
