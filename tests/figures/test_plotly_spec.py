from hypothesis import given, strategies as st

from ntc_core.figures import Axis, Figure, Label
from ntc_core.figures.plotly_spec import plotly_spec
from ntc_core.trace import literal


@given(st.floats(-1e4, -1e-3), st.floats(1e-3, 1e4))
def test_a_label_at_the_end_of_an_axis_stays_on_it(low, high):
    labels = [Label(end, 0, literal("end")) for end in (low, high)]
    spec = plotly_spec(Figure(literal(""), labels, Axis(range=(low, high)), Axis()))
    start, end = spec["layout"]["xaxis"]["range"]
    assert all(start <= x <= end for x in spec["data"][0]["x"])
