"""Commands that are not a label's items: those for the paper, and those of receipts."""

from designer.base.messages import msg
from designer.cpcl import writing
from designer.cpcl.commands.declarations import Role
from designer.cpcl.commands.table import SETLP_TRUETYPE, supports
from designer.cpcl.interpret.receipts import line_font
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.state import Setup, State
from designer.cpcl.syntax.statement import Statement
from designer.jobs.convert.report import Remarks
from designer.jobs.convert.workbench import Workbench, retokened
from designer.jobs.walking import Place
from designer.printers import charsets, fonts
from designer.printers.fonts.choices import letter_width
from designer.printers.profiles import Profile

_ENDINGS = {"POPRINT": b"PRINT", "ABORT": b"END"}


def _lengths(arguments: Arguments, target: Profile) -> dict[str, int]:
    """The lengths that are the same in millimetres."""
    factor = target.dots_per_mm / arguments.state.profile.dots_per_mm
    lengths = (each.name for each in arguments.command.parameters if each.kind == "length")
    return {name: round(arguments.values[name] * factor) for name in lengths if name in arguments.written}


def converted_command(statement: Statement, state: State, line: int, bench: Workbench) -> Statement:
    """A statement of a label, read under `state`, unless it is an item."""
    command = statement.command
    if command is None or command.role is Role.UNDRAWN:
        if statement.role is Role.UNDRAWN and bench.page != bench.label.bounds:
            bench.remarks.kept(msg("{command} is kept as it is: its place is not known.", command=statement.name), line)
        return statement
    if command.kind:
        return statement
    if bench.target is not bench.source:
        statement = _with_known_country(statement, line, bench.target, bench.remarks)
    if not supports(bench.target, command) and bench.target is not bench.source:
        return _replaced(statement, line, bench)
    if command.name == "BARCODE-TEXT" and bench.target is not bench.source:
        return _with_usable_font(Arguments(statement, state), line, bench)
    if command.name == "FG" and bench.target is not bench.source and not bench.target.named_fonts:
        for name in filter(fonts.is_font_file, statement.raw.decode("latin-1").split()):
            reason = msg("The {printer} takes no font files, such as {font}.", printer=bench.target.name, font=name)
            bench.remarks.kept(reason, line)
    if command.role is not Role.MEDIA:
        return statement
    arguments = Arguments(statement, state)
    return retokened(arguments, bench.state_for(state), _lengths(arguments, bench.target), bench.line_end)


def _with_known_country(statement: Statement, line: int, target: Profile, remarks: Remarks) -> Statement:
    """Each text that needed the code page is then given another, or becomes a picture."""
    name = (statement.token("value") or b"").decode("latin-1").upper()
    if statement.name != "COUNTRY" or name not in charsets.COUNTRIES or target.takes_country(name):
        return statement
    remarks.changed(msg("The {printer} lacks COUNTRY {name}, so it is now USA.", printer=target.name, name=name), line)
    return writing.rewrite(statement, {"value": b"USA"}, statement.line_end)


def _with_usable_font(caption: Arguments, line: int, bench: Workbench) -> Statement:
    name = caption.values["font"]
    if bench.target.named_fonts or not fonts.is_font_file(name):
        return caption.statement
    font = _nearest_font(caption, bench.target)
    # Each barcode then chooses the font for its own caption, so none is named here.
    bench.remarks.changed(msg("The font file {old} became one of the printer's own fonts.", old=name), line)
    return retokened(caption, bench.state_for(caption.state), font, bench.line_end)


def _switches_off(statement: Statement) -> bool:
    """A printer that lacks a feature needs no command to do without it."""
    return statement.name.startswith("NO-") or (statement.token("value") or b"").upper() in (b"0", b"OFF")


def _replaced(statement: Statement, line: int, bench: Workbench) -> Statement:
    if word := _ENDINGS.get(statement.name) or (statement.name == "COUNTRY" and b"COUNTRY"):
        return writing.rewrite(statement, {"command": word}, bench.line_end)
    if statement.prefix or statement.role is Role.SESSION:
        return statement
    reason = msg(
        "The {printer} lacks {command}, so it is now a comment.", printer=bench.target.name, command=statement.name
    )
    # What a state command did for items has been done for each of them.
    is_harmless = statement.role is Role.STATE or _switches_off(statement)
    (bench.remarks.changed if is_harmless else bench.remarks.lost)(reason, line)
    return writing.read_back(statement.indent + b"; " + statement.raw.lstrip(), statement.before, statement)


def _nearest_font(arguments: Arguments, target: Profile) -> dict[str, object]:
    """The nearest font that needs no SETMAG, and is not wider, so that columns stay on the paper."""
    source, name = arguments.state.profile, arguments.values["font"]
    if name.upper() in ("OFF", "FG") or (fonts.is_font_file(name) and target.named_fonts):
        return {}
    factor, was = target.dots_per_mm / source.dots_per_mm, fonts.resolve(source, name, arguments.values["size"])
    if arguments.command is SETLP_TRUETYPE:
        was = line_font(arguments).resolve(arguments.state)

    def distance(choice: tuple[str, int]) -> tuple[float, bool]:
        font = fonts.resolve(target, *choice)
        wider, taller = letter_width(font) / letter_width(was) / factor, font.line_height / was.line_height / factor
        return abs(wider - 1) * (3 if wider > 1 else 1) + abs(taller - 1), choice[0] != name

    plain = (each for each, font in target.fonts.items() if each == name or not font.get("decorative"))
    font, size = min(((each, size) for each in plain for size in fonts.font_sizes(target, each)), key=distance)
    return {"font": font, "size": size}


def outside_labels(place: Place, setup: Setup, remarks: Remarks) -> Statement:
    """A receipt's command with the new printer's fonts and lengths."""
    statement, command, new = place.statement, place.statement.command, place.state.having(setup=setup)
    if command is None or statement.binary or command.role in (Role.UTILITY, Role.SESSION, Role.UNDRAWN):
        return statement
    if command.name == "COUNTRY":
        return _with_known_country(statement, place.line, new.profile, remarks)
    arguments = Arguments(statement, place.state)
    lengths = _lengths(arguments, new.profile)
    if command.name == "PAGE-WIDTH":
        lengths = {name: min(width, new.profile.head_width) for name, width in lengths.items()}
    font = _nearest_font(arguments, new.profile) if {"font", "size"} <= arguments.written.keys() else {}
    if font and command is SETLP_TRUETYPE:
        # A resident font has one size where a TrueType font has two, so the line is written anew.
        fields = f" {font['font']} {font['size']} {arguments.written.get('value', '')}".rstrip().encode()
        raw = statement.raw[: statement.word[1]] + fields + statement.raw[statement.head_end :]
        statement, font = writing.read_back(raw, statement.before), {}
        statement.uid, arguments = place.statement.uid, Arguments(statement, place.state)
    result = retokened(arguments, new, {**lengths, **font}, statement.line_end)
    if result.raw != place.statement.raw:
        remarks.changed(msg("A receipt's fonts and lengths were changed to the nearest."), place.line)
    return result
