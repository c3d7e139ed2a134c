"""An old job is often sent by its own program, byte for byte, so an edit must leave it fit for that."""

from collections.abc import Iterator
from dataclasses import replace

from designer.base.messages import DesignerError, Diagnostic, msg
from designer.cpcl import writing
from designer.cpcl.detect.encoding import guess_encoding
from designer.cpcl.document import Document
from designer.cpcl.loading import load
from designer.jobs.walking import Place, walk
from designer.jobs.wire import transcode
from designer.printers import charsets


def _foreign_places(document: Document) -> Iterator[Place]:
    return (place for part in document.parts() for place in walk(part) if not place.statement.text_bytes.isascii())


def _has_become_utf8(before: Document, after: Document) -> bool:
    """Whether nothing but the edit's letters makes it a Unicode file."""
    if after.encoding != "utf-8" or after.envelope.mark or "encoding" in after.note:
        return False
    was_ascii = all(each.text_bytes.isascii() for each in before.statements)
    return was_ascii and not all(each.text_bytes.isascii() for each in after.statements)


def _reading(document: Document) -> list[object]:
    texts = (
        charsets.as_printed(place.state.decode(place.statement.text_bytes), place.state.country)
        for place in walk(document)
    )
    return [*texts, *(group.kind for label in document.labels for group in label.every_group)]


def in_printers_encoding(before: Document, after: Document) -> Document:
    """An ASCII job's first other letters as the printer reads them, if it has them and they read back the same.

    A template stays in UTF-8, since its encoding is also that of the values in its barcodes.
    """
    if after.is_long or not _has_become_utf8(before, after) or any(label.variable_names for label in after.labels):
        return after
    statements = list(after.statements)
    try:
        for position, line, statement, state, _ in _foreign_places(after):
            raw = transcode(statement, statement.raw, state, line)
            statements[position] = writing.read_back(raw, statement.before, statement)
    except DesignerError:
        return after
    choice = guess_encoding(statements, None if after.profile_guessed else after.profile)
    recoded = replace(after.with_statements(statements), encoding_guessed=choice.guessed).with_setup(
        encoding=choice.encoding, follows_declarations=choice.follows_declarations
    )
    return recoded if _reading(recoded) == _reading(after) else after


def _is_converted_by_send(place: Place) -> bool:
    is_barcode = place.statement.command is not None and place.statement.command.kind == "barcode"
    return not is_barcode and place.state.wire_codec != "utf-8"


def changes_of_reading(before: Document, after: Document) -> Iterator[Diagnostic]:
    """How an edit has changed what the printer, or this program, takes the whole file for."""
    if _has_become_utf8(before, after) and (place := next(filter(_is_converted_by_send, _foreign_places(after)), None)):
        reason = msg(
            "The file is now in UTF-8, but the printer reads {encoding}. Send converts it; "
            "a program that sends the file as it is will print other letters.",
            encoding=place.state.wire_codec,
        )
        yield Diagnostic(place.line, "warning", "file-encoding", reason)
    if after.profile_guessed and (model := load(after.to_bytes()).profile).id != after.profile.id:
        reason = msg(
            "Opened again, the file would be taken for the {new}, not the {old}. Choose its model when you open it.",
            new=model.name,
            old=after.profile.name,
        )
        yield Diagnostic(1, "warning", "guessed-model", reason)
