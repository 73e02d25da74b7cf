"""Mathematics as Word's own equations."""

from html import escape

from ntc_core.trace.maths import Fence, Frac, Math, Num, Op, Power, Root, Row, Symbol, Word
from ntc_core.trace.numbers import localise


def _run(text: str, *, literal: bool = False, italic: bool = False) -> str:
    """LibreOffice reads anything but `literal` text as its own formula language, where `in` is an operator."""
    return (
        f"<m:r>{'<m:rPr><m:nor/></m:rPr>' * literal}"
        f'<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>{"<w:i/>" * italic}</w:rPr>'
        f'<m:t xml:space="preserve">{escape(text, quote=False)}</m:t></m:r>'
    )


def _tag(name: str, *children: str) -> str:
    return f"<m:{name}>{''.join(children)}</m:{name}>"


def _symbol(symbol: Symbol) -> str:
    name = len(symbol.base) > 1
    base = _run(symbol.base, literal=name, italic=name and not symbol.upright)
    if symbol.bar:
        base = _tag("acc", '<m:accPr><m:chr m:val="\u0305"/></m:accPr>', _tag("e", base))
    scripts = {name: text for name, text in (("Sub", symbol.sub), ("Sup", symbol.sup)) if text}
    if not scripts:
        return base
    set_ = (_tag(name.lower(), _run(text, literal=True)) for name, text in scripts.items())
    return _tag("s" + "".join(scripts), _tag("e", base), *set_)


def _spell(node: Math, lang: str) -> str:
    match node:
        case Symbol():
            return _symbol(node)
        case Num(text):
            return _run(localise(text, lang))
        case Op(text):
            return _run("; ", literal=True) if text == ";" else _run(text.replace("·", "⋅"))
        case Word(text, spaced):
            return _run(" " * spaced + text.replace('"', "”"), literal=True)
        case Row(items):
            return "".join(_spell(item, lang) for item in items)
        case Frac(top, bottom):
            return _tag("f", _tag("num", _spell(top, lang)), _tag("den", _spell(bottom, lang)))
        case Power(base, exponent):
            return _tag("sSup", _tag("e", _spell(base, lang)), _tag("sup", _spell(exponent, lang)))
        case Root(inner):
            return _tag(
                "rad", '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>', _tag("e", _spell(inner, lang))
            )
        case Fence(inner, pair):
            ends = f'<m:dPr><m:begChr m:val="{pair[0]}"/><m:endChr m:val="{pair[1]}"/></m:dPr>'
            return _tag("d", ends, _tag("e", _spell(inner, lang)))


def omml(line: Math, lang: str, *, continued: bool = False) -> str:
    """One displayed line. A `continued` one starts with a space, which indents it and gives its sign an operand."""
    indent = _run("\u2003", literal=True) * continued
    return _tag(
        "oMathPara",
        '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>',
        _tag("oMath", indent, _spell(line, lang)),
    )
