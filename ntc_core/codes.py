"""Each edition's rules for combining actions."""

from collections.abc import Mapping

from ntc_core.combine import Code
from ntc_core.dm1996 import combinations as dm1996
from ntc_core.ntc2008 import combinations as ntc2008
from ntc_core.ntc2018 import combinations as ntc2018
from ntc_core.trace import T, Text, check

__all__ = ["KINDS", "SETS", "code_of"]

_CODES: Mapping[str, Code] = {"ntc2018": ntc2018.CODE, "ntc2008": ntc2008.CODE, "dm1996": dm1996.CODE}

KINDS: Mapping[str, Text] = {}
"""The kinds of load case of any edition, with the label of the first that has each."""
SETS: Mapping[str, Text] = {}
"""Likewise, the sets of combinations."""
for _code in _CODES.values():
    KINDS = {**KINDS, **_code.kinds, **KINDS}
    SETS = {**SETS, **{name: rule.title for name, rule in _code.sets.items()}, **SETS}


def code_of(edition: str) -> Code:
    """The kinds, ψ and sets of an edition, by its name."""
    return _CODES[check.choice("edition", edition, _CODES, name=T("Edition"))]
