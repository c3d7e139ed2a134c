"""What an export refuses: the rules of `jobs/slots.py` and of the barcode encoders, as patterns.

Java, .NET, JavaScript and Python must all read a pattern alike, so none uses flags, `$`, or a class such as \\s or \\d.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError
from designer.cpcl.commands.declarations import Command
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.commands.table import BY_SPELLING
from designer.cpcl.encoders import linear, matrix
from designer.cpcl.model.state import State
from designer.cpcl.syntax.statement import Statement, session_mark
from designer.cpcl.types.barcodes import misread_by_scanners
from designer.cpcl.types.lettering import changed_by_country
from designer.jobs.export.program import AppConstant, Array, New
from designer.printers import charsets

_END = r"(?![\s\S])"
_SPACES = r"\t\x0b\x0c\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000"
_LINE_START = r"(?<![^\r\n])"
_LINE_END = r"[ \t]*(?![^\r\n])"
_NUMBER = r"[-+]?(?:[0-9]{1,24}(?:\.[0-9]{0,24})?|\.[0-9]{1,24})"
_AS_COMMAND = "The printer would take it for a command."
_HAS_CONTROL = "It holds a line end or a control character."
_NEEDS_DOTS = "The printer's barcode command can't carry it."
_MOST_BARCODE_BYTES = 8000


class Refusal(NamedTuple):
    """A text is refused if `pattern` is found in it more than `allowed` times.

    With `weights`, a match counts only if the sum of its digits, each times its weight, is no multiple of 10.
    """

    pattern: str
    reason: str
    allowed: int = 0
    weights: str = ""


def constant(refusals: Iterable[Refusal]) -> AppConstant:
    members = tuple(AppConstant("RULE", New("Rule", tuple(each))) for each in refusals)
    return AppConstant("RULES", Array("Rule", members))


def _unless(pattern: str, reason: str) -> Refusal:
    return Refusal(f"^(?!(?:{pattern}){_END})", reason)


def _any_case(words: Iterable[str]) -> str:
    spelled = ("".join(f"[{each}{each.lower()}]" if each.isalpha() else each for each in word) for word in words)
    return f"(?:{'|'.join(spelled)})"


def _class_of(letters: Iterable[str]) -> str:
    return "".join(f"\\x{ord(letter):02x}" for letter in letters)


def _commands_by_word() -> dict[str, Command]:
    """The spellings that are one word, none of which needs an escape in a pattern."""
    return {word.decode(): BY_SPELLING[word] for word in sorted(BY_SPELLING) if re.fullmatch(rb"[-!\w]+", word)}


# Rules for one value.

IN_TEXT_BOX = Refusal(r"[\x00-\x08\x0c\x0e-\x1f\x7f]", _HAS_CONTROL)
NUMBER = _unless(_NUMBER, "It is not a number.")
WHOLE_NUMBER = _unless(r"[-+]?[0-9]{1,24}(?:\.0{0,24})?", "It is not a whole number.")


def quantity() -> Refusal:
    """A number from 1 to the limit has fewer digits than the limit, or is lower at the first that differs."""
    most = str(limits.COPIES)
    lower = (f"{most[:at]}[0-{int(digit) - 1}][0-9]{{{len(most) - at - 1}}}" for at, digit in enumerate(most))
    forms = [f"[0-9]{{1,{len(most) - 1}}}", *(form for form in lower if "--" not in form), most]
    return _unless(rf"\+?0*(?=[1-9])(?:{'|'.join(forms)})(?:\.0*)?", f"Printers take 1 to {most} copies.")


def controls(*, is_barcode: bool, takes_lines: bool) -> Refusal:
    allowed = "\x1d" * is_barcode + "\n" * takes_lines
    ranges = r"\x00-\x09\x0b-\x1c\x1e\x1f\x7f" + _class_of(each for each in "\n\x1d" if each not in allowed)
    return Refusal(f"[{ranges}]", _HAS_CONTROL)


def holding(words: Iterable[str]) -> Refusal:
    return Refusal("|".join(words), _AS_COMMAND)


def lines_like_commands() -> Iterator[Refusal]:
    """As `writing.reads_as_command`: a line after the first has a command's word, and the numbers that it needs."""
    by_count: dict[int, list[str]] = {}
    for spelling, command in _commands_by_word().items():
        needed = sum(not each.optional and each.kind not in ("data", "word") for each in command.parameters)
        by_count.setdefault(0 if command.terminators else min(needed, 2), []).append(spelling)
    word_end = rf"(?![^\n{_SPACES}])"
    for count, words in sorted(by_count.items()):
        numbers = rf"[^\n]*?[{_SPACES}]{_NUMBER}{word_end}" * count
        yield Refusal(rf"\n[{_SPACES}]*(?:{'|'.join(words)}){word_end}{numbers}", _AS_COMMAND)


def national_letters(state: State) -> Iterator[Refusal]:
    if letters := "".join(letter for letter in charsets.REPLACED if changed_by_country("", letter, state)):
        reason = f"Under COUNTRY {state.country}, each of {letters} prints as another letter."
        yield Refusal(f"[{_class_of(letters)}]", reason)


def misread_letters(state: State) -> Refusal:
    sound = [chr(point) for point in range(0x80, 0x100) if not misread_by_scanners("", chr(point), state)]
    return Refusal(rf"[^\x00-\x7f{_class_of(sound)}]", "A scanner would read it as other letters; use a QR code.")


# Rules for the bytes of a whole command.


def in_statement(statement: Statement, terminators: tuple[str, ...]) -> Iterator[Refusal]:
    """What a value may not add to a command. What the file itself has there is its own affair."""
    mark = f"[{_class_of(sorted({'!', session_mark(statement.before).decode('latin-1')}))}]"
    patterns = [rf"{mark}[ \t-\r]*(?:<|[Uu]1)"]
    if terminators or not statement.command:
        endings = _any_case(("PRINT", "POPRINT", "END", "ABORT", *terminators))
        patterns.append(rf"{_LINE_START}[ \t]*(?:{mark}|{endings}{_LINE_END})")
    if terminators:
        # The start of another block shows a reader that this one was never closed.
        barcodes = _any_case(("QR", "QRCODE", "PDF-?417", "MAXICODE", "DATAMATRIX", "AZTEC"))
        barcode = rf"[Vv]?[Bb](?:{_any_case(['ARCODE'])}|90|180|270)?[ \t]+{barcodes}(?![0-9A-Za-z_])"
        lines = rf"{_any_case(('ML', 'MULTILINE'))}(?:[ \t][^\r\n]*)?[\r\n][ \t-\r]*[Vv]?[TtBbSs]"
        patterns.append(rf"{_LINE_START}[ \t]*(?:{barcode}|{lines}|{_any_case(['V?CONCAT'])}(?![^ \t\r\n]))")
    if not statement.command:
        header = r"[ \t]*(?:[-+]?[0-9.]{1,20}|[\x7b\[@$%\\][^ \t\r\n]{0,64})[ \t]+[0-9]"
        sessions = r" ?(?:(?:U|UTILITIES|DF|UF|USE-FORMAT)(?![0-9A-Za-z_])|DEFINE-[0-9A-Za-z_]|CISDF)"
        patterns.append(rf"{mark}(?:{header}|{sessions})|\^XA|^[ \t]*;@designer")
    written = statement.raw.decode("latin-1")
    return (Refusal(each, _AS_COMMAND, len(re.findall(each, written))) for each in patterns)


# Rules for the bytes of a barcode's data.

_GTIN_WEIGHTS = {"EAN13": "1313131313131", "EAN8": "31313131", "UPCA": "313131313131"}
# The forms of a UPC-E's six digits. Each stands for other places of a UPC-A, which decide the check digit's weights.
_UPCE_FORMS = {
    "[0-9]{5}[0-2]": "31331311",
    "[0-9]{2}[3-9][0-9]{2}3": "31311301",
    "[0-9]{3}[1-9][0-9]4": "31313301",
    "[0-9]{4}[1-9][5-9]": "31313131",
}
_UPCA_WITH_ZEROS = "[01](?:[0-9]{2}[0-2]0000[0-9]{3}|[0-9]{3}00000[0-9]{2}|[0-9]{4}00000[0-9]|[0-9]{5}0000[5-9])"
_ASCII = (r"[\x00-\x7f]+", "ASCII characters")
_DIGITS = (" *[0-9]+ *", "digits")
# By encoder: the data that it takes, and that in words.
_LINEAR_DATA = {
    "128A": (r"[\x00-\x5f]+", "capitals, digits and signs"),
    "128B": (r"[\x20-\x7f]+", "printable ASCII characters"),
    "128C": (" *(?:[0-9][0-9])+ *", "an even number of digits"),
    "CODE39": (r"[-0-9A-Z. $/+%]+|\*[-0-9A-Z. $/+%]+\*", "capitals, digits, spaces and -.$/+%"),
    "EXCODE39": _ASCII,
    "CODE93": _ASCII,
    "C25INTER": _DIGITS,
    "C25IND": _DIGITS,
    "MSI_PLESSEY": _DIGITS,
    "DEUTSCHE_POST": (" *[0-9]{11,14} *", "11 or 13 digits, with or without a check digit"),
    "CODABAR": (" *(?:[-0-9$:/.+]+|[A-Da-d][-0-9$:/.+]+[A-Da-d]) *", "digits and -$:/.+ between two of A, B, C, D"),
    "POSTNET": (" *(?:[0-9]{5}|[0-9]{9}|[0-9]{11}) *", "5, 9 or 11 digits"),
    "FIM": (" *[A-Ea-e] *", "one letter from A to E"),
}
_ANY_BYTE = r"[\s\S]"
# No few samples find the costliest mixture of all bytes, so some of what they fill is left free.
_SAFE_SHARE = 0.95
_COSTLIEST = {
    "[0-9]": (b"1",),
    "[0-9A-Z]": (b"A", b"A1"),
    "[ -~]": (b"a", b"aA!1"),
    _ANY_BYTE: (b"\xff", b"a\xe9", b"a\xe9\x01", b"a\x1d", b"aA1\x1d\xe9", b"\xe9\x1d", b"a\x81"),
}
_NO_DATA = Refusal(rf"^[\t-\r\x1c-\x20]*{_END}", "The barcode has no data.")
_BRACKETED_GS1 = "An export can't check GS1 data in brackets; give it without them."
_MEANT_AS_GS1 = Refusal(r"^ *\([0-9]{2,4}\)(?:[^(]*\([0-9]{2,4}\)|[^ ]{12})", _BRACKETED_GS1)


def _check_digit(pattern: str, weights: str, after: str = f" *{_END}") -> Refusal:
    return Refusal(f"^ *{pattern}(?={after})", "Its check digit is wrong.", weights=weights)


def _retail(name: str) -> Iterator[Refusal]:
    symbology = SYMBOLOGIES[name]
    add_on = f"[- +]*[0-9]{{{symbology.add_on}}}" if symbology.add_on else ""
    after, also = f"{add_on} *{_END}", f", and {symbology.add_on} more" if add_on else ""
    if weights := _GTIN_WEIGHTS.get(symbology.encoder):
        count = len(weights)
        reason = f"{symbology.title} takes {count - 1} or {count} digits{also}."
        yield _unless(f" *[0-9]{{{count - 1},{count}}}{add_on} *", reason)
        yield _check_digit(f"[0-9]{{{count}}}", weights, after)
        return
    short = f"(?:{'|'.join(_UPCE_FORMS)})"
    reason = f"It is not a valid UPC-E number{also}."
    yield _unless(f" *(?:{short}|[01]{short}[0-9]?|{_UPCA_WITH_ZEROS}[0-9]?){add_on} *", reason)
    yield from (_check_digit(f"[01]{form}[0-9]", weights, after) for form, weights in _UPCE_FORMS.items())
    yield _check_digit("[0-9]{12}", _GTIN_WEIGHTS["UPCA"], after)


def _longest(encode: Callable[[bytes], object], filler: bytes) -> int:
    """How many bytes like these the encoder takes."""
    low, high = 0, _MOST_BARCODE_BYTES
    while low < high:
        length = (low + high + 1) // 2
        try:
            encode((filler * length)[:length])
            low = length
        except DesignerError:
            high = length - 1
    return low


def _safe_length(encode: Callable[[bytes], object], filler: bytes) -> int:
    """Digits go in pairs, so where an even number of them fills a symbol, one fewer may need more room."""
    longest = _longest(encode, filler)
    try:
        encode((filler * longest)[: longest - 1])
    except DesignerError:
        return max(0, longest - 2)
    return longest


def _capacity(encode: Callable[[bytes], object]) -> Refusal:
    """Each class of characters is measured by its costliest data, so close to the limit a merge takes a little more."""
    forms = []
    for letters, fillers in _COSTLIEST.items():
        # What a type can't hold at all says nothing about its length.
        if lengths := [length for filler in fillers if (length := _safe_length(encode, filler)) > 2 * len(filler)]:
            forms.append((letters, int(min(lengths) * (_SAFE_SHARE if letters == _ANY_BYTE else 1))))
    # The last class that the type takes stands for whatever else it may hold.
    forms[-1:] = [(_ANY_BYTE, most) for _, most in forms[-1:]]
    return _unless("|".join(f"{letters}{{0,{most}}}" for letters, most in forms), "It is too long for the barcode.")


@cache
def linear_data(name: str) -> tuple[Refusal, ...]:
    symbology, found = SYMBOLOGIES[name], [_NO_DATA]
    encoder = symbology.encoder
    if symbology.retail_quiet_modules:
        return (*found, *_retail(name))
    if encoder in _LINEAR_DATA:
        pattern, words = _LINEAR_DATA[encoder]
        found.append(_unless(pattern, f"{symbology.title} takes {words}."))
    else:
        found.append(Refusal(r"^ *\(", _BRACKETED_GS1) if encoder == "GS1_128" else _MEANT_AS_GS1)
    if encoder == "DEUTSCHE_POST":
        found += [_check_digit(f"[0-9]{{{2 * pairs + 2}}}", "49" * pairs + "41") for pairs in (5, 6)]
    elif encoder not in ("POSTNET", "FIM"):

        def encode(data: bytes) -> object:
            # Code 128 C takes no odd length, which must not be taken for its limit.
            return linear.encode(symbology, data + b"0" * (encoder == "128C" and len(data) % 2))

        found.append(_capacity(encode))
    return tuple(found)


def matrix_data(layout: str, options: Mapping[str, Any]) -> tuple[Refusal, ...]:
    # Choosing a QR code's mask is most of the work of making one, and says nothing about its size.
    chosen = {**options, "mask": "0" if layout == "qr" else 0}
    return _NO_DATA, _MEANT_AS_GS1, _capacity(lambda data: matrix.encode(layout, data, chosen, "latin-1"))


def only_as_dots(layout: str) -> Iterator[Refusal]:
    """The data that `groups/barcode/commands.py` keeps out of a command. A merge draws the symbol instead."""
    ends = _any_case(f"END{name}" for name in ("QR", "PDF", "DATAMATRIX", "AZTEC", "MAXICODE"))
    yield Refusal(rf"![ \t-\r\x1d]*(?:<|[Uu]1)|{ends}", _NEEDS_DOTS)
    if layout == "linear":
        yield Refusal(rf"^[ \x1d]|[ \x1d]{_END}", _NEEDS_DOTS)
        return
    # QR's first line follows its level, so only the others stand alone.
    start = r"\n" if layout == "qr" else r"(?:^|\n)"
    words = _any_case(_commands_by_word())
    yield Refusal(rf"{start}(?:[ !;\r\x1d]|{_END}|{words}(?![^ \r\x1d]))", _NEEDS_DOTS)
