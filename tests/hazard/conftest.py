import pytest

from ntc_core import hazard
from tests.hazard import made_up
from tests.reference import shared_file


@pytest.fixture(scope="session")
def small():
    return hazard.read_grid(made_up.text(), "made-up.csv", partial=True)


@pytest.fixture(scope="session")
def national():
    return hazard.read_grid(shared_file("data/hazard-grid/spettri2008.csv"))
