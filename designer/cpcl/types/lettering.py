"""What all text shares, captions and receipts too: the characters that print, and the font that they print in."""

import re
from datetime import datetime

from designer.base import limits
from designer.base.messages import Message, Problem, msg, unprintable_value
from designer.base.reasons import LackedFont, UnknownFont
from designer.cpcl.model.figures import Lettering
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.cpcl.types.field import Field
from designer.printers import charsets, fonts
from designer.printers.fonts import Font, truetype
from designer.printers.fonts.choices import PrinterFont
from designer.printers.fonts.truetype import FontFile

STAMP = re.compile(r"!< ?(TIME|DATE-EU|DATE)\b")
STAMP_FORMATS = {"TIME": "%H:%M:%S", "DATE": "%m-%d-%Y", "DATE-EU": "%d-%m-%Y"}
SETTING = re.compile(r"!<vnd\.zo\.(?:[\w-]+\.)*([\w-]+)>")
_SIZES_IN_DOTS = range(8, 1451)
_UNDECODED = re.compile(r"[\udc80-\udcff]")


def unencodable(state: State, text: str) -> Problem | None:
    """Characters that the printer's encoding can't carry."""
    if text.isascii():
        return None
    codec = state.wire_codec
    try:
        charsets.as_sent(text, state.country).encode(codec, "surrogateescape")
    except UnicodeEncodeError as error:
        letters = error.object[error.start : error.end][:12]
        reason = msg("The printer's encoding, {encoding}, can't carry “{text}”.", encoding=codec, text=letters)
        return Problem("warning", "unencodable", reason)
    return None


def prints_as_another(letter: str, state: State) -> Message:
    return msg(
        "Under COUNTRY {country}, “{letter}” prints as “{other}”. Choose another code page, or a typeface.",
        country=state.country,
        letter=letter,
        other=charsets.as_printed(letter, state.country),
    )


def changed_by_country(name: str, value: str, state: State) -> Problem | None:
    """A file writes [ for the Ä of COUNTRY GERMANY on purpose, but whoever gives a value means the letter itself."""
    if state.country == "USA":
        return None
    for letter in charsets.REPLACED:
        if letter in value and charsets.as_printed(letter, state.country) != letter:
            cause = prints_as_another(letter, state)
            return Problem("error", "unsafe-value", unprintable_value(name, cause))
    return None


def with_national_letters(written: str, state: State) -> str:
    """A text as COUNTRY makes it print, such as £ for the # of UK. Each letter keeps its index, and variables stay."""
    if charsets.as_printed(charsets.REPLACED, state.country) == charsets.REPLACED:
        return written
    printed = [charsets.as_printed(letter, state.country) if letter.isascii() else letter for letter in written]
    for start, end, _, _ in placeholders.find(written, state.setup.plain):
        printed[start:end] = written[start:end]
    return "".join(printed)


def shown_settings(field: Field, text: str) -> str:
    """The text with a short name for each setting that the printer fills in, whose size nobody here knows."""
    if "!<" not in text or not SETTING.search(field.data or ""):
        return text
    if not field.profile.fills_settings:
        field.arguments.unsupported("!<vnd.zo.…>")
        return text
    field.arguments.unfilled.add("data")
    field.approximate("info", "approximate", msg("The printer fills in one of its settings here."))
    return SETTING.sub(r"<\1>", text)


def stamped(text: str, now: datetime) -> str:
    """With the time or the date in place of each stamp."""
    return STAMP.sub(lambda stamp: now.strftime(STAMP_FORMATS[stamp[1]]), text)


def printed_text(field: Field, text: str) -> str:
    if text.isascii() and "!<" not in text:
        field.printed = charsets.as_printed(text, field.state.country)
        return field.printed
    if problem := unencodable(field.state, text):
        field.approximate(*problem)
    elif not text.isascii() and _UNDECODED.search(text):
        reason = msg("Some bytes here are not {encoding}; they are sent as they are.", encoding=field.state.file_codec)
        field.approximate("warning", "file-encoding", reason)
    # A stamp counts only where the file has it: a filled-in value is always text.
    if "!<" in text and STAMP.search(field.data or ""):
        if not field.profile.stamps:
            reason = msg("The {printer} has no time and date stamps in its manual.", printer=field.profile.name)
            field.approximate("warning", "unsupported-command", reason)
        field.arguments.reads_outside = True
        text = stamped(text, field.state.setup.instant())
    field.printed = charsets.as_printed(shown_settings(field, text), field.state.country)
    return field.printed


def font_file(field: Field, name: str) -> FontFile | None:
    """The TrueType file that a command names, if the user has it."""
    if not truetype.is_truetype(name):
        return None
    field.arguments.reads_outside = True
    return truetype.find_font(name, field.state.setup.folder)


def _file_font(field: Field, name: str, size: int) -> Font:
    profile = field.profile
    if file := font_file(field, name):
        reason = msg("The font {font} is drawn from your copy; the printer must have it too.", font=name)
        em = size if size in _SIZES_IN_DOTS else fonts.guessed_stand_in(profile, name).points * profile.dots_per_point
        font = fonts.magnified(fonts.truetype_font(file, em, em), profile, field.state.magnify)._replace(guessed=True)
    else:
        reason = msg("The font {font} is a file on the printer; a stand-in is shown.", font=name)
        font = field.state.font(name, size)
    if profile.named_fonts:
        field.approximate("info", "unknown-font", UnknownFont(*reason))
    else:
        field.approximate("warning", "unknown-font", LackedFont(*reason))
    return font


def resident_font(field: Field, name: str, size: int) -> Font:
    profile = field.profile
    if "font" in field.arguments.unfilled or not name:
        name = profile.default_font
    elif profile.fonts_sized_in_dots and fonts.is_sized_in_dots(profile, name, size):
        field.fidelity = "approximate"
    elif fonts.is_font_file(name):
        return _file_font(field, name, size)
    elif fonts.font_key(name) not in profile.fonts:
        if not (profile.takes_any_font and name.isdecimal()):
            reason = msg("The {printer} has no font {font}.", printer=profile.name, font=name)
            field.approximate("warning", "unknown-font", LackedFont(*reason))
            return field.state.font(name, size, field.printed or "")._replace(guessed=True)
    elif size not in fonts.font_sizes(profile, name) and not profile.ignores_font_size:
        reason = msg("Font {font} has no size {size}.", font=name, size=size)
        field.approximate("warning", "bad-parameter", LackedFont(*reason))
    return field.state.font(name, size, field.printed or "")


def font_in(state: State, choice: PrinterFont, text: str) -> Font:
    """The font as it prints this text under the state's encoding, with the choice's own magnification."""
    font = state.having(magnify=choice.magnify).font(choice.font or state.profile.default_font, choice.size, text)
    return fonts.for_text(font, text)


def chosen_font(field: Field, name: str, size: int, text: str, used: int = 0) -> Font:
    if name.upper() != "FG":
        return fonts.for_text(resident_font(field, name, size), text)
    return _font_of_group(field, size, text, used)


def _font_of_group(field: Field, size: int, text: str, used: int) -> Font:
    """The largest of a font group's members in which the text fits."""
    members = field.state.groups[size] if 0 <= size < len(field.state.groups) else ()
    if not members:
        field.approximate("warning", "unknown-font", msg("Font group {group} is not defined.", group=size))
        return resident_font(field, "", 0)
    end = field.state.justify.end
    rooms = {0: (end or field.state.page_width) - field.x, 90: field.y - end, 180: field.x}
    room = rooms.get(field.angle, limits.LABEL_HEIGHT) - used

    def width(font: Font) -> int:
        return max(fonts.text_width(font, line, field.state.spacing) for line in text.split("\n"))

    choices = sorted((resident_font(field, *member) for member in members), key=lambda f: (f.line_height, width(f)))
    return next((font for font in reversed(choices) if width(font) <= room), choices[0])


def lettering(state: State, font: Font, text: str, reverse: bool = False) -> tuple[int, Lettering]:
    """A run of text in the current style, and its width."""
    shape = Lettering(font, text, state.bold, state.spacing, state.underline, reverse)
    return fonts.text_width(font, text, state.spacing), shape
