"""A label is the same dots on every machine. After a change that is meant, run scripts/font_goldens.py and look."""

import pytest
from PIL import Image

from designer.render.glyphs import FACES
from scripts.font_goldens import FOLDER, sample


@pytest.mark.parametrize("face", ["tiny", *FACES])
def test_a_stand_in_font_has_its_dots(face):
    drawn = sample(face)
    with Image.open(FOLDER / f"{face}.png") as golden:
        assert (drawn.size, drawn.tobytes()) == (golden.size, golden.tobytes())
