"""What every recipe is: checked values, a frame on the label, and the commands that draw it."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import MISSING, dataclass, fields
from typing import Any, ClassVar, NamedTuple, Self

from designer.base.messages import DesignerError, Problem, msg
from designer.cpcl.groups import keys
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.state import State
from designer.cpcl.syntax.notes import as_json
from designer.printers.profiles import Profile


class Member(NamedTuple):
    """One command of a group, with its values as `Document.add` takes them. State that is not named is the default."""

    command: str
    values: Mapping[str, object]


class Drawing(NamedTuple):
    """What a recipe gives. With an error among its problems, the members are not all that should print."""

    members: tuple[Member, ...] = ()
    problems: tuple[Problem, ...] = ()
    # The frames whose text does not fit.
    overflows: tuple[Bounds, ...] = ()

    @staticmethod
    def joined(drawings: Iterable["Drawing"]) -> "Drawing":
        members: list[Member] = []
        problems: dict[str, Problem] = {}
        overflows: list[Bounds] = []
        for drawing in drawings:
            members += drawing.members
            problems |= {str(problem.reason): problem for problem in drawing.problems}
            overflows += drawing.overflows
        return Drawing(tuple(members), tuple(problems.values()), tuple(overflows))

    @staticmethod
    def failed(error: DesignerError) -> "Drawing":
        return Drawing(problems=(Problem("error", error.code, error.reason),))


@dataclass(frozen=True, kw_only=True)
class Recipe(Mapping[str, object]):
    """An immutable design object. Its fields are its keys, which it also gives as a mapping: `recipe["width"]`."""

    kind: ClassVar[str]
    # The kind as users see it.
    title: ClassVar[str]
    checks: ClassVar[keys.Checks] = {"x": keys.position, "y": keys.position}

    # The top left corner of the frame on the label, whatever the angle.
    x: int = 0
    y: int = 0

    @classmethod
    def from_values(cls, values: Mapping[str, object]) -> Self:
        kept: dict[str, Any] = keys.checked(cls.checks, values)
        for field in fields(cls):
            if field.default is MISSING and field.name not in kept:
                raise DesignerError(msg("This object needs a value for {name}.", name=field.name), "bad-parameter")
        return cls(**kept)

    def to_values(self) -> dict[str, object]:
        """The position, and every other key that is not at its default, ready for JSON."""
        kept = (field.name for field in fields(self) if field.name in ("x", "y") or self[field.name] != field.default)
        return {name: as_json(self[name]) for name in kept}

    def __getitem__(self, key: str) -> object:
        if key not in self.checks:
            raise KeyError(key)
        return getattr(self, key)

    def __iter__(self) -> Iterator[str]:
        return iter(self.checks)

    def __len__(self) -> int:
        return len(self.checks)

    @property
    @abstractmethod
    def bounds(self) -> Bounds:
        """The frame on the label."""

    @property
    def texts(self) -> tuple[str, ...]:
        """Every text that may hold placeholders, in print order."""
        return ()

    @abstractmethod
    def draw(self, state: State, values: Mapping[str, str] | None = None) -> Drawing:
        """The commands that the file holds or, with values, those that print. It never raises on content."""

    def frame_for(self, state: State, values: Mapping[str, str] | None = None) -> Bounds:
        """The frame that `draw` fills with these values. Only a recipe that grows has another than its `bounds`."""
        return self.bounds

    @property
    def adapts(self) -> bool:
        """Whether a value does more than take its placeholder's place, so that a printer can't fill it in."""
        return False

    def changed(self, changes: Mapping[str, object]) -> Self:
        """With other values for some keys. A new `angle` turns the frame too, unless its size is given."""
        turn = 0
        if "angle" in changes and "angle" in self and not changes.keys() & {"width", "height"}:
            turn = keys.angle(keys.checked(self.checks, {"angle": changes["angle"]})["angle"]) - keys.angle(
                self["angle"]
            )
        return (self.turned(turn) if turn else self).having(**changes)

    def having(self, **changes: object) -> Self:
        """With just these keys replaced, once they are checked."""
        values: dict[str, Any] = {name: vars(self)[name] for name in self.checks} | keys.checked(self.checks, changes)
        return type(self)(**values)

    def moved(self, dx: int, dy: int) -> Self:
        return self.having(x=self.x + dx, y=self.y + dy)

    def resized(self, frame: Bounds) -> Self:
        """In another frame, with the same fonts and rules."""
        return self.having(x=frame.x, y=frame.y, width=max(1, frame.width), height=max(1, frame.height))

    def turned(self, angle: int) -> Self:
        """Turned counter-clockwise about its centre, by a multiple of 90 degrees."""
        frame = turned_frame(self.bounds, angle)
        direction = {"angle": (keys.angle(self["angle"]) + angle) % 360} if "angle" in self else {}
        return self.having(**frame._asdict(), **direction)

    @abstractmethod
    def scaled(self, frame: Bounds, profile: Profile, target: Profile | None = None) -> Self:
        """In another frame, with fonts and rules grown to match, chosen from what `target` has if it is given."""

    def growth(self, frame: Bounds) -> float:
        """How much fonts and rules grow in a new frame: as the side that grows least."""
        return min(frame.width / self.bounds.width, frame.height / self.bounds.height)


def turned_frame(frame: Bounds, angle: int) -> Bounds:
    if angle % 90:
        raise DesignerError(msg("A group can only be turned by quarter turns."), "bad-parameter")
    if angle % 180 == 0:
        return frame
    # Rounded towards zero, so that two quarter turns come back to the same place.
    shift = int((frame.width - frame.height) / 2)
    return Bounds(frame.x + shift, frame.y - shift, frame.height, frame.width)


def grown(length: int, factor: float) -> int:
    """A rule or a gap, scaled. One that was there does not vanish."""
    return max(1, round(length * factor)) if length > 0 else round(length * factor)
