"""The label's media commands: paper, darkness, feeding, cutting, and what happens between labels."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from designer.base.messages import phrase
from designer.cpcl.commands.table import BY_SPELLING, COMMANDS, supports
from designer.cpcl.document import Document
from designer.cpcl.edits import settings
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.label import Label
from designer.ui.app.language import tr
from designer.ui.panels.properties.rows import COLUMNS, FormRow, RowKind, folded, remark


class _OneOf(NamedTuple):
    """A setting that is one of some lines of CPCL, or none of them."""

    name: str
    title: str
    lines: Mapping[str, str]
    unset: str = phrase("Default")


class _Number(NamedTuple):
    """A setting that is a command's parameter."""

    name: str
    title: str
    command: str
    # A later parameter shows only once the command is there. Making the first 0 takes the command away.
    place: int = 0


class _Switch(NamedTuple):
    """A setting that is a command's presence."""

    name: str
    title: str
    command: str


_MEDIA = _OneOf(
    "media",
    phrase("Media"),
    {
        "GAP-SENSE": phrase("Labels with gaps"),
        "BAR-SENSE": phrase("Black marks"),
        "LABEL": phrase("Gaps or marks"),
        "JOURNAL": phrase("Continuous paper"),
    },
    phrase("As the printer is set"),
)
_FORM = _Switch("form", phrase("Feed to the next label"), "FORM")
_CONTRASTS = (phrase("Normal"), phrase("Medium"), phrase("Dark"), phrase("Very dark"))
_TONES = {
    -99: phrase("Lightest"),
    -50: phrase("Light"),
    0: phrase("Normal"),
    50: phrase("Medium"),
    100: phrase("Dark"),
    150: phrase("Very dark"),
    200: phrase("Darkest"),
}

_PACING = {"PACE": phrase("Feed key"), "AUTO-PACE": phrase("When taken"), "NO-PACE": phrase("None")}
_FEED_KEY = {
    "ON-FEED FEED": phrase("Feeds"),
    "ON-FEED REPRINT": phrase("Reprints"),
    "ON-FEED IGNORE": phrase("Ignored"),
}
_OUT_OF_PAPER = {"ON-OUT-OF-PAPER PURGE": phrase("Discard"), "ON-OUT-OF-PAPER WAIT": phrase("Wait")}
_RARE: dict[str, tuple[_OneOf | _Number | _Switch, ...]] = {
    phrase("Feeding and cutting"): (
        _Number("prefeed", phrase("Feed before"), "PREFEED"),
        _Number("postfeed", phrase("Feed after"), "POSTFEED"),
        _Number("set-tof", phrase("Gap offset"), "SET-TOF"),
        _Number("present_at", phrase("Present at"), "PRESENT-AT"),
        _Number("present_delay", phrase("Delay"), "PRESENT-AT", 1),
        _Number("setff", phrase("Longest feed"), "SETFF"),
        _Number("setff_skip", phrase("Past the mark"), "SETFF", 1),
        _Number("pre_tension", phrase("Pre-tension"), "PRE-TENSION"),
        _Number("post_tension", phrase("Post-tension"), "POST-TENSION"),
        _OneOf("cut", phrase("Cut"), {"CUT": phrase("Full"), "PARTIAL-CUT": phrase("Partial")}, phrase("None")),
        _Number("cut_at", phrase("Cut at"), "CUT-AT"),
        _OneOf("rewind", phrase("Rewinder"), {"REWIND-ON": phrase("On"), "REWIND-OFF": phrase("Off")}),
        _Number("gap_threshold", phrase("Gap threshold"), "GAP-SENSE"),
        _Number("page_height", phrase("Page height"), "PAGE-HEIGHT"),
        _OneOf("layer", phrase("Colour"), {"SETLAYER 1": phrase("Black"), "SETLAYER 0": phrase("Red")}),
        _Switch("backfeed", phrase("Draw the paper back first"), "BACKFEED"),
    ),
    phrase("Between labels"): (
        _OneOf("pacing", phrase("Pacing"), _PACING),
        _Number("wait", phrase("Pause"), "WAIT"),
        _Number("beep", phrase("Beep"), "BEEP"),
        _OneOf("on_feed", phrase("Feed key"), _FEED_KEY),
        _OneOf("on_out_of_paper", phrase("Out of paper"), _OUT_OF_PAPER),
        _Number("retries", phrase("Attempts"), "ON-OUT-OF-PAPER", 1),
        _Switch("reprint", phrase("Print again after an error"), "REPRINT"),
    ),
}


def _name_of(line: str) -> str:
    """The name in the command table of the command that a line starts with."""
    return BY_SPELLING[line.split()[0].encode()].name


def _tip(command: str) -> str:
    return f"{tr(COMMANDS[command].help)} ({command})"


def _line_of(arguments: Arguments, with_value: bool) -> str:
    word = arguments.statement.spelling.upper()
    return f"{word} {arguments.values['value']}".upper() if with_value else word


class MediaRows:
    """A setting shows if the printer takes its command, or the label has it anyway."""

    def __init__(self, document: Document, label: Label) -> None:
        self._label, self._profile = label, document.profile
        self._present = settings.media_commands(document, label)

    def _takes(self, command: str) -> bool:
        return command in self._present or supports(self._profile, COMMANDS[command])

    def everyday(self) -> Iterator[FormRow]:
        words = {f"CONTRAST {level}": word for level, word in enumerate(_CONTRASTS)}
        words |= {f"TONE {level}": word for level, word in _TONES.items()}
        darkness = _OneOf(
            "darkness", phrase("Darkness"), {line: f"{tr(word)} ({line})" for line, word in words.items()}
        )
        speeds = {f"SPEED {level}": str(level) for level in range(6)}
        speeds |= {"SPEED 0": tr("{level} (slow)", level=0), "SPEED 5": tr("{level} (fast)", level=5)}
        for setting in (darkness, _OneOf("speed", phrase("Speed"), speeds), _MEDIA):
            yield from self._one_of(setting)
        yield from (row._replace(span=COLUMNS) for row in self._switch(_FORM))
        yield remark("about_form", self._explain_form)

    def _explain_form(self) -> str:
        is_continuous, feeds = "JOURNAL" in self._present, "FORM" in self._present
        if feeds and is_continuous:
            return tr("Continuous paper has no gap to stop at, so it may feed a long way. Turn it off (FORM).")
        if feeds:
            return tr("The paper goes on to the next gap or mark. On continuous paper, turn it off (FORM).")
        if is_continuous:
            return tr("The paper stops where the label ends, as continuous paper should (no FORM).")
        return tr("The paper stops where the label ends, and may miss the next gap or mark (no FORM).")

    def rare(self) -> Iterator[FormRow]:
        for section, group in _RARE.items():
            for setting in group:
                if isinstance(setting, _OneOf):
                    yield from (folded(tr(section), row, None) for row in self._one_of(setting))
                elif isinstance(setting, _Number):
                    yield from (folded(tr(section), row, 0) for row in self._number(setting))
                else:
                    yield from (folded(tr(section), row, False) for row in self._switch(setting))

    def _one_of(self, setting: _OneOf) -> Iterator[FormRow]:
        group = list(dict.fromkeys(map(_name_of, setting.lines)))
        present = [each for name, each in self._present.items() if name in group]
        takes_value = " " in next(iter(setting.lines))
        chosen = _line_of(present[-1], takes_value) if present else None

        def write(document: Document, line: str | None) -> Document:
            if line is None:
                return settings.set_command(document, self._label, group, None)
            word, _, value = line.partition(" ")
            values = {"value": int(value) if value.lstrip("-").isdecimal() else value} if value else {}
            return settings.set_command(document, self._label, group, _name_of(line), values, word)

        offered = [(line, tr(title)) for line, title in setting.lines.items() if self._takes(_name_of(line))]
        if offered:
            choices = [(None, tr(setting.unset)), *offered]
            tip = "\n".join(_tip(name) for name in group if self._takes(name))
            yield FormRow(setting.name, tr(setting.title), "choice", lambda: chosen, write, choices, tip=tip)

    def _number(self, setting: _Number) -> Iterator[FormRow]:
        command, present = COMMANDS[setting.command], self._present.get(setting.command)
        parameter = command.parameters[setting.place]
        value = present.values[parameter.name] if present else 0

        # GAP-SENSE is chosen under Media, and does without its one parameter.
        only_refines = parameter.optional and not setting.place

        def write(document: Document, value: int) -> Document:
            if only_refines and not value:
                without = settings.set_command(document, self._label, [command.name], None)
                return settings.set_command(without, self._label, [command.name], command.name)
            # The other parameters of a new command start as small as they may be.
            others = {} if present else {each.name: each.low or 0 for each in command.parameters}
            name = command.name if value or setting.place else None
            return settings.set_command(document, self._label, [command.name], name, others | {parameter.name: value})

        if present or (self._takes(command.name) and not setting.place and not only_refines):
            kind: RowKind = (
                "length" if parameter.kind == "length" else "eighths" if parameter.name == "eighths" else "integer"
            )
            row = FormRow(setting.name, tr(setting.title), kind, lambda: value, write)
            zero = tr("Off") if parameter.low == 0 and not setting.place else ""
            yield row._replace(low=parameter.low, high=parameter.high, zero=zero, tip=_tip(command.name))

    def _switch(self, setting: _Switch) -> Iterator[FormRow]:
        command = COMMANDS[setting.command]

        def write(document: Document, on: bool) -> Document:
            return settings.set_command(document, self._label, [command.name], command.name if on else None)

        if self._takes(command.name):
            is_on, tip = command.name in self._present, _tip(command.name)
            yield FormRow(setting.name, tr(setting.title), "switch", lambda: is_on, write, tip=tip)
