"""The styles and the heading numbers of the Word file, so that a user can restyle it in one place."""

from docx.document import Document as WordFile
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from ntc_core.report._model import PADDING, WIDTH

ACCENT, MUTED, RULE, SHADE = "17466B", "55616D", "C5CDD5", "EDF3F8"
_KEEP = "<w:keepNext/><w:keepLines/>"


def twips(points: float) -> int:
    """Word's unit of length."""
    return round(20 * points)


def border(side: str, colour: str, eighths: int = 4, space: int = 0) -> str:
    """One side of a paragraph's, a table's or a cell's border."""
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour}"/>'


def shading(colour: str) -> str:
    """A background."""
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _font(size: float, colour: str = "", *, bold: bool = False) -> str:
    tint = f'<w:color w:val="{colour}"/>' if colour else ""
    return f'{"<w:b/>" * bold}{tint}<w:sz w:val="{round(2 * size)}"/>'


def _space(before: float, after: float) -> str:
    return f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}"/>'


def _tabs(leader: str = "none", first: float = 0) -> str:
    left = f'<w:tab w:val="left" w:pos="{twips(first)}"/>' if first else ""
    return f'<w:tabs>{left}<w:tab w:val="right" w:leader="{leader}" w:pos="{twips(WIDTH)}"/></w:tabs>'


def _heading(level: int, before: float, after: float) -> str:
    number = f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="1"/></w:numPr>' if level < 2 else ""
    return f'{_KEEP}{number}{_space(before, after)}<w:outlineLvl w:val="{level}"/>'


_ALERT = f"<w:keepLines/><w:pBdr>{border('left', 'D55E00', 18, 6)}</w:pBdr>{shading('FDF1E3')}{_space(6, 8)}"
_UNDERLINED = f"<w:pBdr>{border('bottom', ACCENT, 10, 10)}</w:pBdr>"
_PARAGRAPHS = {
    "Normal": ("Normal", "<w:widowControl/>", ""),
    "BodyText": ("Body Text", _space(3, 5) + '<w:jc w:val="both"/>', ""),
    "Title": ("Title", _UNDERLINED + _space(6, 14), _font(32, ACCENT, bold=True)),
    "Subtitle": ("Subtitle", _space(0, 170), _font(17)),
    "CoverKind": ("Cover Kind", _space(150, 0), "<w:caps/>" + _font(12, MUTED)),
    "Heading1": ("heading 1", _heading(0, 22, 6), _font(16, ACCENT, bold=True)),
    "Heading2": ("heading 2", _heading(1, 14, 5), _font(12.5, ACCENT, bold=True)),
    "Heading3": ("heading 3", _heading(2, 9, 3), _font(10, ACCENT, bold=True)),
    "TOCHeading": ("TOC Heading", "<w:pageBreakBefore/>" + _space(0, 8), _font(16, ACCENT, bold=True)),
    "TOC1": ("toc 1", _tabs("dot", 20) + _space(5, 0), _font(10.5, bold=True)),
    "TOC2": ("toc 2", _tabs("dot", 48) + '<w:ind w:left="400"/>', ""),
    "Caption": ("caption", _space(6, 4), _font(9)),
    "Header": ("header", f"<w:pBdr>{border('bottom', RULE, 4, 3)}</w:pBdr>{_tabs()}", _font(8.5, MUTED)),
    "Footer": ("footer", _tabs(), _font(8.5, MUTED)),
    "TableText": ("Table Text", _space(1.5, 1.5), _font(9)),
    "TableHeading": ("Table Heading", _KEEP + _space(2, 2), _font(9, ACCENT, bold=True)),
    "Equation": ("Equation", _space(2, 2), _font(10)),
    "Remark": ("Remark", _space(2, 3), _font(9.5)),
    "Alert": ("Alert", _ALERT + '<w:ind w:left="160"/>', _font(9.5)),
    "Gap": ("Gap", '<w:spacing w:line="120" w:lineRule="exact"/>', _font(4)),
}  # fmt: skip


def _styles(lang: str) -> str:
    face = " ".join(f'w:{script}="Times New Roman"' for script in ("ascii", "hAnsi", "cs"))
    styles = [
        f'<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts {face}/>{_font(10.5)}<w:lang w:val="{lang}"/></w:rPr>'
        "</w:rPrDefault><w:pPrDefault/></w:docDefaults>"
    ]
    for key, (name, paragraph, font) in _PARAGRAPHS.items():
        default, parent = (' w:default="1"', "") if key == "Normal" else ("", '<w:basedOn w:val="Normal"/>')
        following = '<w:next w:val="BodyText"/>' * key.startswith("Heading")
        styles.append(
            f'<w:style w:type="paragraph"{default} w:styleId="{key}"><w:name w:val="{name}"/>{parent}{following}'
            f"<w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{font}</w:rPr></w:style>"
        )
    rules = border("top", ACCENT) + border("bottom", ACCENT) + border("insideH", RULE, 2)
    margins = "".join(f'<w:{side} w:w="{twips(PADDING)}" w:type="dxa"/>' for side in ("left", "right"))
    styles += [
        '<w:style w:type="character" w:styleId="Clause"><w:name w:val="Clause"/>'
        f"<w:rPr>{_font(8, MUTED)}</w:rPr></w:style>",
        '<w:style w:type="table" w:styleId="Layout"><w:name w:val="Layout"/></w:style>',
        '<w:style w:type="table" w:styleId="Ruled"><w:name w:val="Ruled"/>'
        f"<w:tblPr><w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr></w:style>",
    ]
    return "".join(styles)


def _numbering() -> str:
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:pStyle w:val="Heading{level + 1}"/>'
        f'<w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/>'
        '<w:pPr><w:ind w:left="600" w:hanging="600"/></w:pPr></w:lvl>'
        for level, text in enumerate(("%1", "%1.%2"))
    )
    return (
        f'<w:abstractNum w:abstractNumId="0"><w:multiLevelType w:val="multilevel"/>{levels}</w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
    )


def restyle(file: WordFile, lang: str) -> None:
    """Replace the blank file's styles, numbering and settings. `lang` is as in `it-IT`."""
    settings = (
        '<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" '
        'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
        f'<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/></m:mathPr><w:themeFontLang w:val="{lang}"/>'
    )
    for element, children in (
        (file.styles.element, _styles(lang)),
        (file.part.numbering_part.element, _numbering()),
        (file.settings.element, settings),
    ):
        element[:] = list(parse_xml(f"<w:all {nsdecls('w', 'm')}>{children}</w:all>"))
