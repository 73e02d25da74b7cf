"""The document as an editable Word file. The body is written as XML: cell by cell, long tables take minutes."""

import datetime
import io
from collections.abc import Iterator, Sequence
from html import escape
from typing import Any

import docx
from docx.document import Document as WordFile
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt

from ntc_core.figures.svg import Drawn
from ntc_core.figures.svg_text import Runs
from ntc_core.report import _model as model
from ntc_core.report._model import PADDING, TITLE_SHARE, WIDTH
from ntc_core.report._omml import omml
from ntc_core.report._typst import bitmaps
from ntc_core.report._word_styles import ACCENT, MUTED, RULE, SHADE, border, restyle, shading, twips
from ntc_core.trace import maths

_LOCALES = {"it": "it-IT", "en": "en-GB"}
_BOLD, _KEEP, _TAB = "<w:b/>", "<w:keepNext/>", "<w:r><w:tab/></w:r>"
_CENTRE, _RIGHT = '<w:jc w:val="center"/>', '<w:jc w:val="right"/>'
_INDENT = f'<w:ind w:left="{twips(2 * PADDING)}"/>'
_MIDDLE = '<w:vAlign w:val="center"/>'
_SHORT = 10  # A table of so many rows stays on one page.
_ENDS = 3  # A longer one leaves at least so many on its first page, and on its last.


def _run(text: str, font: str = "") -> str:
    font = font and f"<w:rPr>{font}</w:rPr>"
    return f'<w:r>{font}<w:t xml:space="preserve">{escape(text, quote=False)}</w:t></w:r>' if text else ""


def _runs(runs: Runs, weight: str = "", size: str = "") -> str:
    return "".join(
        _run(run, weight + size)
        if isinstance(run, str)
        else _run(run.base + "\u0304" * run.bar, f"{weight}<w:i/>{size}")
        + _run(run.sub, f'{weight}{size}<w:vertAlign w:val="subscript"/>')
        + _run(run.sup, weight + size)
        for run in runs
    )


def _paragraph(style: str, content: str = "", layout: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{content}</w:p>'


def _mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _begin(code: str) -> str:
    return f'{_mark("begin")}<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>{_mark("separate")}'


def _field(code: str, shown: str, font: str = "") -> str:
    return f'<w:fldSimple w:instr=" {code} ">{_run(shown, font)}</w:fldSimple>'


def _clause(clause: str) -> str:
    return _run(clause and "  " + clause.replace(" ", "\xa0"), '<w:rStyle w:val="Clause"/>')


def _caption(caption: model.Caption, layout: str) -> str:
    font = f'{_BOLD}<w:color w:val="{ACCENT}"/>'
    number = _field(rf"SEQ {caption.word} \* ARABIC", str(caption.number), font)
    return _paragraph(
        "Caption", _run(f"{caption.word} ", font) + number + _run(". ", font) + _runs(caption.text), layout
    )


def _cell(content: str, width: float, layout: str = "") -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{layout}</w:tcPr>{content}</w:tc>'


def _row(cells: str, layout: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{layout}</w:trPr>{cells}</w:tr>"


def _table(style: str, widths: Sequence[float], rows: Sequence[str], borders: str = "") -> str:
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    borders = borders and f"<w:tblBorders>{borders}</w:tblBorders>"
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/>{borders}'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{"".join(rows)}</w:tbl>'
        + _paragraph("Gap")
    )


def _box(colour: str) -> str:
    return "".join(border(side, colour) for side in ("top", "left", "bottom", "right", "insideH", "insideV"))


def _remark(remark: model.Remark) -> str:
    content = _run(remark.label and f"{remark.label}. ", _BOLD) + _runs(remark.text) + _clause(remark.clause)
    return _paragraph("Alert" if remark.alert else "Remark", content, _KEEP * remark.alert)


def _grid(grid: model.Grid) -> str:
    size = f'<w:sz w:val="{round(2 * grid.size)}"/>' if grid.size != 9 else ""

    def cells(row: Sequence[Runs], style: str, keep: bool, layout: str) -> str:
        paragraphs = (
            _paragraph(
                style,
                _runs(cell, _BOLD * (x in grid.bold and style == "TableText"), size),
                _KEEP * keep + _INDENT * (x in grid.indented) + _RIGHT * (x in grid.right),
            )
            for x, cell in enumerate(row)
        )
        return "".join(
            _cell(text, width, layout) for text, width in zip(paragraphs, grid.widths, strict=True)
        )

    under = f'<w:tcBorders>{border("bottom", ACCENT)}</w:tcBorders><w:vAlign w:val="bottom"/>'
    rows, count = [_row(cells(grid.head, "TableHeading", True, under), "<w:tblHeader/>")], len(grid.rows)
    for y, row in enumerate(grid.rows):
        keep = y + 1 < count and (count <= _SHORT or not _ENDS - 1 <= y < count - _ENDS)
        rows.append(_row(cells(row, "TableText", keep, shading(SHADE) * (y in grid.marked))))
    return (_caption(grid.caption, _KEEP) if grid.caption else "") + _table("Ruled", grid.widths, rows)


def _calculation(calculation: model.Calculation, lang: str) -> str:
    widths, rows = (WIDTH * TITLE_SHARE, WIDTH * (1 - TITLE_SHARE)), []
    count = len(calculation.steps)
    for at, step in enumerate(calculation.steps):
        keep = _KEEP * (count > 1 and at in (0, count - 2))
        title = _paragraph("TableText", _runs(step.title) + _clause(step.clause), keep)
        lines = "".join(
            _paragraph("Equation", omml(line, lang, continued=row > 0)) for row, line in enumerate(step.lines)
        )
        if step.wide:
            rows.append(_row(_cell(title + lines, WIDTH, '<w:gridSpan w:val="2"/>')))
        else:
            rows.append(_row(_cell(title, widths[0], _MIDDLE) + _cell(lines, widths[1], _MIDDLE)))
    return _table(
        "Ruled", widths, rows, "".join(border(side, RULE, 2) for side in ("top", "bottom", "insideH"))
    )


def _picture(file: WordFile, png: bytes, drawn: Drawn, caption: model.Caption) -> str:
    link, _ = file.part.get_or_add_image(io.BytesIO(png))
    size = f'cx="{Pt(drawn.width)}" cy="{Pt(drawn.height)}"'
    words = escape("".join(run if isinstance(run, str) else maths.plain(run) for run in caption.text))
    name = f'id="{caption.number}" name="{caption.word} {caption.number}"'
    return (
        f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
        f'<wp:docPr {name} descr="{words}"/><a:graphic>'
        '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
        f'<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="{link}"/>'
        f'<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/>'
        '</a:xfrm><a:prstGeom prst="rect"/></pic:spPr></pic:pic></a:graphicData>'
        "</a:graphic></wp:inline></w:drawing></w:r>"
    )


def _pictures(file: WordFile, row: model.Pictures, pngs: Iterator[bytes]) -> str:
    items = [
        _paragraph("TableText", _picture(file, next(pngs), drawn, caption), _KEEP + _CENTRE)
        + _caption(caption, _CENTRE)
        for drawn, caption in row.items
    ]
    if len(items) == 1:
        return items[0]
    width = WIDTH / len(items)
    return _table("Layout", [width] * len(items), [_row("".join(_cell(item, width) for item in items))])


def _signature(signature: model.Signature) -> str:
    def height(points: float) -> str:
        return f'<w:trHeight w:val="{twips(points)}"/>'

    remarks = _cell(
        _paragraph("TableText", _runs(signature.remarks), _KEEP), WIDTH, '<w:gridSpan w:val="2"/>'
    )
    widths = 0.4 * WIDTH, 0.6 * WIDTH
    blanks = "".join(
        _cell(_paragraph("TableText", _runs(label)), width)
        for label, width in zip(signature.labels, widths, strict=True)
    )
    rows = [_row(remarks, height(90)), _row(blanks, height(100))]
    return _paragraph("BodyText", _runs(signature.statement), _KEEP) + _table(
        "Ruled", widths, rows, _box(MUTED)
    )


def _cover(document: model.Document) -> str:
    widths, room = (0.3 * WIDTH, 0.7 * WIDTH), '<w:spacing w:before="80" w:after="80"/>'
    rows = [
        _row(
            _cell(_paragraph("Normal", _run(label), room), widths[0], shading(SHADE))
            + _cell(_paragraph("Normal", _run(value), room), widths[1])
        )
        for label, value in document.facts
    ]
    return (
        _paragraph("CoverKind", _run(document.kind))
        + _paragraph("Title", _run(document.title))
        + _paragraph("Subtitle", _run(document.works))
        + "".join(map(_remark, document.alerts))
        + _table("Ruled", widths, rows, _box(RULE))
        + _paragraph("Footer", _run(document.software))
    )


def _contents(document: model.Document) -> str:
    """Only the word processor knows the pages. Word fills in the whole list as it opens the file."""
    opening, end = _begin(r'TOC \o "1-2" \h \z'), _mark("end")
    entries: list[str] = []
    for at, block in enumerate(document.blocks):
        if isinstance(block, model.Heading) and block.number:
            page = _begin(rf"PAGEREF _Toc{at:06} \h") + _run(" ") + _mark("end")
            entry = _TAB.join((_run(block.number), _runs(block.text), page))
            link = f'<w:hyperlink w:anchor="_Toc{at:06}">{entry}</w:hyperlink>'
            entries.append(_paragraph(f"TOC{block.level}", opening * (not entries) + link))
    return _paragraph("TOCHeading", _run(document.contents)) + "".join(entries) + _paragraph("Gap", end)


def _blocks(file: WordFile, document: model.Document) -> Iterator[str]:
    rows = [block for block in document.blocks if isinstance(block, model.Pictures)]
    pngs = iter(bitmaps([drawn for row in rows for drawn, _ in row.items]))
    for at, block in enumerate(document.blocks):
        match block:
            case model.Heading(level, _, text):
                marked = f'<w:bookmarkStart w:id="{at}" w:name="_Toc{at:06}"/>{_runs(text)}<w:bookmarkEnd w:id="{at}"/>'
                yield _paragraph(f"Heading{level}", marked, "<w:pageBreakBefore/>" * (at == 0))
            case model.Paragraph(text, small):
                yield _paragraph("Remark" if small else "BodyText", _runs(text), _KEEP * small)
            case model.Remark():
                yield _remark(block)
            case model.Grid():
                yield _grid(block)
            case model.Calculation():
                yield _calculation(block, document.lang)
            case model.Pictures():
                yield _pictures(file, block, pngs)
            case model.Signature():
                yield _signature(block)


def _parsed(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r', 'wp', 'a', 'pic')}>{xml}</w:body>"))


def _frame(file: WordFile, document: model.Document) -> None:
    page = file.sections[0]
    page.page_width, page.page_height, page.top_margin, page.bottom_margin = Mm(210), Mm(297), Mm(25), Mm(23)
    page.left_margin = page.right_margin = Pt((Mm(210).pt - WIDTH) / 2)
    page.different_first_page_header_footer = True
    word, of = document.page_words
    numbers = _run(f"{word} ") + _field("PAGE", "1") + _run(f" {of} ") + _field("NUMPAGES", "1")
    page.header.part.element[:] = _parsed(
        _paragraph("Header", _run(document.header) + _TAB + _run(document.title))
    )
    page.footer.part.element[:] = _parsed(_paragraph("Footer", _run(document.footer) + _TAB + numbers))
    about = file.core_properties
    about.title, about.subject, about.comments = document.title, document.works, document.software
    about.author = about.last_modified_by = document.author
    about.language = _LOCALES[document.lang]
    about.created = about.modified = datetime.datetime.now(datetime.UTC)


def write_docx(document: model.Document) -> bytes:
    """Headings, captions, contents and equations are Word's own."""
    file = docx.Document()
    restyle(file, _LOCALES[document.lang])
    _frame(file, document)
    end = file.element.body[-1]
    for xml in (_cover(document), _contents(document), *_blocks(file, document)):
        for element in _parsed(xml):
            end.addprevious(element)
    file.save(output := io.BytesIO())
    return output.getvalue()
