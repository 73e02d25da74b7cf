"""A whole project as a short token for an address: `FORMAT.DATA.CHECKSUM`.

DATA is how the inputs differ from the format's baseline, a frozen file in `assets/formats`, deflated with that
baseline as the dictionary. So a link never depends on the defaults of the release that opens it.
"""

import base64
import json
import re
import zlib
from functools import cache
from typing import Any

from ntc_core.paths import ASSETS
from ntc_core.project import Project, saving
from ntc_core.trace import InputError, T

__all__ = ["LONGEST_LINK", "decode", "encode"]

LONGEST_LINK = 7000
"""Characters in a token. With the rest of the address it fits in a request line of 8 kB."""

_ABSENT = "-"  # Lists the baseline's fields that the inputs lack. No field can have this name.


def _compact(value: object) -> bytes:
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False).encode()


@cache
def _baseline(version: int) -> tuple[dict[str, Any], bytes]:
    inputs = json.loads((ASSETS / "formats" / f"{version}.json").read_bytes())
    return inputs, _compact(inputs)


def _difference(base: object, value: object) -> object:
    if not (isinstance(base, dict) and isinstance(value, dict)):
        return value
    changed = {
        key: _difference(base.get(key), item)
        for key, item in value.items()
        if key not in base or base[key] != item
    }
    absent = [key for key in base if key not in value]
    return changed | {_ABSENT: absent} if absent else changed


def _patched(base: object, change: object) -> object:
    if not (isinstance(base, dict) and isinstance(change, dict)):
        return change
    absent = change.pop(_ABSENT) if isinstance(change.get(_ABSENT), list) else []
    kept = {key: item for key, item in base.items() if key not in absent}
    return kept | {key: _patched(base.get(key), item) for key, item in change.items()}


def _checksum(body: str) -> str:
    return f"{zlib.crc32(body.encode()):08x}"


def encode(project: Project) -> str:
    """The token of a project. Raises `InputError` if it would be longer than `LONGEST_LINK`."""
    base, dictionary = _baseline(saving.FORMAT)
    packer = zlib.compressobj(zdict=dictionary)
    packed = packer.compress(_compact(_difference(base, project.model_dump(mode="json")))) + packer.flush()
    body = f"{saving.FORMAT}.{base64.urlsafe_b64encode(packed).decode().rstrip('=')}"
    if len(token := f"{body}.{_checksum(body)}") > LONGEST_LINK:
        text = T(
            "This project is too large for a link ({length} characters, against a limit of {limit}), "
            "so reloading the page would lose it. Save it as a file.",
            length=len(token),
            limit=LONGEST_LINK,
        )
        raise InputError("", text)
    return token


def decode(token: str) -> Project:
    """The project in a token. Every problem is an `InputError`.

    >>> decode(encode(Project())) == Project()
    True
    """
    if len(token) > LONGEST_LINK:
        raise InputError(
            "", T("The link is longer than the limit of {limit} characters.", limit=LONGEST_LINK)
        )
    damaged = InputError(
        "", T("The link is cut short or altered. Copy all of it, or ask for the project file.")
    )
    if not (start := re.match(r"([0-9]{1,4})\.", token)):
        raise damaged
    version = saving.check_format(int(start[1]))
    parts = re.fullmatch(r"([0-9]+\.([A-Za-z0-9_-]+))\.([0-9a-f]{8})", token)
    if not parts or _checksum(parts[1]) != parts[3]:
        raise damaged
    _, dictionary = _baseline(version)
    unpacker = zlib.decompressobj(zdict=dictionary)
    try:
        content = unpacker.decompress(base64.urlsafe_b64decode(parts[2] + "=="), saving.LARGEST_FILE + 1)
    except (ValueError, zlib.error):
        raise damaged from None
    if len(content) > saving.LARGEST_FILE:
        text = T(
            "Unpacked, the link is larger than the limit of {limit} MB.", limit=saving.LARGEST_FILE / 1e6
        )
        raise InputError("", text)
    if not unpacker.eof or unpacker.unused_data:
        raise damaged
    # A copy, because a migration may edit the inputs in place.
    return saving.restore(_patched(json.loads(dictionary), saving.parse(content)), version)
