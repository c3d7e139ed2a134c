import pytest
from PySide6.QtGui import QTextCharFormat, QTextCursor, QTextDocument
from PySide6.QtWidgets import QPlainTextDocumentLayout

from designer.ui.app.theme import apply_theme
from designer.ui.panels.code.highlighter import Highlighter, coloured_parts


@pytest.fixture
def coloured(qtbot):
    apply_theme("light")
    document = QTextDocument()
    document.setDocumentLayout(QPlainTextDocumentLayout(document))
    yield document, Highlighter(document)
    apply_theme("light")


def formats(document, line):
    ranges = document.findBlockByNumber(line).layout().formats()
    return [(each.start, each.length, QTextCharFormat(each.format).foreground().color()) for each in ranges]


@pytest.mark.parametrize(
    ("line", "parts"),
    [
        ("T 7 0 10 20 30 {{n}}", "T:drawing 7:number 0:number 10:number 20:number {{n}}:variable"),
        ("SETMAG 2 3", "SETMAG:control 2:number 3:number"),
        (";7", ";7:comment"),
        ("ENDQR", "ENDQR:drawing"),
        ("just words 12", ""),
    ],
)
def test_a_commands_name_and_numbers_are_coloured_but_not_its_text(line, parts):
    assert [f"{line[start:end]}:{colour}" for start, end, colour in coloured_parts(line)] == parts.split()


def test_colours_follow_typing_and_count_an_emoji_as_qt_does(coloured):
    document, _ = coloured
    document.setPlainText("FORM\nT 7 0 1 2 \N{GRINNING FACE}{{n}}")
    assert formats(document, 1)[-1][:2] == (12, 5)
    cursor = QTextCursor(document.findBlockByNumber(1))
    cursor.insertText(";")
    assert [each[:2] for each in formats(document, 1)] == [(0, 18)]
    cursor.insertText("\n")
    assert ([each[:2] for each in formats(document, 1)], len(formats(document, 2))) == ([(0, 1)], 6)


def test_colours_are_lighter_in_the_dark_theme(coloured):
    document, highlighter = coloured
    document.setPlainText("T 7 0 1 2 {{n}}")
    light = formats(document, 0)
    apply_theme("dark")
    highlighter.take_colours()
    assert light
    assert all(new[2].lightness() > old[2].lightness() for old, new in zip(light, formats(document, 0), strict=True))
