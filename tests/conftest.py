import os

import pytest
from hypothesis import HealthCheck, settings

from designer.cpcl.profiles import get_profile

os.environ["QT_QPA_PLATFORM"] = "offscreen"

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
