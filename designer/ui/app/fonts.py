"""Letters for the window's own text, in the scripts that the system has no font for."""

from contextlib import suppress
from functools import cache

from PySide6.QtGui import QFontDatabase

from designer.base.messages import DesignerError
from designer.render.glyphs import face_path

_Script = QFontDatabase.WritingSystem
# The faces that labels are drawn with, and what each can write.
_FACES = {
    "cjk": (_Script.SimplifiedChinese, _Script.TraditionalChinese, _Script.Japanese, _Script.Korean),
    "thai": (_Script.Thai,),
    "arabic": (_Script.Arabic,),
}


@cache
def add_missing_fonts() -> None:
    """Qt falls back on them by itself. The system's own are left to do the job where it has them."""
    known = QFontDatabase.writingSystems()
    for face, scripts in _FACES.items():
        if not all(script in known for script in scripts):
            # Without its package the window still opens, and drawing a label says what is missing.
            with suppress(DesignerError):
                QFontDatabase.addApplicationFont(str(face_path(face)))
