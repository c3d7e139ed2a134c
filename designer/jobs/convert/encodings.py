"""A file in a legacy code page is sent as it is, so for another printer it has to be in that printer's."""

from dataclasses import replace

from designer.base.messages import DesignerError, msg
from designer.cpcl import writing
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import set_file_note
from designer.cpcl.model.state import State
from designer.jobs.convert.report import Remarks
from designer.jobs.walking import Place, walk
from designer.printers import charsets
from designer.printers.profiles import Profile


def _is_text(place: Place) -> bool:
    """Barcodes keep their bytes, because scanners downstream rely on them."""
    statement = place.statement
    is_barcode = statement.command is not None and statement.command.kind == "barcode"
    return not (statement.raw.isascii() or statement.binary or is_barcode)


def _is_understood(state: State, target: Profile) -> bool:
    """Whether the new printer reads the file's bytes as the old one did."""
    lacks_encoding = charsets.code_page(state.encoding) and not supports(target, COMMANDS["ENCODING"])
    if lacks_encoding or not target.takes_country(state.country):
        return not state.setup.follows_declarations and state.setup.encoding in ("utf-8", "ascii")
    return bool(state.declared_codec) or state.setup.encoding in ("utf-8", "ascii", target.encoding)


def reencoded(document: Document, target: Profile, remarks: Remarks) -> Document:
    """In the new printer's code page where that has all the letters, and otherwise in UTF-8."""
    texts = [place for place in walk(document) if _is_text(place)]
    if all(_is_understood(place.state, target) for place in texts):
        return document
    try:
        converted = _in_codec(document, texts, target.encoding)
    except DesignerError:
        converted = _in_codec(document, texts, "utf-8")
    remarks.changed(msg("The file is now in the encoding {name}.", name=converted.encoding))
    return converted


def _in_codec(document: Document, texts: list[Place], codec: str) -> Document:
    converted = replace(document.with_setup(encoding=codec, follows_declarations=False), encoding_guessed=False)
    state, statements = State(converted.setup), list(document.statements)
    for place in texts:
        raw = writing.encode(place.state.decode(place.statement.raw), state)
        statements[place.position] = writing.read_back(raw, place.statement.before, place.statement)
    return set_file_note(converted.with_statements(statements), encoding=codec)
