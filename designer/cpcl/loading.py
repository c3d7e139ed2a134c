"""From a path or bytes to a document."""

import os
import re
from collections.abc import Sequence
from functools import partial
from itertools import islice
from pathlib import Path

from designer.base import limits
from designer.base.messages import DesignerError, Message, Problem, msg
from designer.base.storage import read_file
from designer.cpcl.commands.declarations import Role
from designer.cpcl.computed.settings import variable_settings
from designer.cpcl.detect import file_format
from designer.cpcl.detect.encoding import EncodingChoice, guess_encoding
from designer.cpcl.detect.model import guess_profile
from designer.cpcl.document import Document
from designer.cpcl.interpret.file import Reading
from designer.cpcl.interpret.label_file import file_note, too_large_to_compute
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Setup
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.chunks import LongStatements, is_large, statements_of
from designer.cpcl.syntax.envelope import Envelope, unwrap
from designer.cpcl.syntax.parser import opaque, parse
from designer.cpcl.syntax.statement import Context, Kind, Statement
from designer.cpcl.values import unusable
from designer.printers import charsets
from designer.printers.profiles import Profile, get_profile, profile_ids

Source = str | os.PathLike[str] | bytes | bytearray | memoryview

# A file somewhat past the limit is still held, so that it saves unchanged; a vast one is not even read.
_LARGEST_HELD = 4 * limits.FILE_BYTES
_SAMPLED_STATEMENTS = 5000
_FOREIGN_TEXT = re.compile(rb"\n[ \t]*+(?:V?T(?:EXT)?\d* [^\r\n\x80-\xff]*+[\x80-\xff]|COUNTRY |ENCODING )[^\r\n]*")


def file_too_large() -> Message:
    return msg("The file is larger than the limit of {limit} MB.", limit=limits.FILE_BYTES >> 20)


def _usual_profile() -> Profile:
    return get_profile(guess_profile((), "utf-8"))


def _refused(data: bytes, profile: Profile | None, code: str, reason: Message) -> Document:
    setup = Setup(profile or _usual_profile())
    return Document((opaque(data),) if data else (), setup, refusal=Problem("error", code, reason))


def _not_cpcl(body: bytes, statements: Sequence[Statement]) -> Message | None:
    if any(each.role in (Role.HEADER, Role.FIELD, Role.LINE_PRINT) or each.name == "! DF" for each in statements):
        return None
    commands = [statement for statement in statements if statement.command]
    if commands and commands[0].before & Context.LABEL:
        return None
    others = [each.raw for each in statements if each.kind in (Kind.TEXT, Kind.UNKNOWN) and not each.prefix]
    # A file of settings may well have a line for the printer's other language, but not a whole label.
    is_settings = len(commands) >= max(1, len(others)) and not any(b"^FD" in each for each in others)
    return (None if is_settings else file_format.foreign_language(b"".join(others))) or (
        None if commands else file_format.describe(body)
    )


def _encoding(
    statements: Sequence[Statement], note: notes.Note, envelope: Envelope, named: str | None, model: Profile | None
) -> EncodingChoice:
    if envelope.wide or (envelope.mark and not named):
        return EncodingChoice()
    stored = note.get("encoding")
    named = named or (charsets.codec_name(stored) if isinstance(stored, str) else None)
    if named and not named.startswith(("utf-16", "utf-32")):
        return EncodingChoice(named)
    return guess_encoding(statements, model)


def _sample(statements: Sequence[Statement], body: bytes) -> Sequence[Statement]:
    """What the guesses go by. Of a long file: its start, and later texts that are not ASCII."""
    if not isinstance(statements, LongStatements):
        return statements
    start = tuple(islice(statements, _SAMPLED_STATEMENTS))
    if body.isascii():
        return start
    later = _FOREIGN_TEXT.finditer(body, sum(len(each.raw) for each in start))
    return (*start, *parse(b"! 0 0 0 0 0" + b"".join(each[0] for each in islice(later, _SAMPLED_STATEMENTS))))


def _trial_labels(choice: EncodingChoice, statements: Sequence[Statement], profile: Profile) -> Sequence[Label]:
    return Reading(statements, Setup(profile, choice.encoding, choice.follows_declarations)).labels


def load(
    source: Source,
    profile: str | Profile | None = None,
    encoding: str | None = None,
    *,
    folder: Path | None = None,
) -> Document:
    """Read a file, or its bytes. Its content never raises an error: see the document's `diagnostics`."""
    for name, value, usable in (
        ("source", source, isinstance(source, str | os.PathLike | bytes | bytearray | memoryview)),
        ("profile", profile, isinstance(profile, str | Profile | None)),
        ("encoding", encoding, isinstance(encoding, str | None)),
    ):
        if not usable:
            raise unusable(name, value)
    chosen = get_profile(profile) if isinstance(profile, str) else profile
    codec = charsets.codec_name(encoding) if encoding else None
    if encoding and not codec:
        raise DesignerError(msg("“{name}” is not an encoding that a CPCL file can have.", name=encoding))
    if isinstance(source, bytes | bytearray | memoryview):
        data, path = bytes(source), ""
    else:
        data, folder = read_file(source, _LARGEST_HELD), Path(source).absolute().parent
        path = os.path.abspath(source)
        if len(data) > _LARGEST_HELD:
            raise DesignerError(file_too_large(), "too-large")
    if len(data) > limits.FILE_BYTES:
        return _refused(data, chosen, "too-large", file_too_large())
    if foreign := file_format.foreign_format(data):
        return _refused(data, chosen, "not-cpcl", foreign)
    envelope, body = unwrap(data, codec)
    statements = statements_of(body)
    note, sample = file_note(statements), _sample(statements, body)
    if foreign := _not_cpcl(body, sample):
        return _refused(data, chosen, "not-cpcl", foreign)
    if not chosen and "profile" in note and note["profile"] in profile_ids():
        chosen = get_profile(note["profile"])
    choice = _encoding(sample, note, envelope, codec, chosen)
    setup = Setup(
        chosen or get_profile(guess_profile(sample, choice.encoding, partial(_trial_labels, choice))),
        choice.encoding,
        choice.follows_declarations,
        folder,
        recodes_barcodes=notes.recodes_barcodes(note),
        path=path,
        **variable_settings(note),
    )
    if setup.computed and isinstance(statements, LongStatements) and is_large(body):
        return _refused(data, chosen, "too-large", too_large_to_compute())
    return Document(statements, setup, envelope, profile_guessed=not chosen, encoding_guessed=choice.guessed)


def blank(width: int = 576, height: int = 400, profile: str | Profile | None = None) -> Document:
    """A new label with nothing on it."""
    model = get_profile(profile) if isinstance(profile, str) else profile or _usual_profile()
    return load(model.header(height) + b"\r\nPAGE-WIDTH %d\r\nFORM\r\nPRINT\r\n" % width, profile)
