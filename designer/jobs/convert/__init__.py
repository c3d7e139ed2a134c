"""Convert a file to another printer model, label size or direction.

A label is first fitted to the model and the size, and then turned, exactly, with what that model has.
"""

from collections.abc import Callable
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, Length, msg
from designer.cpcl.computed.definitions import CounterDefinition
from designer.cpcl.document import Document
from designer.cpcl.edits import computed, settings
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.parser import parse
from designer.cpcl.syntax.statement import Statement
from designer.jobs.checks.fixes import fixes_for
from designer.jobs.code_pages import doubtful_guess
from designer.jobs.convert.adapting import Adapter
from designer.jobs.convert.encodings import reencoded
from designer.jobs.convert.label_writer import Converter, rewritten
from designer.jobs.convert.other_commands import outside_labels
from designer.jobs.convert.report import ConversionRemark, Remarks
from designer.jobs.convert.turning import Turner
from designer.jobs.convert.verifying import verify
from designer.jobs.convert.workbench import Workbench
from designer.jobs.walking import walk
from designer.jobs.wire import tidy
from designer.printers.profiles import Profile, get_profile

__all__ = ["Conversion", "ConversionRemark", "convert", "fitting_size"]

Size = tuple[int, int]


class Conversion(NamedTuple):
    """The converted document, with what changed and what could not be kept."""

    document: Document
    remarks: tuple[ConversionRemark, ...]

    @property
    def losses(self) -> list[ConversionRemark]:
        return [remark for remark in self.remarks if remark.is_loss]


def _swapped(size: Size, turn: int) -> Size:
    return (size[1], size[0]) if turn % 180 else size


def fitting_size(label: Label, target: Profile | None, turn: int = 0) -> Size:
    """The size that a label gets when none is asked for: its own, made smaller if a new model can't print it."""
    source = label.state.profile
    factor = (target or source).dots_per_mm / source.dots_per_mm
    width, height = _swapped((label.width, label.height), turn)
    # Real files declare a little more than their head prints.
    printed = width if turn % 180 else min(width, source.head_width)
    widest = target.head_width if target else limits.LABEL_WIDTH
    if printed * factor > widest:
        # Turned, it should still go on the paper that it had.
        factor = (min(widest, label.width * factor) if target and turn % 180 else widest) / width
    factor = min(factor, limits.LABEL_WIDTH / width, limits.LABEL_HEIGHT / height)
    return max(1, round(width * factor)), max(1, round(height * factor))


def _afresh(document: Document) -> Document:
    """As if it were saved and opened: no state command is still marked as an edit's, to be taken away again."""
    statements = parse(b"".join(statement.raw for statement in document.statements))
    if len(statements) == len(document.statements):
        for new, old in zip(statements, document.statements, strict=True):
            new.uid = old.uid
    return document.with_statements(statements)


def _closed(document: Document) -> Document:
    """With a terminator for each block that lacks one, as Send gives it, since commands will be put after it."""
    statements = document.statements
    if not any(each.unfinished and not each.binary for each in statements):
        return document
    closed = (tidy(each, 0, document.line_end) if each.unfinished and not each.binary else each for each in statements)
    return document.with_statements(closed)


def _with_note_in_a_session(document: Document) -> Document:
    """A file with no label has its designer comment first. Outside a session, a printer would print that as text."""
    if not document.statements or not notes.is_note((note := document.statements[0]).raw):
        return document
    rest, end = document.statements[1:], document.line_end
    # An earlier conversion's session is left empty when its comment is written again.
    is_spare = [each.name for each in rest[:2]] == ["! UTILITIES", "PRINT"]
    return document.with_statements((*parse(b"! UTILITIES" + end + note.raw + b"PRINT" + end), *rest[2 * is_spare :]))


class _Job:
    """One conversion, step by step."""

    def __init__(self, document: Document, model: Profile | None, size: Size | None, turn: int) -> None:
        self._model, self._size, self._turn = model, size, turn
        self._original, self._target = _afresh(_closed(document).at()), model or document.profile
        self._is_new_model = self._target is not document.profile
        self._remarks = Remarks(self._original)

    def run(self) -> Conversion:
        document = self._original
        if (self._size or self._turn) and any(label.kind == "receipt" for label in document.labels):
            self._remarks.kept(msg("A receipt has no page, so it keeps its size and direction."))
        for doubt in doubtful_guess(document):
            self._remarks.kept(doubt.reason, doubt.line)
        if self._is_new_model:
            document = reencoded(document, self._target, self._remarks)
        document = self._turned(self._step(document, self._fitted_page, Adapter))
        document = _with_note_in_a_session(settings.set_profile(document, self._target.id))
        document = _afresh(self._with_line_ends(document))
        document = document.with_setup(profile=self._target)
        verify(self._original, document, self._remarks)
        return Conversion(document, self._remarks.listed())

    def _step(
        self,
        document: Document,
        page_of: Callable[[Label], Size | None],
        converter_for: Callable[[Workbench], Converter],
    ) -> Document:
        """Write each label again that has a new page."""
        new, statements = document.with_setup(profile=self._target), list[Statement]()
        counters: dict[str, CounterDefinition] = {}
        self._remarks.follow(document)
        for place in walk(document):
            label = place.label
            if label is None or not label.editable:
                is_kept = self._target is document.profile
                statements.append(place.statement if is_kept else outside_labels(place, new.setup, self._remarks))
            elif place.position == label.start and (size := page_of(label)):
                bench = Workbench(label, Bounds(0, 0, *size), new.setup, document.line_end, self._remarks, counters)
                statements += rewritten(new, converter_for(bench))
            elif place.position == label.start:
                statements += document.statements[label.start : label.stop]
        new = new.with_statements(statements)
        for name, counter in counters.items():
            new = computed.set_definition(new, name, counter)
        return new

    def _fitted_page(self, label: Label) -> Size | None:
        """The page before it is turned, or None if the label needs no fitting."""
        width, height = self._size or fitting_size(label, self._model, self._turn)
        page = _swapped((width, height), self._turn)
        if page == (label.width, label.height):
            return page if self._is_new_model else None
        reason = msg("The label is now {width} x {height}.", width=Length(width), height=Length(height))
        self._remarks.changed(reason)
        percent = round(100 * page[0] / self._target.dots_per_mm / (label.width / label.state.profile.dots_per_mm))
        if self._size is None and percent < 100:
            self._remarks.lost(msg("It was scaled down to {percent}%, to fit the printer.", percent=percent))
        return page

    def _turned(self, fitted: Document) -> Document:
        # Where the new printer has no command for it, a label is printed upside down by turning it.
        pairs = zip(self._original.labels, fitted.labels, strict=True)
        turns = [(self._turn + 180 * (old.upside_down != new.upside_down)) % 360 for old, new in pairs]
        if not any(turns):
            return fitted
        document = _afresh(fitted)
        turn_at = {label.start: turn for label, turn in zip(document.labels, turns, strict=True)}

        def page_of(label: Label) -> Size | None:
            if turn := turn_at[label.start]:
                self._remarks.changed(msg("The label was turned by {angle} degrees.", angle=turn))
            return _swapped((label.width, label.height), turn) if turn else None

        return self._step(document, page_of, lambda bench: Turner(bench, turn_at[bench.label.start]))

    def _with_line_ends(self, document: Document) -> Document:
        """A line end that only the old printer took is corrected as the checks would."""
        faults = (each for each in document.diagnostics if each.code == "line-ending") if self._is_new_model else ()
        for fix in (fix for fault in faults for fix in fixes_for(fault, None, None)):
            if fix.edit and (ended := fix.edit(document)).to_bytes() != document.to_bytes():
                self._remarks.changed(msg("Lines now end in CR LF."))
                return ended
        return document


def _check_size(size: Size) -> None:
    most = (limits.LABEL_WIDTH, limits.LABEL_HEIGHT)
    if len(size) != 2 or not all(
        type(side) is int and 0 < side <= limit for side, limit in zip(size, most, strict=True)
    ):
        reason = msg("A label is from 1 x 1 to {width} x {height} dots.", width=most[0], height=most[1])
        raise DesignerError(reason, "too-large")


def convert(
    document: Document, profile: str | Profile | None = None, size: Size | None = None, turn: int = 0
) -> Conversion:
    """`size` is that of the result, in the new model's dots. `turn` is counter-clockwise."""
    if document.is_long:
        raise DesignerError(msg("This file has too many labels to convert; convert its template."), "too-large")
    document.require_readable()
    if refusal := next((label.refusal for label in document.labels if label.refusal), None):
        raise DesignerError(refusal, "too-large")
    if turn not in (0, 90, 180, 270):
        raise DesignerError(msg("A label turns by 90, 180 or 270 degrees."), "bad-parameter")
    if size is not None:
        _check_size(size)
    model = get_profile(profile) if isinstance(profile, str) else profile
    result, remarks = _Job(document, model, size, turn).run()
    # The clock was stopped only for the comparison.
    return Conversion(result.with_setup(now=document.setup.now), remarks)
