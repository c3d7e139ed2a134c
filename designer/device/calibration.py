"""A label whose measurements settle what the manuals leave open, and the corrections that follow."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.loading import load
from designer.device.specimens import label_bytes, qr_code, ruler
from designer.printers.profiles import Profile, corrections, save_corrections

_LEFT = 40
_FONTS = {"I": "1", "J": "2", "K": "4", "L": "5"}
_FONT_ROWS_TOP, _FONT_ROW = 640, 54
_TOLERANCE_MM = 1.5
# From edge to like edge, so that the space beside a letter does not count.
_LETTERS = msg("From the start of the first H to the start of the last")


class Question(NamedTuple):
    """One lettered row. A length is matched to the candidate that would print nearest to it.

    A row with no `sample` is a bar that is solid when the first of two candidates holds.
    """

    text: Message
    name: str
    candidates: Sequence[Any]
    sample: Sequence[str] = ()


def _font_row(letter: str) -> int:
    return _FONT_ROWS_TOP + list(_FONTS).index(letter) * _FONT_ROW


def _font_question(profile: Profile, letter: str) -> Question:
    name = _FONTS[letter]
    font = profile.fonts[name]
    if font["width"]:
        # Cells of the fonts that also hold CJK are twice as high as wide.
        cells = [{"width": width} | ({"height": 2 * width} if "wide" in font else {}) for width in range(5, 33)]
    else:
        cells = [{"em": em} for em in range(12, 80)]
    sample = [f"TEXT {name} 0 {_LEFT} {_font_row(letter)} HHHHHHHHHHH"]
    return Question(_LETTERS, "fonts", [{name: cell} for cell in cells], sample)


def questions(profile: Profile) -> dict[str, Question]:
    """In the order they are applied: a later answer may depend on an earlier one."""
    barcode, solid = msg("Length of the barcode"), msg("The bar is solid, with no white lines")
    magnified = ["SETMAG 2 2", f"TEXT 0 3 {_LEFT} 530 HHHHHH", "SETMAG 0 0"]
    code = qr_code(profile, _LEFT, 412, "G")
    return {
        "A": Question(
            msg("Length of the ruler"),
            "head_width",
            range(192, limits.LABEL_WIDTH + 1, 8),
            ruler(profile.head_width, 0)[:1],
        ),
        "B": Question(barcode, "narrow_bar_extra", (0, 1, 2), [f"BARCODE 128 2 1 32 {_LEFT} 56 123456"]),
        "C": Question(barcode, "wide_bar_rounding", ("nearest", "down"), [f"BARCODE 39 0 2 32 {_LEFT} 144 CALIBRATE1"]),
        "D": Question(solid, "thickness_extra", (1, 0)),
        "E": Question(solid, "inclusive_ends", (True, False)),
        "F": Question(
            msg("Outer width of the box"), "box_grows_inward", (True, False), [f"BOX {_LEFT} 296 120 376 24"]
        ),
        "G": Question(msg("Gap between the corner and the QR code"), "matrix_margin", range(5), code),
        "H": Question(_LETTERS, "setmag_multiplies", (False, True), magnified),
        **{letter: _font_question(profile, letter) for letter, name in _FONTS.items() if name in profile.fonts},
    }


def calibration_label(profile: Profile) -> bytes:
    asked = questions(profile)
    tops = {"A": 24, "B": 60, "C": 148, "D": 200, "E": 248, "F": 300, "G": 412, "H": 534}
    letters = [f"TEXT 7 0 8 {tops.get(letter) or _font_row(letter)} {letter}" for letter in asked]
    lines = [
        *ruler(profile.head_width, 0, profile.dots_per_mm)[1:],
        *letters,
        *(line for question in asked.values() for line in question.sample),
        *(f"LINE {_LEFT} {y} 200 {y} 1" for y in range(196, 228, 2)),
        *(f"LINE {x} 244 {x + 3} 244 32" for x in range(_LEFT, 200, 4)),
        f"LINE {_LEFT - 4} 408 {_LEFT + 24} 408 4",
        f"LINE {_LEFT - 4} 408 {_LEFT - 4} 436 4",
        *_for_the_eye(),
        *_centred_turned_text(),
    ]
    return label_bytes(profile, _FONT_ROWS_TOP + len(_FONTS) * _FONT_ROW, lines)


def _for_the_eye() -> list[str]:
    """What has no question, but can be compared with the preview."""
    return [
        f"BARCODE 128 0 1 24 {_LEFT} 100 123456",
        "BARCODE 128 1 1 24 160 100 123456",
        *(f"BOX {x} 196 {x + 32} 228 {thickness}" for x, thickness in ((232, 0), (280, 1), (328, 5))),
        *(f"LINE {x} 244 {x + 32} 244 {thickness}" for x, thickness in ((232, 0), (280, 1), (328, 5))),
        "LINE 232 260 360 292 5",
        "BOX 284 420 292 428 4",
        *(f"{command} 7 0 288 424  {command}" for command in ("T", "T90", "T180", "T270")),
    ]


def _centred_turned_text() -> list[str]:
    """Whether CENTER moves TEXT270 up from its y, moves it down or leaves it, it stays on the label to be seen."""
    x, y = 380, 300
    return [f"LINE {x - 24} {y} {x} {y} 2", "CENTER", f"TEXT270 7 0 {x} {y} C270", "LEFT"]


def _with(profile: Profile, name: str, value: Any) -> Profile:
    if name == "fonts":
        value = {font: cell | value.get(font, {}) for font, cell in profile.fonts.items()}
    return replace(profile, **{name: value})


def expected(profile: Profile, question: Question) -> float | bool:
    """The answer that the profile predicts: millimetres, or whether the bar is solid."""
    if not question.sample:
        return bool(getattr(profile, question.name) == question.candidates[0])
    if question.name == "head_width":
        return profile.head_width / profile.dots_per_mm
    item = load(label_bytes(profile, 1000, question.sample), profile).labels[0].items[0]
    if question.text is _LETTERS and item.data:
        return item.bounds.width * (1 - 1 / len(item.data)) / profile.dots_per_mm
    return (item.bounds.x - _LEFT if question.name == "matrix_margin" else item.bounds.width) / profile.dots_per_mm


def _best_fit(profile: Profile, letter: str, question: Question, answer: float) -> Any:
    if not question.sample:
        return None if bool(answer) == expected(profile, question) else question.candidates[0 if answer else 1]

    def error(candidate: Any) -> float:
        return abs(expected(_with(profile, question.name, candidate), question) - answer)

    best = min(question.candidates, key=error)
    if not error(best) <= _TOLERANCE_MM:
        reason = msg("No printer setting gives {length} mm for row {row}; measure it again.", length=answer, row=letter)
        raise DesignerError(reason)
    # What is already right stays as it is.
    return None if abs(expected(profile, question) - answer) <= error(best) else best


def calibrate(profile: Profile, answers: Mapping[str, float]) -> Profile:
    """Correct the user's copy of the profile from the answers, by row letter. Rows may be left out."""
    values, asked = corrections(profile.id), questions(profile)
    if answers.keys() - asked.keys():
        raise DesignerError(msg("{name} takes one of: {known}.", name="ROW", known=", ".join(asked)))
    for letter, question in asked.items():
        best = _best_fit(profile, letter, question, answers[letter]) if letter in answers else None
        if best is not None:
            profile = _with(profile, question.name, best)
            if question.name == "fonts":
                own = values.get("fonts", {})
                best = own | {font: own.get(font, {}) | cell for font, cell in best.items()}
            values[question.name] = best
    return save_corrections(profile.id, values)
