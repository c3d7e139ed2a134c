"""One label of a file as a file of its own, to print it again without the others."""

from collections.abc import Sequence
from dataclasses import replace

from designer.base.messages import DesignerError, msg
from designer.cpcl.document import Document
from designer.cpcl.edits.modal import FIELDS, setters
from designer.cpcl.interpret.file import at_start
from designer.cpcl.model.label import Label
from designer.cpcl.syntax.parser import parse
from designer.cpcl.syntax.statement import Context, Statement


def inherited_lines(label: Label, own: Sequence[Statement], line_end: bytes) -> list[bytes]:
    """The commands for what earlier labels and sessions have left to this one."""
    fresh = at_start(label.state.setup).state
    lines = [each.raw for each, _ in setters(fresh, label.state, int(Context.LABEL), line_end, FIELDS)]
    # A width of its own, perhaps in other units, must stay the only one.
    if label.width != fresh.page_width and not any(each.name == "PAGE-WIDTH" for each in own):
        lines.append(b"PAGE-WIDTH %d%b" % (label.width, line_end))
    return lines


def _look(label: Label) -> object:
    return label.bounds, [(item.bounds, item.figure) for item in label.printed_items]


def label_alone(document: Document, label: Label) -> Document:
    """It has the lines that the label has in `document`, and is refused unless it has the same dots too."""
    if label.refusal:
        raise DesignerError(label.refusal, "too-large")
    own, line_end = document.statements[label.start : label.stop], document.line_end
    lines = [each.raw for each in own]
    if label.kind == "label" and label.header:
        lines[1:1] = inherited_lines(label, own, line_end)
    elif label.kind == "use" and (stored := document.part_at(label.line)[1].reading.formats.get(label.name)):
        name = own[0].token("name") or b""
        lines[:0] = [b"! DF %b%b" % (name, line_end), *(each.raw for each in stored.statements)]
    statements, setup = parse(b"".join(lines)), label.state.setup
    added = sum(each.lines for each in statements) - sum(each.lines for each in own)
    carried = at_start(setup)._replace(line=max(1, label.line - added))
    alone = replace(document, statements=statements, setup=setup, carried=carried, known_reading=None)
    if not label.prints or [_look(each) for each in alone.labels if each.prints] != [_look(label)]:
        raise DesignerError(msg("This label can't be printed without the rest of its file."))
    return alone
