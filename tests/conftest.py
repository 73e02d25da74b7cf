import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def _isolate(patch, folder):
    patch.setenv("NTC_DATA_DIR", str(folder))
    patch.delenv("NTC_HAZARD_GRID", raising=False)
    patch.delenv("NTC_SHARED", raising=False)


@pytest.fixture(scope="session", autouse=True)
def _servers_data_folder(tmp_path_factory):
    """For the servers and fixtures that outlive a test."""
    with pytest.MonkeyPatch.context() as patch:
        _isolate(patch, tmp_path_factory.mktemp("data"))
        yield


@pytest.fixture(autouse=True)
def data_folder(monkeypatch, _servers_data_folder, tmp_path_factory, request):
    """Each test, and any process it starts, has a data folder of its own in place of the user's."""
    folder = tmp_path_factory.getbasetemp() / f"data-{abs(hash(request.node.nodeid))}"
    _isolate(monkeypatch, folder)
    return folder
