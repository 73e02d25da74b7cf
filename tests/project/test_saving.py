import base64
import json
import random
import string
import zlib
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings

from ntc_core.chapters import CHAPTERS, parts
from ntc_core.paths import ASSETS
from ntc_core.project import Project, links, saving
from ntc_core.project.build_ups import Layer
from ntc_core.project.building import Building
from ntc_core.project.fields import Inputs
from ntc_core.trace import InputError
from tests.project.strategies import projects
from tools.freeze_format.examples import EXAMPLES
from tools.freeze_format.model import altered, schema

FIXTURES = Path(__file__).parents[1] / "fixtures"


def token_of(content, version=1):
    """A link built apart from the product, with a right checksum."""
    body = f"{version}.{base64.urlsafe_b64encode(zlib.compress(content)).decode().rstrip('=')}"
    return f"{body}.{zlib.crc32(body.encode()):08x}"


def too_large():
    project, chance = Project(), random.Random(1)
    while len(project.loads.analysis.build_ups) < 16:
        names = ["".join(chance.choices(string.ascii_letters, k=60)) for _ in range(20)]
        project.loads.analysis.add("blank").layers = [Layer(name=name) for name in names]
    return project


@settings(max_examples=25, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
@given(projects())
def test_files_and_links_keep_every_input(project):
    assert saving.loads(saving.dumps(project).encode()) == project
    assert links.decode(links.encode(project)) == project


def test_the_schema_is_that_of_the_format():
    frozen = json.loads((FIXTURES / f"format-{saving.FORMAT}" / "schema.json").read_bytes())
    assert schema() == frozen, "Project has changed: see “Changing the format” in docs/projects.md"


@pytest.mark.parametrize("version", range(1, saving.FORMAT + 1))
def test_the_file_and_link_of_every_format_still_open(version):
    folder = FIXTURES / f"format-{version}"
    project = saving.load(folder / "project.json")
    assert links.decode((folder / "link.txt").read_text().strip()) == project
    assert (project.site.comune, project.building.length) == ("Forlì", 21.25)
    if version == saving.FORMAT:
        assert (
            project.model_dump(mode="json") == json.loads((folder / "project.json").read_bytes())["project"]
        )


def at_default(group, path=""):
    for name, value in group:
        if isinstance(value, Inputs):
            yield from at_default(value, f"{path}{name}.")
        elif value == type(group).model_fields[name].get_default(call_default_factory=True):
            yield path + name


def test_the_fixture_leaves_no_field_at_its_default():
    assert list(at_default(altered())) == []


def test_a_link_does_not_follow_the_defaults_of_the_release(monkeypatch):
    token = links.encode(Project())
    with monkeypatch.context() as patch:
        patch.setattr(Project.model_fields["building"], "default_factory", lambda: Building(pitch=3))
        Project.model_rebuild(force=True)
        found = Project().building.pitch, links.decode(token).building.pitch
    Project.model_rebuild(force=True)
    assert found == (3, 25)


def test_a_link_holds_fields_that_the_baseline_lacks_and_drops_those_it_has_too_many(monkeypatch):
    base = Project().model_dump(mode="json") | {"gone": 1}
    del base["snow"], base["building"]["pitch2"]
    monkeypatch.setattr(links, "_baseline", lambda version: (base, json.dumps(base).encode()))
    assert links.decode(links.encode(Project())) == Project()


def test_an_older_format_is_migrated(monkeypatch):
    file = json.loads(saving.dumps(Project()))
    file["project"]["building"]["slope"] = file["project"]["building"].pop("pitch") + 8

    def rename(inputs):
        inputs["building"]["pitch"] = inputs["building"].pop("slope")
        return inputs

    monkeypatch.setitem(saving._MIGRATIONS, saving.FORMAT, rename)
    monkeypatch.setattr(saving, "FORMAT", saving.FORMAT + 1)
    assert saving.loads(json.dumps(file)).building.pitch == 33
    del file["project"]["building"]["slope"]
    with pytest.raises(InputError, match="lacks fields"):
        saving.loads(json.dumps(file))


@pytest.mark.parametrize("code", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_an_editor(code):
    assert saving.loads(saving.dumps(altered()).replace("\n", "\r\n").encode(code)) == altered()


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        ("format", 999, "newer NTC Azioni: its format is 999"),
        ("format", True, "not a format number"),
        ("format", ..., "Missing fields: format"),
        ("application", "Other", "not a project"),
        ("colour", 1, "Unknown field: colour"),
        ("project", [], "Missing fields: project"),
        ("project.snow", ..., "Missing fields: snow"),
        ("project.snow.step.bs", ..., "Missing fields: snow.step.bs"),
        ("project.combinations.actions.1.value", ..., "Missing fields: combinations.actions.1.value"),
        ("project.loads.analysis.build_ups.0.id", ..., "Missing fields: loads.analysis.build_ups.0.id"),
        ("project.building.colour", 1, "Unknown field: building.colour"),
        ("project.building.pitch", 95, "building.pitch: Pitch must be less than 90°, not 95"),
        ("project.building.pitch", "25", 'building.pitch cannot hold the value "25"'),
        ("project.building.pitch", None, "building.pitch cannot hold the value null"),
        ("project.building.pitch", float("nan"), "building.pitch: Pitch must be a number"),
        ("project.building.spans", 10**400, "building.spans"),
        ("project.combinations.actions", [{}] * 41, "at most 40 entries"),
        ("project.site.comune", "Atlantide", "site: .*Atlantide"),
        ("project.site.comune", "\ud800", "cannot be read"),
        ("project.site.province", "MI", "site: .*Bologna"),
        ("project.site.lat", 44.5, "both lat and lon"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_a_bad_field_is_named(path, value, words):
    owner = file = json.loads(saving.dumps(Project()))
    *parents, name = path.split(".")
    for key in parents:
        owner = owner[int(key) if key.isdigit() else key]
    if value is ...:
        del owner[name]
    else:
        owner[name] = value
    with pytest.raises(InputError, match=words):
        saving.loads(json.dumps(file))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b" ", "empty"),
        (b'{\n"application": "NTC', "line 2"),
        (b"PK\x03\x04\xff\xfe", "not a project file"),
        (b"[" * 100_000, "not a project file"),
        (b'{"format": 1, "format": 1}', "given twice"),
        (b"[]".ljust(2_000_000), "not a project of"),
        (b"[]".ljust(2_000_001), "limit of 2 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused(content, words, tmp_path):
    (tmp_path / "bad.json").write_bytes(content)
    with pytest.raises(InputError, match=words):
        saving.load(tmp_path / "bad.json")


def test_a_file_that_is_not_there(tmp_path):
    with pytest.raises(InputError, match="cannot be read"):
        saving.load(tmp_path / "none.json")


def test_every_cut_and_every_changed_letter_of_a_link_is_noticed():
    token = links.encode(EXAMPLES["school"]())
    for index in range(len(token)):
        changed = token[:index] + ("0" if token[index] != "0" else "1") + token[index + 1 :]
        for bad in (token[:index], changed):
            with pytest.raises(InputError, match=r"cut short|format number"):
                links.decode(bad)


@pytest.mark.parametrize(
    ("token", "words"),
    [
        (token_of(b"{}", 999), "newer"),
        (token_of(b'{"colour":1}'), "Unknown field: colour"),
        (token_of(b'{"-":["snow"]}'), "Missing fields: .*snow"),
        (token_of(b" " * 3_000_000), "Unpacked"),
        ("1." + "A" * 6998, "cut short"),
        ("1." + "A" * 6999, "limit of 7000"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_link_is_refused(token, words):
    with pytest.raises(InputError, match=words):
        links.decode(token)


def test_a_point_outside_italy_is_refused():
    project = Project()
    project.site.lat, project.site.lon = 48.85, 2.35
    with pytest.raises(InputError, match="site: "):
        links.decode(links.encode(project))


def test_a_project_too_large_for_a_link_still_fits_in_a_file():
    project = too_large()
    with pytest.raises(InputError, match="Save it as a file"):
        links.encode(project)
    assert saving.loads(saving.dumps(project)) == project


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_computes_without_a_grid_and_has_a_short_link(name):
    project = saving.load(ASSETS / "examples" / f"{name}.json")
    assert project == EXAMPLES[name](), "run python -m tools.freeze_format"
    assert len(links.encode(project)) < 900
    for chapter in CHAPTERS.keys() - {"seismic"}:
        for part in parts(chapter, project.edition).values():
            assert part.build(project).error is None, (chapter, part.key)
