"""Guess the encoding of a file from its text and its COUNTRY and ENCODING commands."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from designer.base.messages import Diagnostic, msg
from designer.cpcl.detect.code_page import CodePageGuess, is_chinese_by_chance, weigh_against_utf8, weigh_code_pages
from designer.cpcl.detect.model import guess_profile
from designer.cpcl.syntax.statement import Kind, Statement
from designer.printers import charsets
from designer.printers.profiles import Profile, get_profile

_ENOUGH_BYTES = 1 << 20


class EncodingChoice(NamedTuple):
    """The encoding that a file is read in, and how it was found."""

    encoding: str = "utf-8"
    follows_declarations: bool = False
    guessed: bool = False


class _ForeignText(NamedTuple):
    """A statement's text that is not ASCII."""

    line: int
    raw: bytes
    # The code page that COUNTRY or ENCODING has selected by then.
    declared: str | None
    # Without the command and its numbers.
    data: bytes


def _is_utf8(raw: bytes) -> bool:
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


def _is_damaged_utf8(raw: bytes) -> bool:
    """Text in a code page almost never has three times as many valid UTF-8 characters as stray bytes."""
    text = raw[:_ENOUGH_BYTES].decode("utf-8", "replace")
    stray = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - stray >= 3 * stray


def _foreign_texts(statements: Sequence[Statement]) -> list[_ForeignText]:
    """Printed text decides: barcodes and comments are often in another encoding than the rest."""
    declared, line = {"COUNTRY": "", "ENCODING": ""}, 1
    printed: list[_ForeignText] = []
    others: list[_ForeignText] = []
    for statement in statements:
        command = statement.command
        if command and command.name in declared:
            declared[command.name] = (statement.token("value") or b"").decode("latin-1").upper()
        elif not statement.raw.isascii() and not (raw := statement.text_bytes).isascii():
            codec = charsets.code_page(declared["ENCODING"]) or charsets.code_page(declared["COUNTRY"])
            is_text = command.kind == "text" if command else statement.kind in (Kind.TEXT, Kind.DATA)
            data = statement.token("data") if command and is_text else None
            (printed if is_text else others).append(_ForeignText(line, raw, codec, data or raw))
        line += statement.lines
    return printed or others


def _joined(texts: Iterable[_ForeignText]) -> bytes:
    return b"".join(text.raw for text in texts)


def _choose_for_valid_utf8(texts: Sequence[_ForeignText]) -> tuple[EncodingChoice, str]:
    """A few letters of a code page can be valid UTF-8 by chance."""
    pages = {text.declared for text in texts}
    if len(pages) == 1 and (declared := texts[0].declared):
        guess = weigh_against_utf8((text.data for text in texts), declared)
        return EncodingChoice(guess.encoding, guess.encoding == declared, bool(guess.rival)), guess.rival
    if pages <= {None, "gbk", "gb18030"} and is_chinese_by_chance(_joined(texts)):
        return EncodingChoice("gbk", True, True), "" if texts[0].declared else "utf-8"
    return EncodingChoice(), ""


def _guess_code_page(lines: list[bytes], statements: Sequence[Statement], model: Profile | None) -> CodePageGuess:
    """A model that was named settles a doubt. One that only the commands and fonts point to tips it."""
    guess = weigh_code_pages(lines, model.encoding if model else "")
    if guess.rival and not model:
        hinted, usual = (get_profile(guess_profile(each, "latin-1")).encoding for each in (statements, ()))
        if guess.rival == hinted != usual:
            return CodePageGuess(guess.rival, guess.encoding)
    return guess


def _choose(
    texts: Sequence[_ForeignText], statements: Sequence[Statement], model: Profile | None
) -> tuple[EncodingChoice, str]:
    """The choice, and another encoding that is nearly as likely, if there is one."""
    misdeclared = [text.raw for text in texts if text.declared == "utf-8" and not _is_utf8(text.raw)]
    # What is in UTF-8 and says so is no evidence about the rest.
    others = texts if misdeclared else [text for text in texts if text.declared != "utf-8"]
    if _is_utf8(joined := _joined(others)):
        return _choose_for_valid_utf8(others) if others else (EncodingChoice(), "")
    if _is_damaged_utf8(joined):
        paged = _joined(text for text in others if text.declared not in (None, "utf-8"))
        return EncodingChoice("utf-8", not _is_damaged_utf8(paged), True), ""
    if unknown := [text.raw for text in texts if not text.declared] + misdeclared:
        guess = _guess_code_page(unknown, statements, model)
        return EncodingChoice(guess.encoding, not misdeclared, True), guess.rival
    return EncodingChoice(texts[0].declared or "utf-8", True), ""


def guess_encoding(statements: Sequence[Statement], model: Profile | None = None) -> EncodingChoice:
    """`model` is the printer, if it was named."""
    return _choose(_foreign_texts(statements), statements, model)[0]


def encoding_doubt(statements: Sequence[Statement], encoding: str, model: Profile | None = None) -> Diagnostic | None:
    """For a file whose `encoding` was guessed: an info, if its text could as well be in another."""
    texts = _foreign_texts(statements)
    choice, rival = _choose(texts, statements, model)
    other = rival if choice.encoding == encoding else choice.encoding
    # After an edit the text may be guessed otherwise, which only matters if it then reads otherwise.
    differing = (text for text in texts if text.raw.decode(encoding, "replace") != text.raw.decode(other, "replace"))
    if not (other and choice.guessed) or (text := next(differing, None)) is None:
        return None
    reason = msg(
        "The text was read as {encoding}, but that is a doubtful guess: in {other} this line reads “{text}”.",
        encoding=encoding,
        other=other,
        text=text.raw.decode(other, "replace").strip(),
    )
    return Diagnostic(text.line, "info", "guessed-encoding", reason)
