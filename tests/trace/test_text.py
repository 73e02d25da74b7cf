import math

import pytest

from ntc_core.trace import InputError, T, check, fixed, format_number, literal


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (2.675, 2, "2.68"),
        (-0.125, 2, "-0.13"),
        (-0.001, 2, "0.00"),
        (1500, None, "1500"),
        (0.1 + 0.2, None, "0.3"),
        (123456.789, None, "123457"),
        (2.72296123, None, "2.723"),
    ],
)
def test_format_number(value, digits, text):
    assert format_number(value, digits) == text
    assert format_number(value, digits, "it") == text.replace(".", ",")


@pytest.mark.parametrize(
    ("typed", "value"),
    [("2,5", 2.5), (" 2.5 ", 2.5), ("−3", -3), (",5", 0.5), ("1.234,5", 1234.5), ("1,234.5", 1234.5),
     ("1 200", 1200), ("1.200.000", 1.2e6), ("1.200", 1.2), ("1e3", 1000)],
)  # fmt: skip
def test_parse_number(typed, value):
    assert check.parse_number("x", typed) == value


@pytest.mark.parametrize("typed", ["", "abc", "nan", "inf", "1e999", "1,2,3", "2 5", "1_0", "1.23,4"])
def test_what_is_not_a_number_is_refused(typed):
    with pytest.raises(InputError, match="must be a number"):
        check.parse_number("x", typed)


def test_a_possible_thousands_separator_is_refused():
    with pytest.raises(InputError, match=r"1200 or 1\.2"):
        check.parse_number("altitude", "1.200", thousands_up_to=4810)
    assert check.parse_number("altitude", "12.345", thousands_up_to=4810) == 12.345
    assert check.parse_number("altitude", "0.200", thousands_up_to=4810) == 0.2


@pytest.mark.parametrize("value", [math.nan, math.inf, "3", None, True, [1.0], 10**400])
def test_number_refuses_other_things(value):
    with pytest.raises(InputError, match="z must be a number"):
        check.number("z", value)


def test_a_limit_names_field_value_and_limit():
    with pytest.raises(InputError, match=r"z must be at most 200 m, not 200\.00001"):
        check.array("z", [10, 200.00001], le=200, unit="m")


def test_users_words_stay_words():
    text = fixed("$q_sk$ {name}", name=literal("<b>$x$ {y}"))
    assert text.plain() == "qsk <b>$x$ {y}"
    assert text.html() == "q<sub>sk</sub> &lt;b&gt;$x$ {y}"
    assert text.markdown() == r"$q_{\mathrm{sk}}$ \<b\>\$x\$ {y}"


@pytest.mark.parametrize(
    ("words", "markdown"),
    [
        ("Width [m] (1.5)", "Width [m] (1.5)"),
        ("![a](b) *c*", r"![a]\(b) \*c\*"),
        ("[a]: b", r"[a]\: b"),
        ("# a\n- b\n1. c", "\\# a\n\\- b\n1\\. c"),
        (":red[a]", ":\u2060red[a]"),
    ],
)
def test_markdown_escapes_only_what_would_be_markup(words, markdown):
    assert literal(words).markdown() == markdown


def test_translation():
    assert T("at least").plain("it") == "almeno"
