"""Letters for the window's own text, in the scripts that the system has no font for."""

from contextlib import suppress
from functools import cache

from PySide6.QtGui import QFont, QFontDatabase, QFontInfo

from designer.base.messages import DesignerError
from designer.render.glyphs import face_path

_Script = QFontDatabase.WritingSystem
# The faces that labels are drawn with, and what each can write.
_FACES = {
    "cjk": (_Script.SimplifiedChinese, _Script.TraditionalChinese, _Script.Japanese, _Script.Korean),
    "thai": (_Script.Thai,),
    "arabic": (_Script.Arabic,),
}
# Left to itself, Qt would take the Japanese member of the CJK collection, whose Chinese letters have other forms.
_CJK_FAMILY = "Noto Sans CJK SC"
_CJK_WEIGHT = 350


@cache
def _added_families() -> list[str]:
    """The system's own fonts are left to do the job where it has them."""
    known, added = QFontDatabase.writingSystems(), []
    for face, scripts in _FACES.items():
        if not all(script in known for script in scripts):
            # Without its package the window still opens, and drawing a label says what is missing.
            with suppress(DesignerError):
                added += QFontDatabase.applicationFontFamilies(QFontDatabase.addApplicationFont(str(face_path(face))))
    return added


def with_every_script(font: QFont) -> QFont:
    if _CJK_FAMILY not in _added_families() or _CJK_FAMILY in font.families():
        return font
    actual, completed = QFontInfo(font), QFont(font)
    completed.setFamilies([actual.family(), _CJK_FAMILY])
    # Our CJK font is variable, and Qt would take its thinnest weight. Fixing that of the system's would undo bold.
    if not actual.variableAxes():
        completed.setVariableAxis(QFont.Tag("wght"), _CJK_WEIGHT)
    return completed
