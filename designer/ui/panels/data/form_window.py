"""`cpcl-designer --form FILE`: the print form with no designer behind it."""

from pathlib import Path

from designer.cpcl.loading import load
from designer.jobs.output.writer import require_printable
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.data.print_form import PrintForm
from designer.ui.panels.device.panel import DevicePanel
from designer.ui.widgets.icons import application_icon


def standalone_form(path: str, profile: str | None = None, encoding: str | None = None) -> PrintForm:
    """Raises why the file can't be printed."""
    document = load(path, profile, encoding)
    require_printable(document)
    workspace = Workspace()
    workspace.set_editor(Editor(document, Path(path).name))
    # The panel is never shown; the form uses its printer session and its sender.
    device = DevicePanel(workspace)
    form = PrintForm(document, Path(path).name, device, {}, None, path=Path(path))
    device.setParent(form)
    device.hide()
    form.setWindowIcon(application_icon())
    form.finished.connect(lambda: device.shutdown())
    return form
