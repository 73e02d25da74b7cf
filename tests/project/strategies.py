"""Hypothesis strategies read from the field descriptions, so that a new field is covered without a new line."""

import math
from types import NoneType
from typing import Annotated, get_args, get_origin

from hypothesis import strategies as st
from pydantic import ValidationError

from ntc_core import geo
from ntc_core.project import Project
from ntc_core.project.fields import Choice, Inputs, Number, Words


def _numbers(spec, whole):
    low = next((limit for limit in (spec.ge, spec.gt) if limit is not None), -1e12)
    high = next((limit for limit in (spec.le, spec.lt) if limit is not None), 1e12)
    open_low, open_high = spec.gt is not None, spec.lt is not None
    if whole:
        return st.integers(math.ceil(low) + open_low, math.floor(high) - open_high)
    floats = st.floats(low, high, exclude_min=open_low, exclude_max=open_high)
    return floats.map(lambda x: x and math.copysign(max(abs(x), Number.SMALLEST), x))


def _values(kind, metadata=()):
    origin, inner = get_origin(kind), get_args(kind)
    if origin is Annotated:
        return _values(inner[0], (*metadata, *inner[1:]))
    if origin is list:
        return st.lists(_values(inner[0]), max_size=2)
    if origin is dict:
        return st.dictionaries(_values(inner[0]), _values(inner[1]), max_size=2)
    if NoneType in inner:
        return st.one_of(*(_values(item, metadata) for item in inner if item is not NoneType), st.none())
    if isinstance(kind, type) and issubclass(kind, Inputs):
        return _groups(kind)
    for spec in metadata:
        if isinstance(spec, Choice):
            return st.sampled_from(list(spec.options))
        if isinstance(spec, Number):
            return _numbers(spec, kind is int)
        if isinstance(spec, Words):
            return st.text(max_size=min(spec.longest, 12))
    return st.from_type(kind)


def _groups(model):
    """Any values that the fields accept. One that a rule across fields refuses keeps its default."""
    fields = {name: _values(info.annotation, info.metadata) for name, info in model.model_fields.items()}

    def build(values):
        try:
            return model(**values)
        except ValidationError as invalid:
            refused = {error["loc"][0] for error in invalid.errors()}
            return model(**{name: value for name, value in values.items() if name not in refused})

    return st.fixed_dictionaries(fields).map(build)


_PROJECTS = _groups(Project)


@st.composite
def projects(draw):
    """Every field is drawn, and the site is a real comune or a point in one."""
    project, comune = (
        draw(_PROJECTS),
        draw(st.sampled_from(["Forlì", "None", "L'Aquila", "Napoli"]).map(geo.find)),
    )
    site = project.site
    site.comune, site.province = comune.name, comune.province
    site.lat, site.lon = draw(st.sampled_from([(None, None), (comune.lat, comune.lon)]))
    return project
