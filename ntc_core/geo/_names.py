"""Finds comuni by name."""

import difflib
import json
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

from ntc_core.geo._fold import fold, words
from ntc_core.geo._records import Comune
from ntc_core.geo._register import comuni, register
from ntc_core.paths import ASSETS
from ntc_core.trace import InputError, T, Text

_LONGEST = 120
_WITH_PROVINCE = re.compile(r"(.+?)\s*(?:\(([^()]+)\)|,([^,]+)|[\s-]([A-Za-z]{2}))")
_SAINTS = frozenset({"s", "san", "sant", "santa", "santo", "santi", "ss", "st", "saint", "sankt"})
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_PROVINCE_ALIASES = {
    "AO": ("Aosta", "Vallée d'Aoste", "Valle d'Aosta/Vallée d'Aoste"),
    "AQ": ("Aquila",),
    "BT": ("BAT",),
    "BZ": ("Bozen", "Bolzano/Bozen", "Alto Adige", "Südtirol"),
    "CI": ("CI", "Carbonia-Iglesias", "Sulcis Iglesiente"),
    "FC": ("FO", "Forlì"),
    "MB": ("Monza", "Monza Brianza", "Monza e Brianza"),
    "OG": ("OG", "Ogliastra"),
    "OT": ("OT", "Olbia-Tempio", "Gallura Nord-Est Sardegna"),
    "PU": ("PS", "Pesaro", "Pesaro-Urbino"),
    "RC": ("Reggio Calabria",),
    "RE": ("Reggio Emilia",),
    "VB": ("Verbania", "VCO"),
    "VS": ("VS", "Medio Campidano"),
}

_Index = dict[str, list[Comune]]


def _index(pairs: Iterable[tuple[str, Comune]]) -> _Index:
    index: _Index = {}
    for key, comune in pairs:
        if comune not in index.setdefault(key, []):
            index[key].append(comune)
    return index


def _abbreviated(name: str) -> str:
    return "".join("§" if word in _SAINTS else word for word in words(name))


@cache
def _official() -> _Index:
    return _index((fold(c.name), c) for c in comuni())


@cache
def _unofficial() -> _Index:
    names = [(name, c) for c in comuni() for name in c.other_names]
    names += [(n.lower().translate(_UMLAUTS), c) for n, c in names if not n.isascii()]
    # Bilingual names as they are printed, in either order: Bolzano/Bozen.
    bilingual = [(n, c) for n, c in names if c.province in ("AO", "BZ", "GO", "TN", "TS")]
    names += [(both, c) for n, c in bilingual for both in (c.name + n, n + c.name)]
    return _index((fold(name), c) for name, c in names)


@cache
def _loose() -> _Index:
    codes = [(code.lower(), c) for c in comuni() for code in (c.code, c.istat) if code]
    return _index([*codes, *((_abbreviated(c.name), c) for c in comuni())])


@cache
def _provinces() -> dict[str, str]:
    today = {t.province: (t.province, t.province_name) for t in register().territories}
    return {
        fold(name): letters
        for table in (today, _PROVINCE_ALIASES)
        for letters, names in table.items()
        for name in names
    }


@cache
def _hamlets() -> dict[str, list[tuple[str, Comune, float, float]]]:
    hamlets = defaultdict(list)
    rows = json.loads((ASSETS / "geo" / "hamlets.json").read_bytes())["hamlets"]
    for name, code, lat, lon in rows:
        hamlets[fold(name)].append((name, comuni()[register().position[code]], lat, lon))
    return dict(hamlets)


def _matches(name: str) -> Iterable[list[Comune]]:
    """The comuni that a name can mean, in groups from the surest to the loosest."""
    if key := fold(name):
        yield _official().get(key, [])
        yield _unofficial().get(key, [])
        yield _loose().get(_abbreviated(name), [])


def _split(text: str) -> tuple[str, str | None]:
    """Take a province off the end of ``Castro (LE)``, ``Castro, Lecce`` or ``Castro LE``."""
    if match := _WITH_PROVINCE.fullmatch(text):
        province = _provinces().get(fold(match[2] or match[3] or match[4]))
        # Two bare letters may be the end of a name: they count only after a comune of that province.
        if province and (
            not match[4] or any(c.province == province for found in _matches(match[1]) for c in found)
        ):
            return match[1], province
    return text, None


def _labels(found: Sequence[Comune]) -> str:
    return ", ".join(c.label for c in found)


def _spelling(name: str) -> str:
    """The name with its accents, however they were typed: ``PATERNO'`` is ``paternò``."""
    return re.sub("['’`\u0301]$", "\u0300", unicodedata.normalize("NFD", name.casefold()))


def _only(name: str, found: list[Comune]) -> Comune:
    if len({fold(c.name) for c in found}) == 1 < len(found):  # spaces tell Treville from Tre Ville
        found = [c for c in found if words(c.name) == words(name)] or found
    if len(found) > 1 and not _spelling(name).isascii():  # a typed accent tells Paternò from Paterno
        found = [c for c in found if _spelling(c.name) == _spelling(name)] or found
    if len(found) > 1:
        text = T(
            "More than one comune answers to “{name}”: {choices}. Give the province.",
            name=name,
            choices=_labels(found),
        )
        raise InputError("province", text)
    return found[0]


@lru_cache(maxsize=4096)
def _unknown(name: str) -> Text:
    if hamlets := _hamlets().get(fold(name)):
        return T(
            "“{name}” is not a comune but a locality of {choices}. Its altitude and zones can differ "
            "from the town's, so give its coordinates.",
            name=name,
            choices="; ".join(f"{c.label}, {lat:.4f} {lon:.4f}" for _, c, lat, lon in hamlets),
        )
    if close := search(name, limit=5):
        return T(
            "No comune is called “{name}”. Did you mean {choices}?",
            name=name,
            choices=_labels(close),
        )
    return T("No comune is called “{name}”.", name=name)


def find(name: str, province: str | None = None) -> Comune:
    """The one comune with this name, or with this cadastral or six-digit ISTAT code.

    Case, accents and punctuation are ignored. Other-language, former and everyday names are
    accepted, but a present name comes first. ``province`` is two letters or a name; the province
    that the comune had in 1996 or 2008 will do. Raises ``InputError`` rather than guess.

    >>> find("reggio calabria").label
    'Reggio di Calabria (RC)'
    >>> find("Castro (LE)") == find("castro", "Lecce")
    True
    """
    if not isinstance(name, str) or not name.strip():
        raise InputError("comune", T("Give the name of a comune."))
    name, inline = _split(" ".join(name.split())[:_LONGEST])
    wanted = {inline} if inline else set()
    if province is not None and str(province).strip():
        if fold(str(province)) not in _provinces():
            text = T("“{name}” is not an Italian province.", name=str(province)[:_LONGEST])
            raise InputError("province", text)
        wanted.add(_provinces()[fold(str(province))])

    elsewhere: list[Comune] = []
    for found in _matches(name):
        here = [c for c in found if wanted <= {c.province}] or [
            c for c in found if wanted <= {c.province, c.province_2008, c.province_1996}
        ]
        if here:
            return _only(name, here)
        elsewhere = elsewhere or found
    if elsewhere:
        text = T(
            "There is no “{name}” in the province of {province}; there is {choices}.",
            name=name,
            province="/".join(sorted(wanted)),
            choices=_labels(elsewhere),
        )
        raise InputError("province", text)
    raise InputError("comune", _unknown(name))


@cache
def _searchable() -> tuple[tuple[str, str, bool, Comune], ...]:
    return tuple(
        (fold(name), " " + " ".join(words(name)), name != c.name, c)
        for c in comuni()
        for name in (c.name, *c.other_names)
    )


def search(text: str, limit: int = 10) -> list[Comune]:
    """The comuni that the text may mean, best first.

    Whole names rank first, then beginnings of names, of words, parts of names, and the comuni of
    hamlets so called. Near misses are offered only when nothing else matches.
    """
    name, province = _split(" ".join(text.split())[:_LONGEST])
    key, starts = fold(name), [" " + word for word in words(name)]
    if not key:
        return []
    ranked = []
    for folded, spaced, unofficial, c in _searchable():
        if folded.startswith(key):
            rank = 0
        elif starts[0] in spaced and all(start in spaced for start in starts):
            rank = 1
        elif key in folded:
            rank = 2
        else:
            continue
        is_capital = c.name == c.province_name
        ranked.append(((rank, unofficial, not is_capital, len(folded)), c))
    found = [c for group in _matches(name) for c in group]
    found += [c for _, c in sorted(ranked, key=lambda pair: pair[0])]
    found += [c for _, c, _, _ in _hamlets().get(key, [])]
    if not found:
        names = _unofficial() | _official()
        found = [c for k in difflib.get_close_matches(key, names, 20, 0.75) for c in names[k]]
    allowed = (c for c in found if province in (None, c.province, c.province_2008, c.province_1996))
    return list({c.code: c for c in allowed}.values())[: max(limit, 0)]
