"""Linear barcodes: what data each takes, and the check digits that the printer adds."""

import re

from designer.base.messages import DesignerError, Message, msg
from designer.base.reasons import WrongCheckDigit
from designer.cpcl.commands.symbologies import Symbology
from designer.cpcl.encoders.modules import Modules, check_size, zint_modules
from designer.cpcl.encoders.patterns import RETAIL, pattern_modules

_RETAIL_DIGITS = {"EAN13": 12, "EAN8": 7, "UPCA": 11, "UPCE": 7}
_DIGITS_ONLY = ("C25INTER", "C25IND", "MSI_PLESSEY", "POSTNET", "DEUTSCHE_POST", "128C")
_CHARACTERS = {
    "CODE39": rb"[-0-9A-Z. $/+%]",
    "EXCODE39": rb"[\x00-\x7f]",
    "CODE93": rb"[\x00-\x7f]",
    "CODABAR": rb"[-0-9A-Da-d$:/.+]",
    "FIM": rb"[A-Ea-e]",
    "128A": rb"[\x00-\x5f]",
    "128B": rb"[\x20-\x7f]",
} | dict.fromkeys(_DIGITS_ONLY, rb"[0-9]")


def _bad(reason: Message) -> DesignerError:
    return DesignerError(reason, "barcode-data")


def _wrong_length(symbology: Symbology, counts: str, data: bytes | str) -> DesignerError:
    return _bad(msg("{type} takes {counts} digits, not {count}.", type=symbology.title, counts=counts, count=len(data)))


def _check_characters(symbology: Symbology, data: bytes, allowed: bytes) -> None:
    if stray := re.sub(allowed, b"", data):
        raise _bad(
            msg(
                "{type} can't hold “{text}”.",
                type=symbology.title,
                text=stray[:12].decode("utf-8", "replace"),
            )
        )


def check_digit(digits: str, weights: tuple[int, int] = (3, 1)) -> str:
    return str(-sum(int(digit) * weights[place % 2] for place, digit in enumerate(reversed(digits))) % 10)


def _verify(given: str, expected: str) -> None:
    if given and given != expected:
        reason = msg("The check digit should be {expected}, not {given}.", expected=expected, given=given)
        raise _bad(WrongCheckDigit(*reason))


def _expand_upce(digits: str) -> str:
    system, body, last = digits[0], digits[1:6], digits[6]
    if last in "012":
        return f"{system}{body[:2]}{last}0000{body[2:]}"
    if last in "34":
        return f"{system}{body[: int(last)]}00000{body[int(last) :]}"
    return f"{system}{body}0000{last}"


def _suppress_zeros(upca: str) -> str:
    """The UPC-E form of a UPC-A number, or the number itself if it has none."""
    forms = (
        upca[:3] + upca[8:11] + upca[3],
        upca[:4] + upca[9:11] + "3",
        upca[:5] + upca[10] + "4",
        upca[:6] + upca[10],
    )
    return next((form + upca[11:] for form in forms if _expand_upce(form) == upca[:11]), upca)


def _retail(symbology: Symbology, data: bytes) -> Modules:
    name, add_on = symbology.encoder, ""
    _check_characters(symbology, data, rb"[-0-9 +]" if symbology.add_on else rb"[0-9]")
    digits = data.decode()
    if symbology.add_on:
        pieces = re.split(r"[- +]+", digits, maxsplit=1)
        digits, add_on = pieces if len(pieces) == 2 else (digits[: -symbology.add_on], digits[-symbology.add_on :])
        _check_characters(symbology, digits.encode(), rb"[0-9]")
        if len(add_on) != symbology.add_on or not add_on.isdigit():
            raise _bad(msg("The add-on takes {count} digits.", count=symbology.add_on))
    count, full = _RETAIL_DIGITS[name], digits
    if name == "UPCE":
        full = "0" + digits if len(digits) == 6 else _suppress_zeros(digits) if len(digits) in (11, 12) else digits
    if len(full) not in (count, count + 1):
        raise _wrong_length(symbology, f"{count} / {count + 1}", digits)
    body = full[:count]
    if name == "UPCE" and body[0] not in "01":
        raise _bad(msg("UPC-E starts with 0 or 1."))
    check = check_digit(_expand_upce(body) if name == "UPCE" else body)
    _verify(full[count:], check)
    if name in RETAIL and not add_on:
        code = pattern_modules(name, body.encode())
    else:
        code = zint_modules("EANX" if name.startswith("EAN") else name, f"{body}+{add_on}".rstrip("+").encode())
    return code._replace(payload=(body + check + add_on).encode(), caption=f"{body}{check} {add_on}".strip())


def _code128(symbology: Symbology, data: bytes) -> Modules:
    name = symbology.encoder
    if name == "128C" and len(data) % 2:
        raise _bad(msg("Code 128 C takes an even number of digits."))
    if name == "GS1_128" and data.startswith(b"("):
        code = zint_modules(name, data, modes="GS1PARENS GS1NOCHECK")
        return code._replace(payload=data.translate(None, b"()"))
    escaped = data.replace(b"\\^", b"\\^^").replace(b"\\", b"\\\\")
    if name == "GS1_128":
        escaped = b"\\^1" + escaped.replace(b"\x1d", b"\\^1")
    else:
        escaped = b"\\^" + name[-1].encode() + escaped
    return zint_modules("CODE128", escaped, modes="EXTRA_ESCAPE")._replace(payload=data)


def _deutsche_post(symbology: Symbology, data: bytes) -> Modules:
    if not 11 <= len(data) <= 14:
        raise _wrong_length(symbology, "11 / 13", data)
    body = data[: 11 if len(data) < 13 else 13].decode()
    check = check_digit(body, (4, 9))
    _verify(data[len(body) :].decode(), check)
    return pattern_modules("C25INTER", (body + check).encode())._replace(caption=body + check)


def _codabar(symbology: Symbology, data: bytes) -> Modules:
    caveat = None
    if not re.search(rb"[A-Da-d]", data):
        data, caveat = b"A" + data + b"A", msg("Codabar starts and ends with A, B, C or D; A is shown.")
    if not re.fullmatch(rb"[A-D][^A-D]+[A-D]", data.upper()):
        raise _bad(msg("Codabar starts and ends with A, B, C or D, and has digits or signs between them."))
    return pattern_modules("CODABAR", data, bool(symbology.check_option))._replace(caveat=caveat)


def encode(symbology: Symbology, data: bytes) -> Modules:
    name = symbology.encoder
    if name in _RETAIL_DIGITS or name in (*_DIGITS_ONLY, "CODABAR", "FIM"):
        data = data.strip()
    if name == "CODE39" and len(data) > 2 and data[0] == data[-1] == ord("*"):
        data = data[1:-1]
    check_size(data)
    if name in _CHARACTERS:
        _check_characters(symbology, data, _CHARACTERS[name])
    if name in _RETAIL_DIGITS:
        return _retail(symbology, data)
    if name in ("128A", "128B", "128C", "GS1_128"):
        return _code128(symbology, data)
    if name == "DEUTSCHE_POST":
        return _deutsche_post(symbology, data)
    if name == "POSTNET" and len(data) not in (5, 9, 11):
        raise _wrong_length(symbology, "5 / 9 / 11", data)
    if name == "CODABAR":
        return _codabar(symbology, data)
    if name == "CODE39":
        return pattern_modules(name, data, bool(symbology.check_option))
    if name == "C25INTER":
        data += check_digit(data.decode()).encode() if symbology.check_option else b""
        data = b"0" * (len(data) % 2) + data
        return pattern_modules(name, data)._replace(caption=data.decode())
    return zint_modules(name, data, (-1, symbology.check_option, 0))
