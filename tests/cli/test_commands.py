import csv
import gc
import io
import os
import socket
import subprocess
import sys

import openpyxl
import pytest

from ntc_core.cli import main
from ntc_core.paths import APP


@pytest.fixture
def ntc(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.csv").write_text("id,comune\n=1+1,Forlì\n", encoding="utf-8")
    return lambda *words: (main(words), *capsys.readouterr())


def process(*words, **how):
    env = os.environ | {"PYTHONPATH": str(APP), "PYTHONIOENCODING": "cp1252"}
    return subprocess.run([sys.executable, "-m", "ntc_core", *words], env=env, stderr=subprocess.PIPE, **how)


def test_site(ntc):
    status, out, err = ntc("site", "L'Aquila", "--pitch", "37,5", "--steps")
    assert (status, err) == (0, "")
    for expected in ("714 m", "Town hall", "qsk = 2.72 kN/m²", "qs = 1.63 kN/m²", "vb = 31.28 m/s", "481"):
        assert expected in out
    assert "qsk = 2,72" in ntc("site", "42,35", "13,40", "--lang", "it")[1]
    assert "Castro (LE)" in ntc("site", "castro", "--province", "Lecce")[1]
    assert "qsk = 1.50" in ntc("site", "Reggio", "Calabria", "--snow-zone", "i-a", "--wind-zone", "9")[1]


def test_site_and_sites_share_their_defaults(ntc):
    status, out, _ = ntc("sites", "in.csv")
    (row,) = csv.DictReader(io.StringIO(out))
    assert (status, row["id"], row["comune"]) == (0, "'=1+1", "Forlì")
    text = ntc("site", "Forlì")[1]
    assert f"qs = {float(row['qs_kN_m2']):.2f}" in text
    assert f"qp = {float(row['qr_N_m2']) * float(row['ce']) / 1000:.3f}" in text


def test_a_bad_row_exits_1_and_the_workbook_is_written(ntc, tmp_path):
    (tmp_path / "in.csv").write_text("comune\nPisa\nCastro\n")
    status, out, err = ntc("sites", "in.csv", "-o", "out.xlsx")
    assert (status, out) == (1, "")
    assert "Row 3: More than one comune" in err
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active.max_row == 3


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["sight"], "no command “sight”"),
        (["--port", "70000"], "1 to 65535"),
        (["--host", ""], "empty"),
        (["--base-path", "/a b"], "such as /ntc"),
        (["--base-path", "a/../b"], "such as /ntc"),
        (["site"], "required"),
        (["site", "Castro"], "Give the province"),
        (["site", "Ro\nmaa"], "No comune"),
        (["site", "13.4", "42.35"], "swapped"),
        (["site", "Pisa", "--altitude", "1.200"], "may mean 1200"),
        (["site", "Pisa", "--pitch", "nan"], "must be a number"),
        (["site", "Pisa", "--z", "201", "--lang", "it"], "200 m"),
        (["site", "Pisa", "--roughness", "E"], "one of A, B, C, D"),
        (["site", "Pisa", "--edition", "x"], "invalid choice"),
        (["sites", "none.csv"], "no file"),
        (["sites", "."], "cannot be read"),
        (["sites", "in.csv", "-o", "out.pdf"], ".csv or .xlsx"),
        (["sites", "in.csv", "-o", "no/out.csv"], "no folder"),
    ],
)
def test_bad_input_is_one_line(ntc, words, message):
    status, out, err = ntc(*words)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


@pytest.mark.parametrize("command", [[], ["site"], ["sites"]])
def test_help(ntc, command):
    status, out, _ = ntc(*command, "--help")
    assert status == 0
    assert out.startswith(" ".join(["usage: ntc", *command]))


def test_output_is_utf8_whatever_the_console():
    assert "Forlì (FC) · NTC".encode() in process("site", "Forlì", stdout=subprocess.PIPE).stdout


def test_a_closed_pipe_is_one_line():
    reading, writing = os.pipe()
    os.close(reading)
    done = process("sites", "-", input=b"comune\nPisa\n", stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)
    assert b"cannot be written" in done.stderr


def test_a_port_in_use(ntc):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, err = ntc("--port", str(taken.getsockname()[1]))
    assert (status, err.count("\n")) == (2, 1)
    assert "cannot listen" in err


@pytest.mark.parametrize(
    ("words", "host", "shared"),
    [
        ([], "127.0.0.1", "0"),
        (["--host", "localhost", "--base-path", "/"], "localhost", "0"),
        (["--host", "0.0.0.0"], "0.0.0.0", "1"),
        (["--base-path", "/tools/ntc/"], "127.0.0.1", "1"),
    ],
)
def test_the_dashboard_knows_when_it_is_shared_and_never_looks_up_its_address(
    ntc, monkeypatch, words, host, shared
):
    from streamlit import net_util
    from streamlit.web import cli
    from streamlit.web.server.server_util import is_url_from_allowed_origins

    monkeypatch.setenv("NTC_SHARED", "0")
    lookups, started = [], []
    for name in ("get_external_ip", "get_internal_ip"):
        monkeypatch.setattr(net_util, name, lambda: lookups.append(1))
    monkeypatch.setattr(cli, "main", lambda arguments, **how: started.extend(arguments))
    monkeypatch.setattr("ntc_core.cli.dashboard._free_port", lambda host, port: 8501)
    monkeypatch.setattr("ntc_core.cli.dashboard._announce", lambda *arguments, **how: None)
    monkeypatch.setattr("ntc_core.cli.dashboard._warm_up", gc.enable)
    assert ntc(*words)[0] == 0
    assert started[:3] == ["run", str(APP / "streamlit_app.py"), f"--server.address={host}"]
    assert ("--server.baseUrlPath=tools/ntc" in started) == ("/tools/ntc/" in words)
    assert os.environ["NTC_SHARED"] == shared
    assert not is_url_from_allowed_origins("http://other.invalid")
    assert not lookups
