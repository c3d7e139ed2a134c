"""The window's language: Qt Linguist catalogues, and messages from the core."""

import os
import re
import sys

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QTranslator

from designer.base.messages import DesignerError, Message
from designer.base.storage import bundled
from designer.ui.app.units import Unit

CONTEXT = "designer"
LANGUAGES = {"en": "English", "zh_CN": "简体中文", "ko": "한국어"}
_installed: list[QTranslator] = []


def _translate(text: str) -> str:
    return QCoreApplication.translate(CONTEXT, text)


def tr(template: str, /, **values: object) -> str:
    """Translate a literal, or a string marked with `phrase`, and fill in its {values}."""
    return Message(template, values).format(_translate) if values else _translate(template)


def say(message: Message | DesignerError) -> str:
    return (message.reason if isinstance(message, DesignerError) else message).format(_translate)


def say_in(message: Message, unit: Unit) -> str:
    """`say`, with the message's lengths in the user's unit."""
    return message.format(_translate, unit.rounded().text if unit.symbol else None)


def _preferred_languages() -> list[str]:
    # Where the environment says, QLocale is not needed, and loading it would be 4% of the launch.
    stated = next(filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), None)
    if stated and sys.platform == "linux":
        return stated.split(":")
    from PySide6.QtCore import QLocale

    return QLocale.system().uiLanguages()


def system_language() -> str:
    known = (code for name in _preferred_languages() for code in LANGUAGES if re.split("[-_.]", name)[0] == code[:2])
    return next(known, "en")


def current_language() -> str:
    return _installed[-1].language() if _installed else "en"


def install_language(code: str) -> None:
    """Use a language, or the system's when `code` is empty, for all that is created from now on."""
    application = QCoreApplication.instance()
    assert application is not None
    while _installed:
        application.removeTranslator(_installed.pop())
    code = code if code in LANGUAGES else system_language()
    if code == "en":
        return
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in (("qtbase", qt_folder), ("designer", str(bundled("translations")))):
        translator = QTranslator()
        if translator.load(f"{name}_{code}", folder):
            application.installTranslator(translator)
            _installed.append(translator)
