"""The text box: text that wraps, aligns and shrinks in a frame."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Self

from designer.base import limits
from designer.base.messages import DesignerError, Problem, msg, phrase
from designer.cpcl.groups import keys
from designer.cpcl.groups.placement import Placement, inset, solid
from designer.cpcl.groups.recipe import Drawing
from designer.cpcl.groups.text.emphasis import find_emphasis
from designer.cpcl.groups.text.filling import Wording, fill
from designer.cpcl.groups.text.layout import Alignment, Layout, lay_out
from designer.cpcl.groups.text.spans import MOST_SPANS, TextSpan, carried_over
from designer.cpcl.groups.text.style import FONT_KEYS, Styled, text_spans
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.state import State
from designer.printers.profiles import Profile

_QUOTED_LETTERS = 30


@dataclass(frozen=True, kw_only=True)
class TextBox(Styled):
    """`width` and `height` are the frame's on the label; `angle` turns the text inside it."""

    kind = "text-box"
    title = phrase("Text box")
    checks: ClassVar[keys.Checks] = {
        **Styled.checks,
        "width": keys.extent,
        "height": keys.extent,
        "data": keys.text,
        "spans": text_spans,
    }

    width: int
    height: int
    data: str = ""
    spans: tuple[TextSpan, ...] = ()

    @property
    def bounds(self) -> Bounds:
        return Bounds(self.x, self.y, self.width, self.height)

    @property
    def texts(self) -> tuple[str, ...]:
        return (self.data,)

    @property
    def placement(self) -> Placement:
        return Placement(self.bounds, self.angle)

    @property
    def alignment(self) -> Alignment:
        return Alignment(inset(self.placement.upright, self.padding), self.align, self.valign, self.line_spacing)

    @property
    def adapts(self) -> bool:
        return bool(self.spans or self.emphasize or self.collapse or self.grow or self.strike)

    def _wording(self, state: State, values: Mapping[str, str] | None) -> tuple[Wording, list[Problem]]:
        """The text with its values and its emphasis, and any doubts about the emphasis."""
        wording = fill(self.data, values, state.setup.plain, state.next_field, self.spans, self.collapse)
        if not self.emphasize:
            return wording, []
        letters = wording.text
        for start, stop in (*wording.unfilled, *wording.stamps):
            letters = letters[:start] + "?" * (stop - start) + letters[stop:]
        places, doubts = find_emphasis(letters, self.emphasize, self.except_in)
        # Where all is bold already, the words have to stand out in another way.
        emphasis = {"underline": True} if self.bold else {"bold": 1}
        return wording._replace(styles=(*wording.styles, *(TextSpan(*place, emphasis) for place in places))), doubts

    def content_height(self, state: State, values: Mapping[str, str] | None = None) -> int | None:
        """The upright height that holds the text, padding included. None while a variable has no value."""
        wording, _ = self._wording(state, values)
        if wording.unfilled:
            return None
        upright = inset(self.placement.upright._replace(height=limits.LABEL_HEIGHT), self.padding)
        lines = lay_out(self.pens(wording, state), Alignment(upright, "left", "top", self.line_spacing)).lines
        bottom = max((box.bottom + self.padding for (start, stop), box in lines if start < stop), default=1)
        return min(bottom, limits.LABEL_HEIGHT)

    def frame_for(self, state: State, values: Mapping[str, str] | None = None) -> Bounds:
        # `draw` reports what can't be laid out.
        with suppress(DesignerError):
            if self.grow and (height := self.content_height(state, values)):
                return self.placement.with_height(height)
        return self.bounds

    def grown(self, state: State, values: Mapping[str, str] | None = None) -> Self:
        """In the frame that it prints in."""
        return replace(self, **self.frame_for(state, values)._asdict(), grow=False) if self.grow else self

    def layout(self, state: State, values: Mapping[str, str] | None = None) -> Layout:
        return lay_out(self.pens(self._wording(state, values)[0], state), self.grown(state, values).alignment)

    def draw(self, state: State, values: Mapping[str, str] | None = None) -> Drawing:
        if self.grow:
            return self.grown(state, values).draw(state, values)
        try:
            wording, doubts = self._wording(state, values)
            layout = lay_out(self.pens(wording, state), self.alignment)
            members, problems, overflows = layout.pen.draw(layout.lines, self.alignment, self.placement)
        except DesignerError as error:
            return Drawing.failed(error)
        problems = (*problems, *doubts)
        if self.reverse or (self.white and members):
            inverse = solid(self.bounds, state.profile, "INVERSE-LINE")
            # Inverting twice leaves what lies beneath as it was, and only the letters white.
            members = (*members, inverse) if self.reverse else (inverse, *members, inverse)
        if layout.fits and not overflows:
            return Drawing(members, problems)
        return Drawing(members, (*problems, _overflow(layout)), (self.bounds,))

    def fitted(self, state: State, widest: int = limits.LABEL_WIDTH) -> Self:
        """In the smallest frame that holds the text at its full size, wrapped only where it is wider than `widest`."""
        pen = next(self.pens(self._wording(state, None)[0], state))
        room = Bounds(0, 0, max(1, widest - 2 * self.padding), limits.LABEL_HEIGHT)
        lines = lay_out([pen], Alignment(room, "left", "top", self.line_spacing)).lines
        advances = pen.advances()
        length = max(sum(advances[start:stop]) for (start, stop), _ in lines)
        width = max(1, *(line.box.width for line in lines))
        while pen.usable(width) < length and width < room.width:
            width += 1
        upright = Bounds(0, 0, width + 2 * self.padding, lines[-1].box.bottom + 2 * self.padding)
        return self.resized(self.placement.box(upright))

    def having(self, **changes: object) -> Self:
        """New `data` keeps the styles of the words that stay, unless `spans` comes with it."""
        box = super().having(**changes)
        if self.spans and "data" in changes and "spans" not in changes:
            return replace(box, spans=carried_over(self.spans, self.data, box.data)[:MOST_SPANS])
        return box

    def reworded(self, reword: Callable[[str, bool], str]) -> Self:
        return self if self.typeface else self.having(data=reword(self.data, bool(self.spans)))

    def in_typefaces(self, keys_for: Callable[[Styled], Mapping[str, object]]) -> Self:
        def converted(changes: Mapping[str, Any]) -> Mapping[str, object]:
            own = {name: changes[name] for name in ("font", "size", "magnify") if name in changes}
            if not own or changes.get("typeface") or (self.typeface and "font" not in own):
                return changes
            like = keys_for(self.having(**({"size": 0, "magnify": (0, 0)} if "font" in own else {}) | own, typeface=""))
            rest = {name: value for name, value in changes.items() if name not in own}
            return {name: like[name] for name in ("typeface", "points", "bold") if like[name]} | rest

        return super().in_typefaces(keys_for).having(spans=[(*span[:2], converted(span[2])) for span in self.spans])

    def scaled_style(self, factor: float, profile: Profile, target: Profile) -> dict[str, object]:
        def scaled(changes: Mapping[str, Any]) -> Mapping[str, object]:
            if changes.keys().isdisjoint(FONT_KEYS):
                return changes
            style = Styled.scaled_style(self.of_span(changes, profile), factor, profile, target)
            kept = {name: value for name, value in changes.items() if name != "points"}
            return kept | {name: style[name] for name in FONT_KEYS if name in style}

        spans = {"spans": [(*span[:2], scaled(span.changes)) for span in self.spans]} if self.spans else {}
        return super().scaled_style(factor, profile, target) | spans

    def scaled(self, frame: Bounds, profile: Profile, target: Profile | None = None) -> Self:
        return self.resized(frame).having(**self.scaled_style(self.growth(frame), profile, target or profile))


def _overflow(layout: Layout) -> Problem:
    wording = layout.pen.wording
    words = " ".join(wording.text.split())
    shown = words if len(words) <= _QUOTED_LETTERS else words[:_QUOTED_LETTERS] + "…"
    reason = msg("“{text}” does not fit in its frame.", text=shown)
    # A placeholder's name says nothing about the length of its values.
    return Problem("info" if wording.unfilled else "warning", "text-overflow", reason)
