"""The picture: a file beside the label or a built-in symbol, chosen by each row's values and fitted into a frame."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path, PureWindowsPath
from typing import ClassVar, Self

from designer.base import limits
from designer.base.messages import DesignerError, Problem, msg, phrase
from designer.base.storage import read_file
from designer.cpcl.groups import keys
from designer.cpcl.groups.ink import Ink, check_area
from designer.cpcl.groups.picture.catalogue import PREFIX, decoded_ink, symbol_ink
from designer.cpcl.groups.placement import Placement
from designer.cpcl.groups.recipe import Drawing, Recipe
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.printers.fonts.typefaces import FileVersion
from designer.printers.profiles import Profile

_LARGEST_FILE = 4 * limits.FILE_BYTES
_LONGEST_NAME = 1000
# The part of the spare room that goes before the picture, in halves.
_HALVES_BEFORE = {"left": 0, "top": 0, "center": 1, "middle": 1, "right": 2, "bottom": 2}


def _source(value: object) -> str:
    name = os.fspath(value) if isinstance(value, os.PathLike) else value
    if not isinstance(name, str) or len(name) > _LONGEST_NAME or not name.isprintable():
        raise keys.Unusable
    return name


def _find_file(name: str, folder: Path | None) -> FileVersion:
    """A name comes from anyone's table, so neither it nor a link on its way may lead out of the folder."""
    shown = name[:_LONGEST_NAME]
    if folder is None:
        reason = msg("The picture {name} is looked for in the label's folder; save the label first.", name=shown)
        raise DesignerError(reason, "missing-picture")
    outside = msg("The picture {name} is not in the label's folder, or below it.", name=shown)
    # Before any look at the disk: Windows would log in to a network share that a stranger names.
    if PureWindowsPath(name).anchor:
        raise DesignerError(outside, "missing-picture")
    if "\0" not in name and len(name) <= _LONGEST_NAME:
        home = os.path.realpath(folder)
        path = os.path.realpath(os.path.join(home, name.replace("\\", "/")))
        if not Path(path).is_relative_to(home):
            raise DesignerError(outside, "missing-picture")
        if os.path.isfile(path) and (file := FileVersion.at(path)):
            return file
    raise DesignerError(msg("There is no picture {name} in the label's folder.", name=shown), "missing-picture")


# Many rows share a few pictures.
@lru_cache(maxsize=64)
def _file_ink(file: FileVersion, room: tuple[int, int], dither: bool | None) -> Ink:
    try:
        return decoded_ink(read_file(file.path, _LARGEST_FILE), room, dither)
    except DesignerError as error:
        reason = msg("The picture {name} can't be used: {cause}", name=Path(file.path).name, cause=error.reason)
        raise DesignerError(reason, "too-large" if error.code == "too-large" else "missing-picture") from error


@dataclass(frozen=True, kw_only=True)
class PictureRecipe(Recipe):
    """The picture keeps its proportions. Its dots travel in the job, so the printer needs no file."""

    kind = "picture"
    title = phrase("Picture")
    checks: ClassVar[keys.Checks] = {
        **Recipe.checks,
        "width": keys.extent,
        "height": keys.extent,
        "angle": keys.angle,
        "source": _source,
        "align": keys.one_of("left", "center", "right"),
        "valign": keys.one_of("top", "middle", "bottom"),
        "dither": keys.optional(keys.flag),
    }

    width: int
    height: int
    angle: int = 0
    # A file's name, or `symbol:NAME`. It may hold placeholders.
    source: str = ""
    align: str = "center"
    valign: str = "middle"
    # None dithers a photograph, but not a logo.
    dither: bool | None = None

    @property
    def bounds(self) -> Bounds:
        return Bounds(self.x, self.y, self.width, self.height)

    @property
    def texts(self) -> tuple[str, ...]:
        return (self.source,)

    @property
    def adapts(self) -> bool:
        return True

    def _name(self, state: State, values: Mapping[str, str]) -> str:
        """Empty while a variable has no value, and where all are blank: `photos/{{item}}.png` then names nothing."""
        found = list(placeholders.find(self.source, state.setup.plain, state.next_field))
        given = {each.name: values[each.name].strip() for each in found if each.name in values}
        if found and not (all(each.name in given for each in found) and any(given.values())):
            return ""
        return placeholders.fill(self.source, found, given.get).strip()

    def _ink(self, name: str, room: tuple[int, int], state: State) -> Ink:
        check_area(room[0] * room[1])
        if name.lower().startswith(PREFIX):
            return symbol_ink(name[len(PREFIX) :], room)
        return _file_ink(_find_file(name, state.setup.folder), room, self.dither)

    def draw(self, state: State, values: Mapping[str, str] | None = None) -> Drawing:
        if not (name := self._name(state, {} if values is None else values)):
            return Drawing()
        placement = Placement(self.bounds, self.angle)
        _, _, width, height = placement.upright
        try:
            ink = self._ink(name, (width, height), state)
        except DesignerError as error:
            return Drawing.failed(error)
        if not any(ink.rows):
            reason = msg("The picture {name} is blank in black and white; it may be too light.", name=name)
            return Drawing((), (Problem("warning", "missing-picture", reason),))
        left = (width - ink.box.width) * _HALVES_BEFORE[self.align] // 2
        top = (height - ink.box.height) * _HALVES_BEFORE[self.valign] // 2
        return Drawing(tuple(ink.moved(left - ink.box.x, top - ink.box.y).placed(placement).pictures(self.bounds)))

    def scaled(self, frame: Bounds, profile: Profile, target: Profile | None = None) -> Self:
        return self.resized(frame)
