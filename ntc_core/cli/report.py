"""`ntc report`: a project's load analysis, as DOCX or PDF/A."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ntc_core.cli._options import tell
from ntc_core.trace import LANGUAGES, InputError, T


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.description = "Writes the load analysis of a project, as DOCX or PDF/A."
    parser.epilog = (
        "A section that cannot be computed is stated as such, in the report and on standard error."
    )
    parser.add_argument("project", metavar="PROJECT", help="a project file, as the dashboard saves it")
    parser.add_argument("-o", "--output", metavar="FILE", required=True, help="a .docx or .pdf file")
    parser.add_argument(
        "--lang", dest="language", choices=LANGUAGES, help="default: the project's, or else Italian"
    )
    parser.add_argument(
        "--chapters",
        metavar="NAMES",
        help="in place of the project's ticks: all, or a list such as site,snow,wind.pressure",
    )


def run(args: Namespace) -> int:
    """Nothing is written until the whole report is built."""
    from ntc_core import files, report
    from ntc_core.project.saving import load

    args.lang, output = args.language or args.lang, Path(args.output)
    if (suffix := output.suffix.lower()[1:]) not in report.FORMATS:
        raise InputError("output", T("“{path}” must end in .docx or .pdf.", path=args.output))
    if not output.parent.is_dir():
        raise InputError("output", T("There is no folder “{path}”.", path=str(output.parent)))
    project = load(args.project)
    names = report.ticked(project)
    if args.chapters is not None:
        names = report.select(project, args.chapters.lower().replace(",", " ").split())
    content = report.build(project, suffix, args.language, names)
    with files.replacing(output) as stream:
        stream.write(content)
    for sections in report.sections_of(project, names).values():
        for section in sections:
            if section.error:
                tell(
                    T("Not computed: {title}. {reason}", title=section.title, reason=section.error.text), args
                )
    return 0
