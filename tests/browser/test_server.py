"""The office server of `docs/server.md`: its own command and nginx configuration, moved to loopback ports."""

import os
import random
import re
import shutil
import string
import sys
import urllib.request
from contextlib import ExitStack, contextmanager, suppress
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from ntc_core.project import Project, links
from ntc_core.project.site import SiteInputs
from ntc_core.trace import InputError
from tests.browser.driver import ROOT, Visitor, free_port, running
from tests.browser.maps import Map
from tests.browser.test_grid import upload
from tests.hazard import made_up

PAGE = (ROOT / "docs" / "server.md").read_text(encoding="utf-8")
NGINX = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
IN_THE_GRID = f"seismic?p={links.encode(Project(site=SiteInputs(comune='Cosenza', province='CS')))}"
WRAPPER = """daemon off; master_process off; pid nginx.pid; error_log stderr; events {{}}
http {{
    log_format routes '$upstream_addr $status $request_method $uri $http_user_agent';
    access_log access.log routes;
    {folders}
    {site}
}}"""


def get(url, route=""):
    request = urllib.request.Request(url, headers={"Cookie": f"ntc_route={route}"})
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=30) as reply:
        return reply.read()


def on_disk(folder):
    """Receiving an upload touches the temporary folder itself, through a file with no name."""
    paths = set(folder.rglob("*")) - {folder / "TMPDIR"}
    return {path: (path.stat().st_mtime_ns, path.stat().st_size) for path in paths}


@contextmanager
def nginx(folder, replicas):
    port, site = free_port(), re.search(r"```nginx\n(.*?)```", PAGE, re.DOTALL)[1]
    moves = {
        "listen 80;": f"listen 127.0.0.1:{port};",
        ":8501;": f":{replicas[0]};",
        ":8502;": f":{replicas[1]};",
    }
    for old, new in moves.items():
        assert site.count(old) == 1
        site = site.replace(old, new)
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    folders = " ".join(f"{kind}_temp_path {kind};" for kind in kinds)
    (folder / "nginx.conf").write_text(WRAPPER.format(folders=folders, site=site))
    with running([NGINX, "-p", str(folder), "-c", "nginx.conf"], port) as address:
        yield f"{address}/ntc"


@pytest.fixture(scope="module")
def office(browser, tmp_path_factory):
    """Two replicas of a copy of the app, with their data, home and temporary folders beside it."""
    if not NGINX:
        assert not os.environ.get("CI"), "CI must install nginx"
        pytest.skip("nginx is not installed")
    disk, proxy = tmp_path_factory.mktemp("server"), tmp_path_factory.mktemp("nginx")
    for name in ("ntc_core", "pages", "assets", ".streamlit"):
        shutil.copytree(ROOT / name, disk / "app" / name)
    shutil.copy(ROOT / "streamlit_app.py", disk / "app")
    env = {"PYTHONDONTWRITEBYTECODE": "1", "PYTHONPATH": ""}
    for name in ("NTC_DATA_DIR", "HOME", "TMPDIR"):
        (disk / name).mkdir()
        env[name] = str(disk / name)
    before, ports = on_disk(disk), [free_port(), free_port()]
    with ExitStack() as stack:
        for port in ports:
            options = re.search(r"ExecStart=\S+ (.*)", PAGE)[1].replace("%i", str(port)).split()
            stack.enter_context(
                running([sys.executable, "-m", "ntc_core", *options], port, disk / "app", env)
            )
        address = stack.enter_context(nginx(proxy, ports))

        def log(client="Mozilla"):
            lines = (proxy / "access.log").read_text().splitlines()
            return [line.split() for line in lines if client in line]

        for route in range(40):
            assert get(f"{address}/_stcore/health", route) == b"ok"
        routes = {line[0]: str(route) for route, line in enumerate(log("urllib"))}
        assert len(routes) == 2
        yield SimpleNamespace(
            address=address, ports=ports, routes=routes, log=log, unchanged=lambda: on_disk(disk) == before
        )


@pytest.fixture
def arrive(browser, office):
    """`arrive(path, route)` is a new visitor, who may already have the proxy's cookie."""
    visitors = []

    def start(path, route=None, address=office.address):
        visitors.append(visitor := Visitor(browser, address))
        if route:
            visitor.context.add_cookies([{"name": "ntc_route", "value": route, "url": f"{address}/"}])
        return visitor.open(path)

    yield start
    for visitor in visitors:
        visitor.context.close()
    assert not [fault for visitor in visitors for fault in visitor.outside + visitor.errors]


def test_a_deep_link_charts_and_the_map_under_the_sub_path(office, arrive):
    start = len(office.log())
    visitor = arrive("snow")
    expect(visitor.answer("q_s")).to_have_text("1.20")
    expect(visitor.page.locator(".js-plotly-plot").first).to_be_visible()
    Map(visitor.go("Site")).click(41.9, 12.5)
    expect(visitor.page.locator(".ntc-header")).to_contain_text("Roma")
    requests = office.log()[start:]
    assert len({line[0] for line in requests}) == 1
    # Streamlit finds its base path by trying the deep link's own address first.
    assert [line for line in requests if int(line[1]) >= 400 and "/snow/_stcore/" not in line[3]] == []


@pytest.mark.parametrize("replica", [0, 1])
def test_uploads_and_downloads_reach_the_visitor_s_replica_and_leave_nothing(office, arrive, replica):
    upstream, route = sorted(office.routes.items())[replica]
    visitor = arrive(IN_THE_GRID, route).tab("Hazard")
    start, grid = len(office.log()), made_up.whole()
    assert len(grid) > 2**20  # More than nginx takes by default.
    upload(visitor, grid)
    expect(visitor.answer("a_g")).to_have_text("0.131")  # 0.3 · √(474.6 / 2475)
    visitor.settle().go("Snow").type("Building-pitch", "45").go("Combinations").tab("Table")
    with visitor.page.expect_download() as download:
        visitor.page.locator('[class*="st-key-download-"][class*="-csv"] button').first.click()
    assert "1.3" in download.value.path().read_text(encoding="utf-8")
    requests = office.log()[start:]
    assert {line[0] for line in requests} == {upstream}
    assert {"PUT", "GET"} <= {line[2] for line in requests if re.search("/upload_file/|/media/", line[3])}

    other = arrive(IN_THE_GRID, route).tab("Hazard")
    expect(other.answer("a_g")).to_have_text("0.200")  # The example, for want of a grid.
    expect(other.go("Snow").box("Building-pitch")).to_have_value("25")
    assert office.unchanged()


def test_a_base_path_alone_keeps_an_upload_off_the_disk(office, arrive):
    visitor = arrive(IN_THE_GRID, address=f"http://127.0.0.1:{office.ports[0]}/ntc").tab("Hazard")
    upload(visitor, made_up.whole())
    expect(visitor.answer("a_g")).to_have_text("0.131")
    assert office.unchanged()


def test_the_longest_link_opens_and_reloads(arrive):
    project, words = Project(), random.Random(1)
    project.building.pitch = 45.0
    analysis = project.loads.analysis
    with suppress(InputError):
        while True:
            token = links.encode(project)
            if len(analysis.build_ups[-1].layers) == 16:
                analysis.issued += 1
                fresh = {"id": analysis.issued, "layers": []}
                analysis.build_ups.append(analysis.build_ups[0].model_copy(update=fresh))
            name = "".join(words.choices(string.ascii_letters, k=40))
            analysis.build_ups[-1].layers.append(
                analysis.build_ups[0].layers[0].model_copy(update={"name": name})
            )
    assert len(token) > links.LONGEST_LINK - 200
    visitor = arrive(f"snow?p={token}")
    expect(visitor.answer("q_s")).to_have_text("0.60")
    expect(visitor.page.locator(".js-plotly-plot").first).to_be_visible()
    visitor.page.reload()
    expect(visitor.settle().answer("q_s")).to_have_text("0.60")
    Map(visitor.go("Site"))
