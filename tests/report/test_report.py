import io
import re
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import docx
import pytest
from pypdf import PdfReader

from ntc_core import __version__, hazard, report
from ntc_core.chapters import CHAPTERS, parts
from ntc_core.chapters.site import choose_site
from ntc_core.editions import EDITIONS
from ntc_core.project import Project
from ntc_core.project.combinations import Action
from ntc_core.project.fields import spec_of
from ntc_core.trace import InputError, format_number
from tests.hazard import made_up
from tests.report.reading import find, text, tight, words, xml

both = pytest.mark.parametrize("suffix", ["docx", "pdf"])


def nuoro(edition="ntc2018"):
    """On an island, so that the hazard needs no grid."""
    project = Project(edition=edition)
    choose_site(project, "Nuoro")
    project.site.altitude = 962.0
    return project


@cache
def whole(suffix, lang, edition="ntc2018"):
    return report.build(nuoro(edition), suffix, lang, ["all"])


def sections(project):
    every = [part for chapter in CHAPTERS for part in parts(chapter, project.edition).values()]
    return [one for part in every for one in (part.split(project) if part.split else [part.build(project)])]


@both
@pytest.mark.parametrize(("edition", "lang"), [("ntc2018", "en"), *((edition, "it") for edition in EDITIONS)])
def test_every_number_of_every_section_is_printed(suffix, edition, lang):
    printed = tight(text(whole(suffix, lang, edition)))
    for section in sections(nuoro(edition)):
        assert tight(section.title.plain(lang)) in printed
        for step in (*section.steps, *section.answers):
            if not isinstance(step.value, str) and (step.value == 0 or 1e-4 <= abs(step.value) < 1e7):
                number = tight(step.value_text(lang))
                assert ("=" + number if step in section.steps and step.symbol else number) in printed, step
        for table in section.tables:
            for row in () if table.reference else table.rows:
                for index, cell in enumerate(row):
                    if isinstance(cell, int | float):
                        assert format_number(cell, table.digits_of(index), lang) in printed, table.title


def test_each_step_is_a_native_equation_beside_its_own_title():
    rows = {tight(words(row)) for row in find(xml(whole("docx", "it")), "//w:tr[.//m:oMath]")}
    steps = {step for section in sections(nuoro()) for step in section.steps}
    assert len(steps) > 200
    for step in steps:
        start, value = tight(step.title.plain("it") + step.clause), tight(step.value_text("it"))
        if isinstance(step.value, str) or 1e-4 <= abs(step.value) < 1e7:
            assert any(row.startswith(start) and value in row[len(start) :] for row in rows), step


@both
def test_a_load_worked_separately(suffix):
    """Zone III at 962 m: 0.51 · (1 + 2²) = 2.55, and 0.8 of it on a 25° roof. Wind zone 5 has a0 = 750 m."""
    printed = tight(text(whole(suffix, "it")))
    assert "=2,55kN/m2" in printed
    assert "=2,55·0,8·1·1=2,04kN/m2" in printed
    assert f"={28 * (1 + 0.4 * (962 / 750 - 1)):.2f}m/s".replace(".", ",") in printed


def test_what_is_printed_is_not_repeated():
    data = report.build(nuoro(), "docx", "en", ["site", "snow.ground", "snow.roof", "wind.speed"])
    equations = [tight(words(line)) for line in find(xml(data), "//m:oMath")]
    assert sum(line.startswith("qsk=") for line in equations) == 1
    assert "Fromsection3.1:qsk=2.55kN/m2" in tight(text(data))
    assert text(data).count("Altitude set to 962") == 2  # Where it applies, and in the closing list.


@both
def test_a_section_stands_alone_when_the_earlier_ones_are_left_out(suffix):
    printed = tight(text(report.build(nuoro(), suffix, "en", ["snow.roof"])))
    assert "962m" in printed and "481" in printed and "=2.04kN/m2" in printed
    assert "Windspeed" not in printed and "Snowontheground" not in printed


def test_the_closing_list_has_every_note_that_needs_a_decision():
    closing = tight(text(whole("docx", "en")).rpartition("Warnings, overrides and interpretations")[2])
    notes = {note for section in sections(nuoro()) for note in section.notes if note.kind != "info"}
    assert {note.kind for note in notes} >= {"warning", "override", "interpretation"}
    assert [note for note in notes if tight(note.text.plain()) not in closing] == []


@both
def test_an_error_is_stated_in_its_section_in_the_list_and_on_the_cover(suffix):
    project = nuoro()
    project.loads.use.category = "E2"  # Its loads are assessed case by case, and none is given.
    error = parts("loads")["use"].build(project).error
    printed = tight(text(report.build(project, suffix, "en", ["snow.ground", "loads.use"])))
    assert printed.count(tight(error.text.plain())) == 2
    assert "Thisreportisincomplete:seesection3.1." in printed


def test_the_example_hazard_is_never_printed():
    found = report.sections_of(Project(), report.select(Project(), ["all"]))
    assert not [
        note
        for own in found.values()
        for section in own
        for note in section.notes
        if "Example values" in str(note)
    ]
    data = report.build(Project(), "docx", "en", ["seismic"])
    assert text(data).count("has not been determined") == 2  # The chapter, and the closing list.
    assert not find(xml(data), "//m:oMath | //w:drawing")


def test_typed_hazard_is_printed_and_named_as_such():
    project = Project()
    project.hazard.SLV.ag, project.hazard.SLV.F0, project.hazard.SLV.Tc_star = 0.173, 2.417, 0.311
    printed = text(report.build(project, "docx", "en", ["seismic.horizontal"]))
    assert all(part in printed for part in ("0.173", "2.417", "0.311", "typed values"))
    assert "Not computed" not in printed


def test_a_visitors_grid_is_used_on_another_thread():
    project = Project()
    with hazard.using(hazard.read_grid(made_up.text(), "made-up.csv", partial=True)):
        build = hazard.carried(lambda: report.build(project, "docx", "en", ["seismic.horizontal"]))
    with ThreadPoolExecutor() as pool:
        printed = text(pool.submit(build).result())
    assert "made-up.csv" in printed and "Not computed" not in printed


ODD = [
    "=1+1",
    "<b>&amp;</b>",
    "$x_1$",
    "#pagebreak()",
    "*a* _b_ `c`",
    "{0} \\n //",
    '"L\'Aquila" ]]>',
    "Ærø ŠĆ Ωμ",
]


@both
def test_users_text_stays_text(suffix):
    project = Project()
    project.report.description = "\n".join(ODD)
    project.report.title = project.report.designer = project.report.code = " ".join(ODD[:4])
    project.report.client = "a\x00b\x07c\td 🏠 北 👩‍🔧 e\u0301 \ue000 \uffff ش"
    project.report.address = "x" * 200
    for action, name in zip(
        project.combinations.actions, ("<b>&amp;</b> 🏠\x0b\x01", "$x_1$ #x"), strict=False
    ):
        action.name = name
    printed = tight(text(report.build(project, suffix, "en", ["combinations"])))
    assert [odd for odd in ODD if tight(odd) not in printed] == []
    assert "x" * 200 in printed and "$x_1$#x" in printed
    assert ("abcd[U+1F3E0][U+5317]" if suffix == "pdf" else "abcd🏠北") in printed


@both
def test_the_answers_of_a_part_set_out_differently_are_still_the_pages(suffix):
    printed = tight(text(whole(suffix, "en")))
    for part in (parts("loads")["build_ups"], *parts("combinations").values()):
        assert part.split
        for step in part.build(nuoro()).answers:
            assert tight(step.value_text("en")) in printed, step


def test_each_build_up_is_worked_in_full_under_its_name_and_fails_alone():
    project = Project()
    analysis = project.loads.analysis
    analysis.add(analysis.build_ups[0]).name = "Twin"
    analysis.build_ups[1].layers[0].material = "other.area"  # It has no weight.
    data = report.build(project, "docx", "en", ["loads.build_ups"])
    titles = [words(heading) for heading in find(xml(data), "//w:p[w:pPr/w:pStyle/@w:val='Heading2']")]
    assert titles[4:7] == ["Clay and concrete floor", "Tiled roof", "Twin"]
    assert tight(text(data)).count("=1+1+1.28=3.28kN/m2") == 2
    assert "incomplete: see section 2.2." in text(data)


def test_the_actions_are_listed_once_with_their_linked_values():
    project = nuoro()
    project.combinations.actions = [Action(link="snow.roof", kind="A", value=7.777)]
    printed = tight(text(report.build(project, "docx", "en", ["combinations"])))
    assert printed.count("Actionscombined") == 1 and "Snow2.040" in printed and "7.777" not in printed


def test_switches_of_the_view_are_not_inputs():
    printed = text(report.build(Project(), "docx", "en", ["wind.walls", "wind.roof"]))
    assert "Coefficients" in printed and " drawn" not in printed


def test_the_word_file_is_made_of_words_own_parts():
    data = whole("docx", "it")
    file, body = docx.Document(io.BytesIO(data)), xml(data)
    chapters = [paragraph.text for paragraph in file.paragraphs if paragraph.style.name == "Heading 1"]
    assert chapters[:4] == ["Premessa", "Sito", "Neve", "Vento"]
    styles = xml(data, "styles")
    assert find(styles, "//w:style[@w:styleId='Heading2']//w:numPr") and find(
        styles, "//w:lang[@w:val='it-IT']"
    )
    assert set(find(body, "//w:pStyle/@w:val | //w:tblStyle/@w:val")) <= set(find(styles, "//@w:styleId"))
    assert any(code.startswith(" TOC") for code in find(body, "//w:instrText/text()"))
    assert set(find(body, "//w:hyperlink/@w:anchor")) <= set(find(body, "//w:bookmarkStart/@w:name"))
    assert find(body, "//w:tblHeader") and find(body, "//m:f") and find(body, "//m:rad")
    figures = sum(len(section.figures) for section in sections(nuoro())) + 3
    assert (
        len(file.inline_shapes)
        == len(find(body, "//w:fldSimple[contains(@w:instr, 'SEQ Figura')]"))
        == figures
    )
    assert "NUMPAGES" in file.sections[0].footer.part.element.xml
    assert f"NTC Azioni {__version__}" in text(data)


def test_the_pdf_is_archival_with_bookmarks_and_the_same_section_numbers():
    reader = PdfReader(io.BytesIO(whole("pdf", "it")))
    assert re.search(rb"pdfaid:part\W+2", reader.root_object["/Metadata"].get_data())
    assert reader.root_object["/Lang"] == "it"
    titles = [
        item.title for entry in reader.outline for item in (entry if isinstance(entry, list) else [entry])
    ]
    contents = find(xml(whole("docx", "it")), "//w:hyperlink")
    assert list(map(tight, titles)) == [tight(words(entry)) for entry in contents]


def test_reports_built_at_once_do_not_mix():
    def build(number):
        project = Project()
        project.report.title = f"Lotto {number}"
        return text(report.build(project, ("pdf", "docx")[number % 2], "it", ["snow.ground"]))

    with ThreadPoolExecutor(4) as pool:
        for number, printed in enumerate(pool.map(build, range(6))):
            assert set(re.findall(r"Lotto (\d)", printed)) == {str(number)}


def test_ticks_and_names_choose_the_parts():
    project = Project()
    assert "snow.roof" in report.ticked(project) and "wind.canopy" not in report.ticked(project)
    project.report.ticks = {"snow.roof": False, "wind.canopy": True}
    assert report.select(project, ["snow"]) == ["snow.ground"]
    assert "wind.canopy" in report.select(project, ["wind"])
    with pytest.raises(InputError, match=r"“snow\.rof”.*snow\.roof"):
        report.select(project, ["snow.rof"])
    with pytest.raises(InputError, match="at least one"):
        report.build(project, "pdf", "en", [])


def test_sources_name_the_designer():
    project = Project()
    project.site.altitude_confirmed, project.site.coast_km = True, 12.0
    printed = text(report.build(project, "docx", "en", ["site"]))
    assert "confirmed by the designer" in printed and "by you" not in printed


def test_the_standards_tables_are_printed_when_asked():
    project = Project()
    assert "Flat, unobstructed" not in text(report.build(project, "docx", "en", ["snow"]))
    project.report.references = True
    before = project.model_dump()
    assert "Flat, unobstructed" in text(report.build(project, "docx", "en", ["snow"]))
    assert project.model_dump() == before


def input_rows(data):
    return [[words(cell) for cell in find(row, "w:tc")] for row in find(xml(data), "//w:tr")]


def test_a_spectrum_states_the_structure_behind_its_q_once_whether_or_not_that_section_is_ticked():
    project = nuoro()
    project.seismic.material, project.seismic.regular_in_height = "steel", False
    for names in (["seismic.horizontal"], ["seismic.horizontal", "seismic.behaviour"]):
        values = [row[-1] for row in input_rows(report.build(project, "docx", "en", names))]
        assert values.count("Structural steel") == 1
    project.seismic.q = 2.0  # The structural type no longer bears on anything.
    assert "Structural steel" not in text(report.build(project, "docx", "en", ["seismic.horizontal"]))


def test_a_section_alone_states_the_inputs_that_it_rests_on_and_no_others():
    project = nuoro()
    project.wind.return_period = 175.0
    rows = input_rows(report.build(project, "docx", "en", ["wind.walls"]))
    assert ["Return period", "TR", "175\xa0years"] in rows
    project.site.altitude = 300.0  # No overhang, so that section has only the roof's own steps.
    switch = spec_of(type(project.snow.edges), "anyway").title.plain()
    assert switch not in text(report.build(project, "docx", "en", ["snow.ground", "snow.roof"]))
