"""Add many objects to a label at once, in a time that grows only with their number."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from designer.cpcl.edits import groups, modal, structure
from designer.cpcl.edits.draft import Draft, current_label
from designer.cpcl.interpret.file import at_start
from designer.cpcl.interpret.label_file import File
from designer.cpcl.interpret.members import plain_state
from designer.cpcl.model.label import Label
from designer.cpcl.syntax.parser import parse
from designer.cpcl.syntax.statement import Context


def _empty_like(document: File, label: Label) -> File:
    """A file of one label with nothing on it, in which a new object is written as it would be in `label`."""
    draft = Draft(document, label)
    wanted = plain_state(draft.ambient(draft.end_of_items()))
    lines = [label.state.profile.header(label.height) + b"\r\nPAGE-WIDTH %d\r\nIN-DOTS\r\n" % label.width]
    lines += [each.raw for each, _ in modal.setters(at_start(document.setup).state, wanted, Context.LABEL)]
    return replace(document, statements=parse(b"".join([*lines, b"PRINT\r\n"])), carried=None)


def add_all(document: File, label: Label, additions: Iterable[Callable[[File], File]]) -> File:
    """Each edit reads its whole label again, so every object is added to an empty one, and all are pasted together."""
    label = current_label(document, label)
    empty = _empty_like(document, label)
    made = [add(empty).labels[0].objects[0] for add in additions]
    document = structure.paste(document, label, made)
    # A pasted copy is never locked.
    pasted = current_label(document, label).objects_added_since(label)
    locked = [new for new, own in zip(pasted, made, strict=True) if own.locked]
    return groups.edit(document, locked, {"locked": True}) if locked else document
