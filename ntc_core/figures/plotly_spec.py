"""A figure as the JSON that Plotly draws. Plain dicts: Plotly's Python objects cost more than the clauses.

Colours stay palette names, written `@name` or `@name/opacity`; the browser resolves them for its theme.
"""

import math
from collections.abc import Iterable
from typing import Any

from ntc_core.figures.model import Arrow, Axis, Figure, Label, Line, Point, Shape
from ntc_core.trace import Text

__all__ = ["plotly_spec"]

_Json = dict[str, Any]
_POSITIONS = {
    "centre": "middle center",
    "above": "top center",
    "below": "bottom center",
    "left": "middle left",
    "right": "middle right",
}


def _short(value: float) -> float:
    return float(f"{value:.6g}")


def _numbers(values: Iterable[float]) -> list[float | None]:
    return [_short(value) if math.isfinite(value) else None for value in values]


def _words(text: Text | None, lang: str) -> str:
    # The entities keep Plotly from reading a user's dollars as LaTeX and percent signs as templates.
    return text.html(lang).replace("$", "&#36;").replace("%{", "&#37;{") if text else ""


def _axis(axis: Axis, lang: str) -> _Json:
    spec: _Json = {
        "title": {"text": _words(axis.title, lang), "standoff": 6},
        "type": "log" if axis.log else "linear",
        "gridcolor": "@grid",
        "linecolor": "@muted",
        "zerolinecolor": "@muted",
        "automargin": True,
        "exponentformat": "none",
        "fixedrange": True,
    }
    if axis.range:
        # Rounded like the data: Plotly hides a label that rounding has moved just past the end.
        ends = [_short(end) for end in axis.range]
        spec["range"] = [math.log10(end) for end in ends] if axis.log else ends
    if axis.ticks is not None:
        spec |= {"tickvals": [at for at, _ in axis.ticks], "showgrid": False, "zeroline": False}
        spec["ticktext"] = [_words(text, lang) for _, text in axis.ticks]
    return spec


def _axes(figure: Figure, lang: str) -> _Json:
    if figure.x and figure.y:
        margin = {"l": 48, "r": 14, "t": 10, "b": 40}
        return {"xaxis": _axis(figure.x, lang), "yaxis": _axis(figure.y, lang), "margin": margin}
    (x0, x1), (y0, y1) = figure.extent()
    pad = 0.02 * max(x1 - x0, y1 - y0)
    hidden = {"visible": False, "fixedrange": True}
    sides = {item.side for item in figure.items if isinstance(item, Label)}
    return {
        "xaxis": {**hidden, "range": [x0 - pad, x1 + pad]},
        "yaxis": {**hidden, "range": [y0 - pad, y1 + pad], "scaleanchor": "x"},
        "margin": {"l": 56 if "left" in sides else 16, "r": 56 if "right" in sides else 16, "t": 20, "b": 20},
    }


def _line(line: Line, lang: str, chart: bool) -> _Json:
    style = {"color": f"@{line.colour}/{line.opacity}", "width": line.width}
    return {
        "x": _numbers(line.x),
        "y": _numbers(line.y),
        "line": style | {"dash": "dot" if line.dashed else "solid"},
        "name": _words(line.name, lang),
        **({"hovertemplate": "%{x:.4~r}; %{y:.4~r}"} if chart else {"hoverinfo": "skip"}),
    }


def _shape(shape: Shape, lang: str) -> _Json:
    ring = [*shape.points, shape.points[0]]
    return {
        "x": _numbers(x for x, _ in ring),
        "y": _numbers(y for _, y in ring),
        "fill": "toself",
        "fillcolor": f"@{shape.colour}/{shape.opacity}",
        "line": {"color": f"@{shape.outline or shape.colour}", "width": 1 if shape.outline else 0},
        "name": _words(shape.name, lang),
        "text": _words(shape.hover, lang),
        "hoveron": "fills",
        "hoverinfo": "text" if shape.hover else "skip",
    }


def _arrows(arrows: list[Arrow]) -> _Json:
    first, gap = arrows[0], (math.nan, math.nan)
    points = [point for arrow in arrows for point in (arrow.start, arrow.end, gap)]
    colour = f"@{first.colour}"
    marker: _Json = {"symbol": "arrow", "angleref": "previous", "size": [0, 9, 0] * len(arrows)}
    if first.ticks:
        marker = {"symbol": "line-ne", "size": 6, "line": {"color": colour, "width": 1.2}}
    return {
        "x": _numbers(x for x, _ in points),
        "y": _numbers(y for _, y in points),
        "mode": "lines+markers",
        "line": {"color": colour, "width": 1 if first.ticks else 1.4},
        "marker": marker | {"color": colour, "opacity": 1},
        "hoverinfo": "skip",
    }


def _labels(labels: list[Label], lang: str) -> _Json:
    return {
        "x": _numbers(label.x for label in labels),
        "y": _numbers(label.y for label in labels),
        "mode": "markers+text",
        "marker": {"size": 2, "opacity": 0},
        "text": [("<b>{}</b>" if label.bold else "{}").format(_words(label.text, lang)) for label in labels],
        "textposition": [_POSITIONS[label.side] for label in labels],
        "textfont": {"color": [f"@{label.colour}" for label in labels]},
        "cliponaxis": False,
        "hoverinfo": "skip",
    }


def _points(points: list[Point], figure: Figure, lang: str) -> _Json:
    low, high = (figure.x and figure.x.range) or figure.extent()[0]
    return {
        "x": _numbers(point.x for point in points),
        "y": _numbers(point.y for point in points),
        "mode": "markers+text",
        "marker": {
            "size": 11,
            "color": [f"@{point.colour}" for point in points],
            "line": {"color": "@paper", "width": 2},
        },
        "text": [f"<b>{_words(point.text, lang)}</b>" for point in points],
        "textposition": [
            "top left" if point.x > low + 0.3 * (high - low) else "top right" for point in points
        ],
        "cliponaxis": False,
        "hoverinfo": "skip",
    }


def plotly_spec(figure: Figure, lang: str = "en") -> _Json:
    """`data` and `layout` for `Plotly.react`. Arrows, points and labels lie over the lines and shapes."""
    traces: list[_Json] = []
    arrows: dict[tuple[str, bool], list[Arrow]] = {}
    for item in figure.items:
        if isinstance(item, Line):
            traces.append(_line(item, lang, chart=figure.x is not None))
        elif isinstance(item, Shape):
            traces.append(_shape(item, lang))
        elif isinstance(item, Arrow):
            arrows.setdefault((item.colour, item.ticks), []).append(item)
    traces += [_arrows(group) for group in arrows.values()]
    if points := [item for item in figure.items if isinstance(item, Point)]:
        traces.append(_points(points, figure, lang))
    if labels := [item for item in figure.items if isinstance(item, Label)]:
        traces.append(_labels(labels, lang))
    named = {""}
    for trace in traces:
        name = trace.setdefault("name", "")
        trace.setdefault("mode", "lines")
        trace.update(type="scatter", showlegend=name not in named, legendgroup=name)
        named.add(name)
    layout = {
        "height": figure.height,
        "paper_bgcolor": "@paper/0",
        "plot_bgcolor": "@paper/0",
        "font": {"color": "@ink"},
        "separators": ", " if lang == "it" else ". ",
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "tracegroupgap": 0},
        "showlegend": len(named) > 1,
        "hovermode": "closest",
        "dragmode": False,
    }
    return {"data": traces, "layout": layout | _axes(figure, lang)}
