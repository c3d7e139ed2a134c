"""The commands that draw shapes and pictures, and the pictures that a file stores for later."""

from collections.abc import Sequence

from PIL import Image, ImageDraw

from designer.base.messages import DesignerError, msg
from designer.importers.model import CONTENT_LOST, Area, Colour, Element, PagePicture, PageShape
from designer.importers.zpl import bitmaps
from designer.importers.zpl.bitmaps import ZplBitmap, check_pixels
from designer.importers.zpl.commands import ZplCommand
from designer.importers.zpl.fields import Drawn

GRAPHIC_COMMANDS = ("^GB", "^GC", "^GE", "^GD", "^GF", "^XG", "^IM", "^IL", "~DG", "~DY")
# In a whole file, counting a stored picture each time that it is recalled.
MOST_PICTURE_DOTS = 400_000_000
_ANY_SIZE = 10**9


def _stroke(command: ZplCommand, at: int) -> tuple[int, Colour]:
    """The thickness, which is parameter `at`, and the colour after it."""
    return max(1, command.dots(at)), "white" if command.letter(at + 1, "BW", "B") == "W" else "black"


def _box(command: ZplCommand) -> PageShape:
    thickness, colour = _stroke(command, 2)
    width, height = (max(thickness, command.dots(index)) for index in (0, 1))
    radius = command.number(4, 0, 0, 8) * min(width, height) // 16
    is_filled = 2 * thickness >= min(width, height)
    return PageShape(Area(0, 0, width, height), 0 if is_filled else thickness, colour, radius)


def _ellipse(command: ZplCommand) -> PageShape:
    at = 1 if command.name == "^GC" else 2
    width, height = (min(max(3, command.dots(index)), 4095) for index in (0, at - 1))
    return PageShape(Area(0, 0, width, height), *_stroke(command, at), is_ellipse=True)


def _diagonal(command: ZplCommand) -> ZplBitmap:
    """A line across a box. Its thickness is measured along the rows."""
    thickness, _ = _stroke(command, 2)
    width, height = (max(3, command.dots(index, thickness)) for index in (0, 1))
    check_pixels((width + thickness) * height)
    image = Image.new("1", (width + thickness, height), 1)
    top, bottom = (width, 0) if command.letter(4, "RL/\\", "R") in "R/" else (0, width)
    corners = [(top, 0), (top + thickness - 1, 0), (bottom + thickness - 1, height - 1), (bottom, height - 1)]
    ImageDraw.Draw(image).polygon(corners, fill=0)
    return ZplBitmap(image)


def _field(command: ZplCommand) -> ZplBitmap:
    form, (sent, size, stride) = (
        command.letter(0, "ABC", "A"),
        (command.number(at, 0, 0, _ANY_SIZE) for at in (1, 2, 3)),
    )
    if form == "C":
        raise DesignerError(msg("Zebra's compressed binary format is not documented."))
    return bitmaps.bitmap(command.split(4)[-1], size or sent, stride, form == "B")


def _download(command: ZplCommand) -> ZplBitmap:
    at, form, kind = (1, "A", "G") if command.name == "~DG" else (3, command.word(1), command.word(2))
    if kind not in ("G", "P"):
        raise DesignerError(msg("It stores a font or another file in the printer."))
    data, (size, stride) = command.split(at + 2)[-1], (command.number(index, 0, 0, _ANY_SIZE) for index in (at, at + 1))
    return bitmaps.png(data, size, form == "B") if kind == "P" else bitmaps.bitmap(data, size, stride, form == "B")


def _alone(element: PageShape | PagePicture) -> Drawn:
    return Drawn([element], element.area.width, element.area.height, element.area.height)


class ZplGraphics:
    """Keeps the stored pictures, and counts the dots of all."""

    def __init__(self) -> None:
        self._stored: dict[str, Image.Image | Drawn] = {}
        self._dots, self._is_damaged = 0, False

    def save(self, name: str, elements: Sequence[Element], width: float, height: float) -> None:
        """A printer stores a label's dots. Its elements are kept instead, so that they can still be edited."""
        self._stored[name] = Drawn(tuple(elements), width, height, height)

    def carry_out(self, command: ZplCommand) -> Drawn | None:
        """What the command draws, at (0, 0)."""
        match command.name:
            case "^GB":
                return _alone(_box(command))
            case "^GC" | "^GE":
                return _alone(_ellipse(command))
            case "^GD":
                return _alone(self._picture(_diagonal(command), colour=_stroke(command, 2)[1]))
            case "^GF":
                return _alone(self._picture(_field(command)))
            case "~DG" | "~DY":
                self._stored[command.object_name] = self._picture(_download(command)).image
                return None
        if (image := self._stored.get(command.object_name)) is None:
            raise DesignerError(
                msg("The picture {name} is in the source's printer, not in the file.", name=command.word(0))
            )
        across, down = (command.number(index, 1, 1, 10) for index in (1, 2))
        if isinstance(image, Image.Image):
            return _alone(self._picture(ZplBitmap(image), across, down))
        if (across, down) != (1, 1):
            raise DesignerError(msg("A label that was saved as a picture can't be magnified."), CONTENT_LOST)
        for each in image.elements:
            if isinstance(each, PagePicture):
                self._picture(ZplBitmap(each.image))
        return image

    def take_damage(self) -> bool:
        """Whether a picture has lacked some of its data since this was last asked."""
        was_damaged, self._is_damaged = self._is_damaged, False
        return was_damaged

    def _picture(self, bitmap: ZplBitmap, across: int = 1, down: int = 1, colour: Colour = "black") -> PagePicture:
        width, height = bitmap.image.size
        self._dots += width * height
        if self._dots > MOST_PICTURE_DOTS:
            reason = msg("The pictures have more than the limit of {limit} dots in all.", limit=MOST_PICTURE_DOTS)
            raise DesignerError(reason, "too-large")
        self._is_damaged |= not bitmap.is_whole
        return PagePicture(Area(0, 0, width * across, height * down), bitmap.image, colour=colour)
