"""Recipes lay themselves out upright, from (0, 0); a placement carries that onto the label."""

from typing import NamedTuple

from designer.cpcl.groups.recipe import Member
from designer.cpcl.model.figures import Bounds, turn
from designer.printers.profiles import Profile


class Placement(NamedTuple):
    """A frame on the label, and the angle by which its content is turned counter-clockwise."""

    frame: Bounds
    angle: int = 0

    @property
    def upright(self) -> Bounds:
        width, height = self.frame[2:]
        return Bounds(0, 0, height, width) if self.angle % 180 else Bounds(0, 0, width, height)

    def point(self, across: int, down: int) -> tuple[int, int]:
        frame = self.frame
        match self.angle:
            case 0:
                return frame.x + across, frame.y + down
            case 90:
                return frame.x + down, frame.bottom - across
            case 180:
                return frame.right - across, frame.bottom - down
        return frame.right - down, frame.y + across

    def box(self, upright: Bounds) -> Bounds:
        return turn(upright, self.angle).moved(*self.point(0, 0))

    def with_height(self, height: int) -> Bounds:
        """The frame for content of another height. Its top stays where it is, for a label only grows downwards."""
        return self.box(self.upright._replace(height=height))._replace(y=self.frame.y)

    def upright_point(self, x: float, y: float) -> tuple[float, float]:
        """Where a point of the label is in the upright content."""
        frame = self.frame
        match self.angle:
            case 0:
                return x - frame.x, y - frame.y
            case 90:
                return frame.bottom - y, x - frame.x
            case 180:
                return frame.right - x, frame.bottom - y
        return y - frame.y, frame.right - x


def inset(box: Bounds, by: int) -> Bounds:
    """The box without a margin all round. It keeps at least one dot."""
    across, down = min(by, (box.width - 1) // 2), min(by, (box.height - 1) // 2)
    return Bounds(box.x + across, box.y + down, box.width - 2 * across, box.height - 2 * down)


def solid(box: Bounds, profile: Profile, command: str = "LINE") -> Member:
    """The LINE, or INVERSE-LINE, that covers exactly this box."""
    if box.width >= box.height or command == "INVERSE-LINE":
        end, thickness = (box.right - profile.inclusive_ends, box.y), box.height
    else:
        end, thickness = (box.x, box.bottom - profile.inclusive_ends), box.width
    return Member(command, _ends(box, end, thickness, profile))


def outline(box: Bounds, thickness: int, profile: Profile) -> Member:
    """The BOX whose outer edge is exactly this box."""
    if 2 * thickness >= min(box.width, box.height):
        return solid(box, profile)
    beyond = int(profile.inclusive_ends) if profile.box_grows_inward else thickness
    return Member("BOX", _ends(box, (box.right - beyond, box.bottom - beyond), thickness, profile))


def _ends(box: Bounds, end: tuple[int, int], thickness: int, profile: Profile) -> dict[str, int]:
    written = max(0, thickness - profile.thickness_extra)
    return {"x": box.x, "y": box.y, "x1": end[0], "y1": end[1], "thickness": written}
