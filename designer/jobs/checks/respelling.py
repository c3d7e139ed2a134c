"""Edits that change how a file is written, and not what its author meant it to print."""

from collections.abc import Callable

from designer.cpcl.document import Document
from designer.cpcl.interpret import causes
from designer.cpcl.interpret.labels import late_unit
from designer.cpcl.model.state import State
from designer.cpcl.syntax import repairs
from designer.cpcl.syntax.parser import reparse
from designer.cpcl.syntax.statement import CRLF, Kind, Statement
from designer.cpcl.writing import read_back, rewrite
from designer.jobs.wire import in_capitals, tidy


def _index(document: Document, uid: int) -> int | None:
    """None once an earlier fix has read the statement's line again."""
    return next((index for index, each in enumerate(document.statements) if each.uid == uid), None)


def _reread(uid: int, written: Callable[[Statement], bytes], document: Document) -> Document:
    """Replace a statement's bytes with some that may read as other statements."""
    statements, index = document.statements, _index(document, uid)
    if index is None:
        return document
    return document.with_statements(reparse(statements, index, index + 1, written(statements[index])))


def _respelled(respell: Callable[[Statement], bytes], document: Document) -> Document:
    pairs = ((each, respell(each)) for each in document.statements)
    return document.with_statements(
        each if raw == each.raw else read_back(raw, each.before, each) for each, raw in pairs
    )


def replace_tokens(uid: int, tokens: dict[str, bytes], document: Document) -> Document:
    statements = document.statements
    return document.with_statements(rewrite(each, tokens, CRLF) if each.uid == uid else each for each in statements)


def remove_statement(uid: int, document: Document) -> Document:
    """One that shares its line leaves its line end behind."""
    statements, index = document.statements, _index(document, uid)
    if index and not statements[index - 1].line_end and statements[index - 1].command:
        return _reread(uid, lambda statement: statement.line_end, document)
    return document.with_statements(each for each in statements if each.uid != uid)


def end_lines(document: Document) -> Document:
    last = next(each for each in reversed(document.statements) if each.kind is not Kind.PADDING)
    closing = CRLF if last.command and not last.line_end and not last.binary else b""

    def ended(statement: Statement) -> bytes:
        is_unread = statement.kind in (Kind.PADDING, Kind.OPAQUE)
        return statement.raw if is_unread else statement.with_line_ends(CRLF) + (closing if statement is last else b"")

    return _respelled(ended, document)


def put_unit_first(header_uid: int, document: Document) -> Document:
    """Repeat a late units command directly after the header. Commands between the two keep their dots."""
    statements, index = document.statements, _index(document, header_uid)
    if index is None or (unit := late_unit(statements, index)) is None:
        return document
    between = statements[index + 1 : statements.index(unit, index)]
    lengths = (each for statement in between if statement.command for each in statement.command.parameters)
    names = [unit.name.encode(), *([b"IN-DOTS"] if any(each.kind == "length" for each in lengths) else [])]
    added = b"".join(name + document.line_end for name in names)
    moved = _reread(header_uid, lambda header: header.raw + added, document)
    return moved if len(names) > 1 else remove_statement(unit.uid, moved)


def capitalise(document: Document) -> Document:
    return _respelled(in_capitals, document)


def write_as_sent(uid: int, line: int, document: Document) -> Document:
    def respell(statement: Statement) -> bytes:
        return tidy(statement, line).with_line_ends(document.line_end) if statement.uid == uid else statement.raw

    return _respelled(respell, document)


def lift_comments(uid: int, document: Document) -> Document:
    def lifted(block: Statement) -> bytes:
        return b"".join(sorted(block.raw.splitlines(True), key=lambda line: not line.lstrip().startswith(b";")))

    return _reread(uid, lifted, document)


def add_space_before_data(uid: int, document: Document) -> Document:
    def spaced(picture: Statement) -> bytes:
        raw, line_end = picture.raw, picture.line_end or document.line_end
        return raw[: picture.head_end] + b" " + raw[picture.head_end : picture.end] + line_end

    return _reread(uid, spaced, document)


def use_plain_spaces(uid: int, state: State, document: Document) -> Document:
    def plain(statement: Statement) -> bytes:
        raw, start, stop = statement.raw, statement.word[0], statement.head_end
        repaired = repairs.with_plain_spaces(raw[start:stop], state.file_codec)
        return raw[:start] + repaired[0] + raw[stop:] if repaired else raw

    return _reread(uid, plain, document)


def split_lines(document: Document) -> Document:
    """Give each command a line of its own, on every line where commands run together."""
    state, line_end = document.reading.state, document.line_end
    faulty = {each.line for each in causes.root_causes(document.statements, state) if each.code == "run-together"}
    statements = document.statements
    for line, start, stop in reversed(list(causes.lines_of(statements))):
        if line in faulty:
            stop -= statements[stop - 1].kind is Kind.PADDING
            lines = causes.separated(statements[start:stop])
            statements = reparse(statements, start, stop, line_end.join([*lines, b""]))
    return document.with_statements(statements)
