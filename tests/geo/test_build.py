import hashlib
import zipfile

import pytest

from ntc_core.paths import ASSETS
from tools.geodata.sources import Package


def test_an_archive_is_read_only_when_its_hash_matches(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.whl", "w") as wheel:
        wheel.writestr("data.txt", "7894")
    digest = hashlib.sha256((tmp_path / "a.whl").read_bytes()).hexdigest()
    assert Package("a==1", "a.whl", digest).read(tmp_path, "data.txt") == b"7894"
    with pytest.raises(SystemExit, match="SHA-256"):
        Package("a==1", "a.whl", "0" * 64).read(tmp_path, "data.txt")


def test_the_built_files_stay_small():
    assert sum(path.stat().st_size for path in (ASSETS / "geo").iterdir()) < 10_000_000
