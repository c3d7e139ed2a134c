"""A stand-in for font 0: our own 5x7 letters in an 8x9 cell, too small for any outline font."""

import unicodedata

from PIL import Image

# From the space on: a row of five dots is one base-32 digit, from the top; rows 8 and 9 are descenders.
_GLYPHS = """
0 4444404 aaa aavavaa 4fke5u4 op248j3 cik8lid 448 2488842 8422248 04lel4 044v44 00000c48 000v 00000cc 01248g
ehjlphe 4c4444e eh1248v v2421he 26aiv22 vgu11he 68guhhe v124888 ehhehhe ehhf12c 0cc0cc 0cc0cc48 248g842 00v0v 8421248
eh12404 ehnlngf ehhvhhh uhhuhhu ehggghe sihhhis vgguggv vgguggg ehgnhhf hhhvhhh e44444e 72222ic hikokih ggggggv
hrllhhh hhpljhh ehhhhhe uhhuggg ehhhlid uhhukih fgge11u v444444 hhhhhhe hhhhha4 hhhllla hha4ahh hhha444 v1248gv
e88888e 0g8421 e22222e 4ah 0000000v 842 00e1fhf ggmphhu 00egghe 11djhhf 00ehvge 698s888 00fhhhf1e ggmphhh 40c444e
2062222ic ggikoki c44444e 00qllll 00mphhh 00ehhhe 00uhhhugg 00fhhhf11 00mpggg 00fge1u 88s8896 00hhhjd 00hhha4 00hhlla
00ha4ah 00hhhhf1e 00v248v 2448442 4444444 8442448 008l2
""".split()  # noqa: SIM905
_ACCENTS = {
    "\u0300": "84",
    "\u0301": "24",
    "\u0302": "4a",
    "\u0303": "dm",
    "\u0308": "a",
    "\u030a": "e",
    "\u0327": "00000004c",
}


def _rows(digits: str) -> list[int]:
    return [int(digit, 32) for digit in digits.ljust(9, "0")]


def tiny_glyph(letter: str) -> Image.Image | None:
    """The 8x9 glyph, or None if this font has none for the character."""
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if not " " <= base <= "~" or any(mark not in _ACCENTS for mark in marks):
        return None
    rows = _rows(_GLYPHS[ord(base) - 32])
    for mark in marks:
        if mark != "\u0327":
            # Make room above: a capital loses two of its rows.
            rows = [0, 0, *([rows[at] for at in (0, 1, 3, 5, 6)] if base.isupper() else rows[2:7]), *rows[7:]]
        rows = [row | accent for row, accent in zip(rows, _rows(_ACCENTS[mark]), strict=True)]
    return Image.frombytes("1", (8, 9), bytes(row << 2 for row in rows)).convert("L")
