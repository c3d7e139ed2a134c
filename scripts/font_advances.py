"""Measure the proportional stand-in faces, so that the language core can lay out text without Pillow."""

import json
import unicodedata
from pathlib import Path

from designer.printers.validation import PROPORTIONAL_FACES
from designer.render.glyphs import has_glyph, outline

TABLE = Path(__file__).parent.parent / "resources" / "fonts" / "advances.json"
_RANGES = (
    (0x20, 0x250),
    (0x370, 0x500),
    (0x5D0, 0x5EB),
    (0x621, 0x64B),
    (0xE01, 0xE5C),
    (0x1EA0, 0x1EFA),
    (0x2010, 0x2123),
)


def measure() -> dict[str, dict[str, str]]:
    """For each face, the characters of each advance, in thousandths of an em."""
    letters = [chr(code) for span in _RANGES for code in range(*span) if unicodedata.category(chr(code))[0] not in "CM"]
    tables = {}
    for face in PROPORTIONAL_FACES:
        groups: dict[int, str] = {}
        for letter in letters:
            if source := next((each for each in (face, "sans", "thai", "arabic") if has_glyph(each, letter)), None):
                advance = round(outline(source, 1000).getlength(letter))
                groups[advance] = groups.get(advance, "") + letter
        tables[face] = {str(advance): groups[advance] for advance in sorted(groups)}
    return tables


if __name__ == "__main__":
    TABLE.write_text(json.dumps(measure(), ensure_ascii=False, separators=(",", ":")) + "\n", encoding="utf-8")
