"""Everything that would go wrong on paper. docs/checks.md lists the codes."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, count, groupby
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, Diagnostic, Message, at_line, msg
from designer.base.progress import Progress, interruptible, never, no_progress, share, stoppable
from designer.base.reasons import UnknownFont
from designer.cpcl.document import Document
from designer.cpcl.interpret.causes import ROOT_CAUSES, garbles_its_line
from designer.cpcl.interpret.resolve import resolve
from designer.cpcl.model.label import Label
from designer.jobs.checks import printer
from designer.jobs.checks.barcodes import check_barcode, symbols_of
from designer.jobs.checks.commands import check_commands
from designer.jobs.checks.computed import check_template
from designer.jobs.checks.findings import MOST_ALIKE, Finding, Fix, fold
from designer.jobs.checks.fixes import fixes_for
from designer.jobs.checks.geometry import geometry_findings
from designer.jobs.checks.lines import check_lines
from designer.jobs.checks.offers import check_offers
from designer.jobs.checks.scripts import check_code_pages, check_scripts
from designer.jobs.code_pages import doubtful_guess
from designer.jobs.file_names import bare_name
from designer.jobs.hazards import hazards
from designer.jobs.output.commands import piece_for
from designer.jobs.recoding import changes_of_reading
from designer.jobs.slots import filled
from designer.jobs.variables import set_plain, unfilled, varying_groups
from designer.jobs.walking import Place, walk
from designer.printers.profiles import Profile

__all__ = ["Finding", "Fix", "Report", "check", "errors", "inspect", "new_findings"]

MOST_BARCODES = 500
_MOST_CONDITIONS = 50
# A label sent as a picture depends on none of the printer's fonts and encodings.
_SOLVED_BY_A_PICTURE = ("unknown-font", "unencodable", "picture-by-name")
_ABOUT_A_LINES_START = ("stray-character", "spacing")


class Report(NamedTuple):
    """All that the checks found in a document."""

    findings: list[Finding]
    # By the uid of each barcode that was tried: what it scans as, or None if it does not.
    scans: dict[int, str | None]


def _place_of(diagnostic: Diagnostic, on_line: Sequence[Place]) -> Place | None:
    """Which of the statements that share a line the diagnostic is about."""
    if len(on_line) < 2 or diagnostic.code in _ABOUT_A_LINES_START:
        return next(iter(on_line), None)
    if diagnostic.code == "missing-space":
        return next(place for place in on_line if place.statement.binary)
    commands = (place for place in on_line if place.statement.command)
    causes = (place for place in commands if any(each.reason == diagnostic.reason for each in place.arguments.problems))
    return next(causes, on_line[-1])


def _read_findings(document: Document, places: Sequence[Place], as_image: bool) -> Iterator[Finding]:
    by_line = {line: list(on_line) for line, on_line in groupby(places, lambda place: place.line)}
    items = {item.uid: item for label in document.labels if label.editable for item in label.items}
    for diagnostic in (*document.diagnostics, *hazards(document), *doubtful_guess(document)):
        place = _place_of(diagnostic, by_line.get(diagnostic.line, ()))
        item = items.get(place.statement.uid) if place else None
        is_moot = diagnostic.code in _SOLVED_BY_A_PICTURE or (diagnostic.code == "unsupported-command" and item)
        if not (as_image and is_moot):
            yield Finding(*diagnostic, tuple(fixes_for(diagnostic, place, item)))


def _is_answered(finding: Finding, profile: Profile) -> bool:
    """Whoever has chosen a stand-in for a font need not be told that one is shown."""
    reason, chosen = finding.reason, profile.stand_ins
    return isinstance(reason, UnknownFont) and finding.severity == "info" and bare_name(reason.font) in chosen


def _without_consequences(found: list[Finding]) -> list[Finding]:
    """Where a line is garbled, whatever else the checks make of it is beside the point."""
    garbled = {each.line for each in found if garbles_its_line(each.code, each.severity)}
    return [each for each in found if each.line not in garbled or each.code in (*ROOT_CAUSES, "changes-printer")]


def _unfilled_findings(document: Document) -> Iterator[Finding]:
    """A template with many variables gets one entry, and no fix that would make plain text of them all."""
    missing = unfilled(document)
    if len(missing) > MOST_ALIKE:
        names = ", ".join(variable.spellings[0] for variable in missing)
        reason = msg(
            "{count} variables have no value and would print as they are written: {names}",
            count=len(missing),
            names=names,
        )
        yield Finding(missing[0].lines[0], "warning", "unfilled-variable", reason)
        return
    for variable in missing:
        reason = msg("{name} has no value, so it would print as it is written.", name=variable.spellings[0])
        fix = Fix(msg("Mark as plain text"), partial(set_plain, spellings=variable.spellings, plain=True))
        fixes = (fix,) if variable.is_shown else ()
        yield Finding(variable.lines[0], "warning", "unfilled-variable", reason, fixes, tuple(variable.lines[1:]))


def _unsafe_findings(document: Document, places: Sequence[Place]) -> Iterator[Finding]:
    if not (document.setup.values or document.setup.computed):
        return
    # A recipe reports for its own members, and takes line breaks.
    members = {item.uid for group in varying_groups(document).values() for item in group.items}
    members.update(*(label.adaptation.hidden for label in document.labels))
    for place in (place for place in places if place.statement.uid not in members):
        try:
            filled(piece_for(document, place), place.state.setup.filled)
        except DesignerError as error:
            if error.code == "unsafe-value":
                yield Finding(place.line, "error", error.code, error.reason)


def _statement_findings(
    document: Document, places: Sequence[Place], printer_files: Collection[str] | None, as_image: bool
) -> list[Finding]:
    found = [*_read_findings(document, places, as_image), *check_offers(document, places)]
    found += check_template(document, places)
    found += () if as_image else (*_unsafe_findings(document, places), *check_code_pages(document))
    if printer_files is not None:
        found = [settled for finding in found if (settled := printer.with_files(finding, printer_files))]
        for item in (item for label in document.labels for item in label.items if not as_image):
            found += printer.picture_on_disk_only(item, printer_files)
            found += printer.font_on_disk_only(item, printer_files)
    return [finding for finding in found if not _is_answered(finding, document.profile)]


def _label_findings(
    document: Document, places: Sequence[Place], scans: dict[int, str | None] | None, numbers: Iterator[int]
) -> Iterator[Finding]:
    """`numbers` counts the barcodes of the whole file."""
    for label in interruptible(document.labels, every=1):
        if label.refusal:
            continue
        if label.editable:
            yield from check_commands(label, places[label.start : label.stop])
        yield from check_scripts(label)
        yield from check_lines(printed := resolve(label))
        ways = _ways_to_print(printed.label)
        found = (each for way in ways for each in _layout_findings(way, scans, numbers))
        yield from {(each.line, str(each.reason)): each for each in found}.values() if len(ways) > 1 else found


def _ways_to_print(label: Label) -> list[Label]:
    """Until there are values, objects under different conditions are taken never to print together."""
    undecided = label.adaptation.undecided

    def under(when: str) -> Label:
        items = tuple([item for item in label.items if undecided.get(item.uid, when) == when])
        groups = tuple([group for group in label.groups if undecided.get(group.uid, when) == when])
        return label._replace(items=items, groups=groups)

    return [under(when) for when in list(dict.fromkeys(undecided.values()))[:_MOST_CONDITIONS]] or [label]


def _layout_findings(label: Label, scans: dict[int, str | None] | None, numbers: Iterator[int]) -> Iterator[Finding]:
    yield from geometry_findings(label)
    for symbol in interruptible(symbols_of(label), every=1):
        if (number := next(numbers)) > MOST_BARCODES:
            reason = msg("Only the first {count} barcodes were scanned.", count=MOST_BARCODES)
            yield from [Finding(symbol.item.line, "info", "not-scanned", reason)] if number == MOST_BARCODES + 1 else []
            return
        yield from check_barcode(symbol, label, scans)


def _thinned(findings: Iterable[Finding], alike: Counter[str]) -> Iterator[Finding]:
    """A fault on each of 100,000 labels is not kept 100,000 times, nor is any fix, which holds on to its label."""
    for finding in findings:
        alike[finding.reason.template] += 1
        if alike[finding.reason.template] <= limits.LINES_KEPT:
            yield finding._replace(fixes=())


def inspect(
    document: Document,
    *,
    link_speed: float | None = None,
    printer_files: Collection[str] | None = None,
    scan: bool = True,
    as_image: bool = False,
    stopped: Callable[[], bool] = never,
    progress: Progress = no_progress,
) -> Report:
    """`link_speed` is in bytes a second. Once `stopped` says so, the rest is skipped and the report is partial."""
    if document.refusal:
        return Report([Finding(*diagnostic) for diagnostic in document.diagnostics], {})
    if document.excess:
        return Report([Finding(*document.excess.diagnostic)], {})
    scans: dict[int, str | None] = {}
    found: list[Finding] = []
    barcodes, alike = count(1), Counter[str]()
    # On a large label each pass is slow, and a check that has been overtaken holds up the user's next keys.
    with stoppable(stopped):
        for part in interruptible(document.parts(progress), every=1):
            if part.reading.gave_up:
                return Report(fold([*found, *(Finding(*diagnostic) for diagnostic in part.diagnostics)]), scans)
            places = list(walk(part))
            of_statements = _statement_findings(part, places, printer_files, as_image)
            own = chain(of_statements, _label_findings(part, places, scans if scan else None, barcodes))
            found += _thinned(own, alike) if document.is_long else own
        found[:0] = _unfilled_findings(document)
        if link_speed:
            found += printer.slow_job(document, link_speed, as_image)
    return Report(fold(_without_consequences(found)), scans)


def check(
    document: Document,
    *,
    link_speed: float | None = None,
    printer_files: Collection[str] | None = None,
    scan: bool = True,
    as_image: bool = False,
    progress: Progress = no_progress,
) -> list[Finding]:
    """The document's own diagnostics and those of every check, in line order, with repeats folded."""
    return inspect(
        document, link_speed=link_speed, printer_files=printer_files, scan=scan, as_image=as_image, progress=progress
    ).findings


def errors(
    document: Document, *, as_image: bool, keeps_quantity: bool, progress: Progress = no_progress
) -> list[Message]:
    """The errors that a job will have, each with its line."""
    found = (each for each in check(document, as_image=as_image, progress=progress) if each.severity == "error")
    return [at_line(each.line, each.reason) for each in found if keeps_quantity or each.code != "quantity"]


def new_findings(before: Document, after: Document, progress: Progress = no_progress) -> list[Finding]:
    """The warnings and errors that an edit has brought, such as a longer text that now runs off the label."""
    known, found = Counter(each.code for each in check(before, progress=share(progress, 0, 2))), []
    for each in check(after, progress=share(progress, 1, 2)):
        known[each.code] -= 1
        if each.severity != "info" and known[each.code] < 0:
            found.append(each)
    return [*found, *(Finding(*each) for each in changes_of_reading(before, after))]
