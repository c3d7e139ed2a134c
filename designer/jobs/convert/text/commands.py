"""A text as plain commands of the new printer: its own where that can be kept, and otherwise a TEXT for each part."""

from designer.base.messages import msg
from designer.cpcl.commands.table import supports
from designer.cpcl.groups.placement import Placement, solid
from designer.cpcl.groups.recipe import Member
from designer.cpcl.model.figures import Bounds, Lettering, turn
from designer.cpcl.model.item import Item
from designer.cpcl.syntax.numbers import write_length
from designer.cpcl.types.items import type_of
from designer.cpcl.types.text import FittedText, WrappedText
from designer.jobs.convert.substitutes import TextPart
from designer.jobs.convert.text.fitting import TextFit
from designer.jobs.convert.workbench import SHARES, has_variables
from designer.printers import fonts
from designer.printers.fonts.choices import PrinterFont

# In heights of the font.
_ROOMY_PITCH = 1.15


def _lettering(item: Item) -> Lettering:
    profile = item.state.profile
    shapes = (shape for _, shape in item.figure.parts if isinstance(shape, Lettering))
    return next(shapes, Lettering(fonts.resolve(profile, profile.default_font, 0), ""))


def scalable(fit: TextFit, same: Item) -> Item:
    """`same` is the text under the new printer. Sizes round down sooner than up, so that it stays clear of others."""
    values, bench, factor = fit.item.values, fit.bench, fit.scale.evenly
    changes = {"line_height": round(values["line_height"] * factor)} if "line_height" in values else {}
    if not isinstance(type_of(same), FittedText):
        factor *= bench.source.dots_per_point / bench.target.dots_per_point
    changes |= {name: max(1, int(values[name] * factor + 0.3)) for name in ("width", "height")}
    return fit.placed(bench.changed(same, **changes))


def resident(fit: TextFit, same: Item) -> list[Item]:
    values, was, (along, down) = fit.item.values, _lettering(fit.item), fit.scale.factors(fit.angle)
    choice = fit.font_for(fit.pieces or [TextPart(fit.item.bounds, was, "", (values["font"], values["size"]))])
    changes = fit.lettered(choice, was.font)
    if pitch := values.get("line_height"):
        # Lines that stood apart must not come to touch.
        least = choice.resolve(fit.bench.target).line_height * min(_ROOMY_PITCH, pitch / was.font.line_height)
        changes["line_height"] = round(max(pitch * down, least))
    if isinstance(type_of(same), WrappedText):
        changes |= {"width": round(values["width"] * along), "line_spacing": round(values["line_spacing"] * down)}
    return _decorated(fit, [fit.placed(fit.bench.changed(same, **changes))])


def in_pieces(fit: TextFit) -> list[Item]:
    item, pieces = fit.item, fit.pieces
    if fit.is_joined or not pieces:
        # One SETMAG holds for all of a CONCAT, which has to stay whole if a value can push its runs along.
        choices = [fit.font_for([piece], may_magnify=not has_variables(item)) for piece in pieces]
    else:
        choices = [fit.font_for(pieces)] * len(pieces)
    texts = [_text(fit, piece, choice) for piece, choice in zip(pieces, choices, strict=True)]
    if fit.is_joined and (joined := _joined(fit, texts)):
        return _decorated(fit, [fit.placed(joined)])
    if len(texts) == 1:
        return _decorated(fit, [fit.placed(texts[0])])
    if fit.is_joined and has_variables(item):
        reason = msg("Joined text became separate texts, which a longer value won't push along.")
        fit.bench.remarks.lost(reason, item.line)
    return _decorated(fit, _each_in_its_place(fit, texts))


def _text(fit: TextFit, piece: TextPart, choice: PrinterFont) -> Item:
    bench, command = fit.bench, fit.item.command
    name = command.name if command.layout == "text" and supports(bench.target, command) else "TEXT"
    values = {**choice._asdict(), "x": 0, "y": 0, "angle": round(fit.angle / 90) * 90 % 360, "data": piece.data}
    state = bench.state_for(fit.item.state)
    style = {"underline": state.underline, "background": state.background}
    return bench.changed(
        bench.made(Member(name, values), fit.item), **fit.lettered(choice, piece.lettering.font), **style
    )


def _upright_places(fit: TextFit, texts: list[Item]) -> list[Bounds]:
    """Where each new text goes, seen upright. Lines keep their alignment, and runs follow each other."""
    places: list[Bounds] = []
    for piece, text in zip(fit.pieces, texts, strict=True):
        old, (width, height) = turn(fit.scale.box(piece.box), -fit.angle), text.figure[:2]
        x = old.x + int((old.width - width) * SHARES[fit.side])
        if fit.is_joined and places:
            x = places[-1].right + text.state.spacing
        places.append(Bounds(x, old.y + (old.height - height) // 2, width, height))
    return places


def _each_in_its_place(fit: TextFit, texts: list[Item]) -> list[Item]:
    anchor = None if fit.is_joined else fit.scale.anchor(fit.item)
    frames = (turn(place, fit.angle) for place in _upright_places(fit, texts))
    return [fit.bench.placed(text, frame.x, frame.y, anchor) for text, frame in zip(texts, frames, strict=True)]


def _joined(fit: TextFit, texts: list[Item]) -> Item | None:
    """CONCAT again, if the printer has it and one SETMAG serves all the runs."""
    same = fit.bench.changed(fit.item, **fit.style)
    if fit.bench.lacks(same) or len({text.state.magnify for text in texts}) != 1:
        return None
    tops, lines = [place.y for place in _upright_places(fit, texts)], []
    for top, text in zip(tops, texts, strict=True):
        offset = write_length(top - min(tops), same.state.dots_per_unit)
        lines.append(f"{text.values['font']} {text.values['size']} {offset} {text.written_data}")
    return fit.bench.changed(same, data="\n".join(lines), magnify=texts[0].state.magnify)


def _decorated(fit: TextFit, texts: list[Item]) -> list[Item]:
    """With lines for an underline or a black ground that the printer can't give text itself."""
    bench, was, extras = fit.bench, _lettering(fit.item), []
    for text in texts:
        now, placement = _lettering(text), Placement(text.bounds.moved(-bench.offset, 0), text.figure.angle)
        for box in (box for box, _ in text.figure.parts if box.width):
            if was.underline and not now.underline:
                thickness = max(1, box.height // 16)
                extras.append(
                    solid(placement.box(Bounds(box.x, box.bottom - thickness, box.width, thickness)), bench.target)
                )
            if was.reverse and not now.reverse:
                extras.append(solid(placement.box(box), bench.target, "INVERSE-LINE"))
    if extras and has_variables(fit.item):
        reason = msg("An underline or black ground is now a line, which won't follow a value's length.")
        bench.remarks.lost(reason, fit.item.line)
    return texts + [bench.made(member, fit.item) for member in extras]
