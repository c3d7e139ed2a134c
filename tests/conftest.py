import os
import sys

import pytest
from hypothesis import HealthCheck, settings

from designer.printers.fonts import typefaces
from designer.printers.profiles import get_profile
from tests.helpers import qt_failure, unavailable

os.environ["QT_QPA_PLATFORM"] = "offscreen"
if sys.platform == "win32":
    # There the offscreen platform knows none of the system's fonts.
    os.environ["QT_QPA_FONTDIR"] = os.path.dirname(typefaces.find(typefaces.DEFAULT_FAMILY).file.path)

pytest_plugins = [] if qt_failure() else ["pytestqt.plugin", "tests.ui.fixtures"]


def pytest_addoption(parser):
    for option in ("qt_api", "qt_log_level_fail", "qt_log_ignore") if qt_failure() else ():
        parser.addini(option, "unused without Qt")


@pytest.hookimpl(tryfirst=True)
def pytest_collect_directory(path, parent):
    if path.name == "ui" and qt_failure():
        return WithoutQt.from_parent(parent, path=path)
    return None


class WithoutQt(pytest.Directory):
    def collect(self):
        unavailable(f"Qt's system libraries are missing ({qt_failure()}); the README names them")


settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """No test sees, or changes, the user's own settings."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("CPCL_DESIGNER_HOME", str(folder))
    get_profile.cache_clear()
    return folder
