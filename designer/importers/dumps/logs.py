"""Pick out the lines of a log that show what was sent, as bytes or as the commands themselves."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from designer.base.messages import msg
from designer.importers.dumps.notations import Notation
from designer.importers.dumps.rows import JOB, LEVEL, Dump, LogRow, joined_rows, lines_within_labels, lost
from designer.importers.model import ImportRemark

_WRITTEN = {"\\r": "\r", "\\n": "\n", "<CR>": "\r", "<LF>": "\n", "[CR]": "\r", "[LF]": "\n", "␍": "\r", "␊": "\n"}
_LONGEST_PREFIX = 300
# A line with this many bytes is worth a remark if it is left out.
_NOTABLE = 8
_MOST_SHAPES = 20
_ANSWER = re.compile(r"(?i)(?<![a-z])(?:rx|read|recv|rcvd?|receiv|resp|repl[yi]|answer|notif|ack\b)|<[-<=]|←|\s<\s")
_ELLIPSIS = re.compile(r"(?i)\.\.|…|\b(?:truncated|more|omitted|snip|cut)\b")
# What a logger, or whoever copied the log, puts in the place of lines.
_LINES_LEFT_OUT = re.compile(r"(?i)(?:^|: )\W{0,3}(?:\.{3}|…|snip)\W*$|(?:identical|expire) \d+ line|repeated \d+ time")
_ENDS_AS_COMMAND = re.compile(r"[:>] +[\"']?(?:!|[A-Z][-A-Z0-9]*(?: \w+)?)(?: [\d.]+){3}")
_STAMP = re.compile(r"\d:\d\d:\d\d|^[VDIWE]/\w")


def _shape(prefix: str) -> str:
    """A pattern for what stands before the bytes, in which the level, the time and other numbers may differ."""
    parts = re.findall(r"\d+|\s+|[^\W\d]+|.", prefix.rstrip())
    shape = "".join(
        r"\s*\d+"
        if part[0].isdecimal()
        else r"\s*"
        if part.isspace()
        else rf"\s*{LEVEL.pattern}\s*"
        if LEVEL.fullmatch(part)
        else re.escape(part)
        for part in parts
    )
    return re.sub(r"(?:\\s\*)+", r"\\s*", shape).removesuffix(r"\s*")


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W\d]+|[-=]?>", LEVEL.sub("", text)))


def _rows_of_shape(
    lines: Sequence[str], runs: Sequence[re.Match[str] | None], shape: str, notation: Notation
) -> list[LogRow]:
    start, parts, is_on = re.compile(shape + r"\s*"), list[list[LogRow]](), False
    for number, (line, long) in enumerate(zip(lines, runs, strict=True), 1):
        run = (prefix := start.match(line)) and notation.any.match(line, prefix.end())
        if run and (shape or (long and long.start() == run.start())):
            parts.append([LogRow(number, line[: run.start()], notation.read(run[0]), line[run.end() :])])
        # A line that holds nothing but bytes goes on from the one before.
        elif (is_on or not shape) and (run := notation.any.fullmatch(line.strip().strip(",=[]{};<>"))):
            parts += [] if shape else [[]]
            parts[-1].append(LogRow(number, "", notation.read(run[0])))
        else:
            run = None
        is_on = bool(run)
    return [each[0]._replace(data=b"".join(row.data for row in each)) for each in parts]


def _shows_as_text(row: LogRow) -> bool:
    """Whether a column of the same bytes as text follows them."""
    text = "".join(chr(byte) if 32 <= byte < 127 else "." for byte in row.data).strip()
    before, found, after = row.after.partition(text or "\0")
    return bool(found) and not re.search(r"[\w.…]", before + after)


def _cut_short(rows: Sequence[LogRow]) -> list[int]:
    """After its bytes, a row may have their text, closing signs, or the words that every row has."""
    is_usual = len({re.sub(r"\d+", "0", row.after.strip()) for row in rows}) == 1
    return [
        row.line
        for row in rows
        if not _shows_as_text(row)
        and (
            _ELLIPSIS.search(row.after)
            or re.match(r"[\s,]*[0-9A-Fa-f]{1,2}\b(?! ?bytes)", row.after)
            or (not is_usual and re.search(r"\w", row.after))
        )
    ]


def _left_out(
    lines: Sequence[str], runs: Sequence[re.Match[str] | None], rows: Sequence[LogRow], notation: Notation
) -> tuple[ImportRemark, ...]:
    """Other lines with bytes. One that is no answer and no echo may be a part of the job, or another job."""
    taken, within, own_words = {row.line: row.data for row in rows}, lines_within_labels(rows), _words(rows[0].before)
    passed_over, doubtful, is_on = [], [], False
    for number, (line, long) in enumerate(zip(lines, runs, strict=True), 1):
        is_on = number in taken or (is_on and bool(notation.any.fullmatch(line.strip().strip(",=[]{};<>"))))
        if is_on:
            continue
        run = long if long and len(notation.read(long[0])) >= _NOTABLE else None
        is_notable = bool(run)
        # A few bytes count only at the end of a line that is much like the rows.
        if not run and number in within and own_words <= _words(line):
            last = max(notation.any.finditer(line), key=re.Match.end, default=None)
            is_last = last and not re.search(r"\w", line[last.end() :])
            run = last if last and is_last and (len(last[0]) > 3 or line[: last.start()].endswith(": ")) else None
        if not run:
            continue
        data = notation.read(run[0])
        is_echo = data in (taken.get(number - 1), taken.get(number + 1))
        is_answer = set(_ANSWER.findall(line[: run.start()])) - set(_ANSWER.findall(rows[0].before))
        if not (is_echo or is_answer) and (number in within or JOB.search(data)):
            doubtful.append(number)
        elif is_notable:
            passed_over.append(number)
    reason = msg("Lines of another kind also hold bytes, such as a printer's answers; they were left out.")
    harmless = (ImportRemark(reason, tuple(passed_over), True),) if passed_over else ()
    reason = msg("Lines of another kind hold bytes that may belong to a label; they were left out.")
    return lost(reason, doubtful) + harmless


def _missing(lines: Sequence[str], rows: Sequence[LogRow], cut: Sequence[int]) -> tuple[ImportRemark, ...]:
    marked = (number for number in lines_within_labels(rows) if _LINES_LEFT_OUT.search(lines[number - 1]))
    return lost(msg("The log cuts a row short or leaves rows out, so bytes may be missing."), sorted({*cut, *marked}))


def logged_bytes(lines: Sequence[str], notation: Notation) -> Iterator[Dump]:
    """The bytes of each kind of line that holds a job, the most first."""
    runs = [max(notation.long.finditer(line), key=lambda run: len(run[0]), default=None) for line in lines]
    weights = Counter[str]()
    for run in runs:
        if run and run.start() <= _LONGEST_PREFIX:
            weights[_shape(run.string[: run.start()])] += len(run[0])
    for shape, _ in weights.most_common(_MOST_SHAPES):
        rows = _rows_of_shape(lines, runs, shape, notation)
        data, remarks = joined_rows(rows)
        if JOB.search(data):
            yield Dump(data, _missing(lines, rows, _cut_short(rows)) + remarks + _left_out(lines, runs, rows, notation))


def logged_text(lines: Sequence[str]) -> Iterator[Dump]:
    """A log that has the commands themselves, each after the time and a tag."""
    header = next(
        (found for line in lines if (found := re.search(r"(?<=[\s:>\"'])! ?[\d.]+ +[\d.]+ +[\d.]+ ", line))), None
    )
    if header is None or not re.search(
        r"\d:\d\d|^[VDIWE]/\w", prefix := header.string[: header.start()][:_LONGEST_PREFIX]
    ):
        return
    # Android repeats its own prefix on each line of a message, but not the words that the message starts with.
    tag = re.match(r".*?[^\d\s]: ", prefix)
    starts = [re.compile(_shape(each) + " ?") for each in (prefix, tag[0] if tag else prefix)]
    rows, others, first = list[LogRow](), list[int](), lines.index(header.string)
    for number, line in enumerate(lines[first:], first + 1):
        is_open = rows and not rows[-1].data.endswith(b"PRINT\r\n")
        start = starts[0].match(line) or (starts[1].match(line) if is_open else None)
        if not start and _STAMP.search(line[:40]):
            others += [number] if _ENDS_AS_COMMAND.search(line) else []
            continue
        held = line[start.end() :] if start else line
        held = re.sub(
            "|".join(map(re.escape, _WRITTEN)),
            lambda written: _WRITTEN[written[0]],
            held.rstrip("\"'") if prefix[-1:] in "\"'" else held,
        )
        if text := "".join(each + "\r\n" for each in held.splitlines()):
            before = start[0] if start else rows[-1].before if rows else ""
            rows.append(LogRow(number, before, text.encode("utf-8", "surrogateescape")))
    data, remarks = joined_rows(rows, has_lengths=False)
    cut = [row.line for row in rows if re.search(r"(?:\.{3}|…|truncated\W?)\s*$", lines[row.line - 1])]
    reason = msg("Lines of another kind hold what looks like commands; they were left out.")
    yield Dump(data, _missing(lines, rows, cut) + remarks + lost(reason, others))
