"""The marks beside the rows of a merge."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon

from designer.base.messages import Problem, msg
from designer.jobs.tables.reading import Source, read_table
from designer.ui.panels.data.row_model import RowModel


def test_a_good_row_has_no_sign_while_the_grid_is_disabled_for_a_merge(qapp, tmp_path):
    (tmp_path / "a.csv").write_text("name\ngood\ndoubtful\n")
    model = RowModel(read_table(Source(str(tmp_path / "a.csv"))))
    model.show_problems({2: Problem("warning", "in-doubt", msg("Cancelled."))})

    def has_ink(row):
        mark = model.data(model.index(row, 0), Qt.ItemDataRole.DecorationRole)
        image = mark.pixmap(16, 16, QIcon.Mode.Disabled).toImage()
        return any(image.pixelColor(x, y).alpha() for x in range(image.width()) for y in range(image.height()))

    assert [has_ink(0), has_ink(1)] == [False, True]
