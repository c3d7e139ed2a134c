"""What reading a file finds: the printer's objections to its values, and to how it is written."""

import re
from collections.abc import Iterable, Iterator, Sequence

from designer.base.messages import Diagnostic, Length, Problem, msg
from designer.base.progress import interruptible
from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.declarations import Role
from designer.cpcl.commands.table import LOWER_CASE
from designer.cpcl.interpret.causes import garbles_its_line, root_causes
from designer.cpcl.interpret.file import Reading
from designer.cpcl.interpret.groups import superseded_lines
from designer.cpcl.interpret.resolve import group_diagnostics
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax.envelope import Envelope
from designer.cpcl.syntax.notes import is_note, read_note
from designer.cpcl.syntax.parser import SET_MARK
from designer.cpcl.syntax.statement import LINE_END, Kind, Statement, session_mark
from designer.printers.profiles import Profile

_END_NAMES = {b"\r\n": "CR-LF", b"\n": "LF", b"\r": "CR", b"\r\r\n": "CR-CR-LF", b"\n\r": "LF-CR"}
# Empty paper is reported past either length, if it is also so many times the printed part. The second is for dots
# that are read as millimetres, and is more than an empty A4 page.
_MOST_EMPTY = ((500, 1), (300, 5))
_FIRST_WORDS = re.compile(rb"\s*((?:! ?U1? +)?\S{0,160})")


def numbered(statements: Iterable[Statement], line: int = 1) -> Iterator[tuple[int, Statement]]:
    """Each statement with its line. Line ends inside binary data do not count."""
    for statement in interruptible(statements):
        yield line, statement
        line += statement.lines


def keywords(statement: Statement) -> list[tuple[int, int]]:
    """Where the words that the printer wants in capitals stand."""
    command = statement.command
    if command is None:
        return []
    # The mark that starts a session may be any character, a small letter too.
    start = len(statement.indent) + statement.starts_with_mark
    spans = [(start, statement.word[0] if command.name in LOWER_CASE else statement.word[1])]
    if statement.wrapped and (height := statement.spans.get("line_height")):
        spans = [(start, height[0]), (height[1], statement.word[1])]
    if command.kind == "barcode":
        spans += [statement.spans[name] for name in ("type", "prefix") if name in statement.spans]
        if command.terminators and "y" in statement.spans and not statement.token("escape"):
            spans.append((statement.spans["y"][1], statement.head_end))
    if (statement.wrapped or command.terminators) and not statement.unfinished:
        spans.append((statement.body[1] if statement.body else statement.head_end, statement.end))
    elif command.role in (Role.STATE, Role.MEDIA) and (value := command.parameter("value")) and value.kind == "word":
        spans += [statement.spans["value"]] if "value" in statement.spans else []
    return [span for span in spans if b"{" not in statement.raw[span[0] : span[1]]]


def fields_end(statement: Statement) -> int:
    """Where the parameters end and free text or data starts."""
    data = statement.spans.get("data")
    return min(data[0], statement.head_end) if data else statement.head_end


def _lacks_space_after_mark(statement: Statement) -> bool:
    return statement.command is HEADER and statement.raw[statement.word[1] :][:1] != b" "


def _spelling(statement: Statement) -> Iterator[Problem]:
    raw = statement.raw
    if any(raw[start:end] != raw[start:end].upper() for start, end in keywords(statement)):
        yield Problem("warning", "lower-case", msg("Printers take commands in capitals only; Send corrects this."))
    if statement.lacks_mark:
        yield Problem("warning", "missing-header", msg("The header does not start with “!”; Send corrects this."))
    elif statement.indent or b"\t" in raw[: fields_end(statement)] or _lacks_space_after_mark(statement):
        reason = msg("Printers want no indentation and spaces between fields; Send corrects this.")
        yield Problem("warning", "spacing", reason)
    if (
        statement.binary
        and statement.name == "COMPRESSED-GRAPHICS"
        and statement.spans["data"][0] == statement.head_end
    ):
        reason = msg("The space between y and the picture's data is missing; it is sent as it is.")
        yield Problem("warning", "missing-space", reason)
    if statement.starts_with_mark and (mark := session_mark(statement.before)) != b"!" and raw.lstrip()[:1] == b"!":
        reason = msg("An escape has made “{mark}” start sessions, so “!” no longer does.", mark=mark.decode("latin-1"))
        yield Problem("warning", "bad-parameter", reason)
    if statement.unfinished and not statement.binary:
        yield Problem("warning", "unterminated", msg("This block has no closing line; Send adds one."))
    if statement.role is Role.UNDRAWN:
        yield Problem(
            "info", "not-drawn", msg("{command} is kept and sent, but not previewed.", command=statement.name)
        )


def _unknown(statement: Statement, state: State) -> Iterator[Problem]:
    words = _FIRST_WORDS.match(statement.text_bytes)
    name = words[1].decode(state.setup.encoding, "replace")[:40] if words else ""
    if statement.spelling in state.profile.extra_commands:
        return
    if name.startswith("^XA"):
        reason = msg("“{text}” is ZPL, not CPCL; it is kept and sent.", text=name)
    elif statement.binary:
        reason = msg("“{text}” is not a CPCL command; it is kept, and sent with its data unchanged.", text=name)
    else:
        reason = msg("“{text}” is not a CPCL command; it is kept.", text=name)
    yield Problem("warning", "unknown-command", reason)


def _is_left_out(text: Statement, reading: Reading) -> bool:
    return not reading.prints_loose_text and not SET_MARK.fullmatch(text.raw[: text.end].strip())


def _statement_problems(statement: Statement, follows_text: bool, is_last: bool, reading: Reading) -> Iterator[Problem]:
    if statement.command:
        yield from _spelling(statement)
    elif statement.kind is Kind.UNKNOWN:
        yield from _unknown(statement, reading.state)
    elif statement.kind is Kind.COMMENT and is_note(statement.raw) and not read_note(statement.raw)[0]:
        reason = msg("This designer comment is damaged or from a later version, so its settings are ignored.")
        yield Problem("warning", "unread-comment", reason)
    elif statement.kind is Kind.TEXT and not follows_text and _is_left_out(statement, reading):
        yield Problem("warning", "loose-text", msg("This text is outside any label; it is kept but not sent."))
    elif statement.kind is Kind.PADDING and not is_last:
        yield Problem("info", "padding", msg("NUL bytes come before the job; they are kept but not sent."))
    elif statement.kind is Kind.PADDING:
        yield Problem("warning", "padding", msg("The file ends in NUL or Ctrl-Z bytes; they are kept but not sent."))


def _has_rewritten_lines(block: Statement) -> bool:
    return block.barcode_data().count(b"\r") > (block.token("data") or b"").count(b"\r")


def _own_line_ends(statement: Statement) -> list[bytes]:
    """Those that end the file's lines, as against those that are data."""
    if statement.binary:
        return LINE_END.findall(statement.line_end)
    start, stop = statement.spans.get("data", (0, 0)) if statement.holds_barcode_lines else (0, 0)
    return LINE_END.findall(statement.raw, 0, start) + LINE_END.findall(statement.raw, stop)


def _line_ends(statements: Sequence[Statement], profile: Profile) -> Iterator[Diagnostic]:
    taken, reported, last = profile.line_ends, False, None
    for line, statement in numbered(statements):
        if statement.kind in (Kind.PADDING, Kind.OPAQUE):
            continue
        last = (line, statement)
        for end in () if reported else _own_line_ends(statement):
            if _END_NAMES[end] not in taken and "CR-X-LF" not in taken and not reported:
                reported = True
                reason = msg(
                    "Lines end in {end}, where the printer needs CR LF; Send corrects this.",
                    end=_END_NAMES[end],
                )
                yield Diagnostic(line, "warning", "line-ending", reason)
        if not reported and statement.holds_barcode_lines and _has_rewritten_lines(statement):
            reason = msg("The lines of this barcode's data end in LF; Send ends them in CR LF, as the preview does.")
            yield Diagnostic(line, "info", "line-ending", reason)
        if statement.name == "LT":
            mode = (statement.token("value") or b"").decode("latin-1").upper()
            taken = [mode, "CR-LF"]
    if last and last[1].command and not last[1].line_end and not last[1].binary:
        reason = msg("The last line has no line end, so the printer would wait for it; Send adds one.")
        yield Diagnostic(last[0] + last[1].lines, "warning", "line-ending", reason)


def _unmeant_length(label: Label) -> Iterator[Diagnostic]:
    """A long receipt is full of text. A slip in the height or its unit feeds metres of empty paper."""
    most_empty = [(mm * label.state.profile.dots_per_mm, times) for mm, times in _MOST_EMPTY]
    if label.height <= min(most_empty)[0] or not label.prints:
        return
    used = max((item.bounds.bottom for item in label.items), default=0)
    if any(label.height - used > max(dots, times * used) for dots, times in most_empty):
        about = {"length": Length(label.height), "empty": Length(label.height - used)}
        reason = msg("The label is {length} long, and the last {empty} are empty; check its height and unit.", **about)
        yield Diagnostic(label.line, "warning", "label-length", reason)


def _label_problems(reading: Reading) -> Iterator[Diagnostic]:
    for label in reading.labels:
        if label.editable and not label.refusal:
            yield from _unmeant_length(label)
            if not label.ending:
                yield Diagnostic(label.line, "warning", "missing-print", msg("The label has no PRINT; Send adds one."))
            if label.kind == "label" and not label.prints:
                reason = msg("This label ends in {command}, not PRINT, so nothing is printed.", command=label.ending)
                yield Diagnostic(label.line, "warning", "not-printed", reason)
            if not label.header:
                yield Diagnostic(
                    label.line, "warning", "missing-header", msg("The label has no header; Send adds one.")
                )


def _with_root_causes(found: list[Diagnostic], causes: list[Diagnostic]) -> list[Diagnostic]:
    """A cause takes the place of what follows from it."""
    if not causes:
        return found
    garbled = {each.line for each in causes if garbles_its_line(each.code, each.severity)}
    explained = {(each.line, "loose-text") for each in causes}
    if any(each.severity == "error" for each in causes):
        found = [each for each in found if each.code not in ("missing-print", "line-ending")]
    return causes + [each for each in found if each.line not in garbled and (each.line, each.code) not in explained]


def _from_line(first: int, found: Iterable[Diagnostic]) -> list[Diagnostic]:
    """For a later part of a file, whose lines were counted from 1."""
    return [each._replace(line=each.line + first - 1) for each in found]


def diagnose(statements: Sequence[Statement], envelope: Envelope, reading: Reading) -> list[Diagnostic]:
    found = []
    for line, problems in reading.found:
        found += [problem.at(line) for index, problem in enumerate(problems) if problem not in problems[:index][-8:]]
    if grouped := [label for label in reading.labels if label.groups or label.conditions]:
        superseded = set().union(*map(superseded_lines, grouped))
        found = [each for each in found if each.line not in superseded]
        found += [each for label in grouped for each in group_diagnostics(label)]
    if reading.gave_up:
        return found
    follows_text = False
    for line, statement in numbered(statements, reading.first_line):
        is_last = statement is statements[-1]
        found += [problem.at(line) for problem in _statement_problems(statement, follows_text, is_last, reading)]
        follows_text = statement.kind is Kind.TEXT or (follows_text and statement.kind is Kind.BLANK)
    if (envelope.mark or envelope.wide) and reading.first_line == 1:
        reason = msg("Printers don't read UTF-16 or a byte-order mark; Send converts the file.")
        found.append(Diagnostic(1, "warning", "file-encoding", reason))
    found += [*_from_line(reading.first_line, _line_ends(statements, reading.state.profile)), *_label_problems(reading)]
    found = _with_root_causes(found, _from_line(reading.first_line, root_causes(statements, reading.state)))
    return sorted(found, key=lambda diagnostic: diagnostic.line)
