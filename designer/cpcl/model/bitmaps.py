"""Turn and scale rows of bits, for edits, which may not use Pillow."""

from typing import NamedTuple

# For `bytes.translate`: swaps ink and paper in packed rows.
INVERTED = bytes(range(255, -1, -1))


class Dots(NamedTuple):
    """A picture as one string a row, with "1" for ink. Strings slice, reverse and transpose at C speed."""

    rows: list[str]

    @staticmethod
    def unpack(packed: bytes, stride: int, width: int) -> "Dots":
        rows = (int.from_bytes(packed[at : at + stride]) for at in range(0, len(packed), stride))
        return Dots([f"{row:0{stride * 8}b}"[:width] for row in rows])

    def turned(self, angle: int) -> "Dots":
        """Counter-clockwise."""
        rows = self.rows
        if angle % 360 >= 180:
            rows = [row[::-1] for row in reversed(rows)]
        if angle % 180:
            whole, width = "".join(rows), len(rows[0])
            rows = [whole[column::width] for column in reversed(range(width))]
        return Dots(rows)

    def scaled(self, width: int, height: int) -> "Dots":
        """Each new dot takes the old one under its centre."""
        return self._with_height(height).turned(90)._with_height(width).turned(270)

    def _with_height(self, height: int) -> "Dots":
        return Dots([self.rows[(2 * row + 1) * len(self.rows) // (2 * height)] for row in range(height)])

    def values(self) -> dict[str, int | bytes]:
        """The parameters of an EG or CG that prints these dots."""
        stride = (len(self.rows[0]) + 7) // 8
        packed = b"".join(int(row.ljust(stride * 8, "0"), 2).to_bytes(stride) for row in self.rows)
        return {"width": stride, "height": len(self.rows), "data": packed}
