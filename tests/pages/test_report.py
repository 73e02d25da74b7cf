from ntc_core import report
from ntc_core.project import Project
from tests.pages.app import open_page, shown


def test_ticks_and_words_are_saved_in_the_project():
    project = Project()
    app = open_page("report", project)
    assert "The report will say “not computed” for: Seismic hazard" in shown(app)
    app.checkbox(key="report-chapter-seismic").uncheck().run()
    assert "not computed" not in shown(app)
    app.button_group(key="report-parts-snow-ntc2018-en").set_value(["snow.roof", "snow.guard"]).run()
    app.text_input(key="ReportInputs-client").set_value("<b>Rossi</b>").run()
    app.text_area(key="report-description").set_value("Two\nlines").run()
    ticked = report.ticked(project)
    assert [name for name in ticked if name.startswith(("snow", "seismic"))] == ["snow.roof", "snow.guard"]
    assert (project.report.client, project.report.description) == ("<b>Rossi</b>", "Two\nlines")
    app.checkbox(key="report-chapter-seismic").check().run()
    assert project.report.ticks == {"snow.ground": False, "snow.guard": True}


def test_nothing_is_built_until_it_is_asked_for(monkeypatch):
    built = []
    monkeypatch.setattr(report, "compose", lambda *args: built.append(args))
    assert len(open_page("report", lang="it").get("download_button")) >= 2
    assert built == []


def test_an_empty_report_is_refused():
    project = Project()
    project.report.ticks = dict.fromkeys(report.ticked(project), False)
    assert "Tick at least one section" in shown(open_page("report", project))
