"""What commit dfaea77 wrote, in the folder of that name, opens whole."""

import shutil
from datetime import datetime
from pathlib import Path

import pytest
from PIL import Image

import designer
from designer.cli.main import main
from designer.device.backup import read_backup
from designer.jobs.merge.table_link import read_link
from designer.printers.profiles import get_profile
from designer.printers.stand_ins import read_stand_ins

FOLDER = Path(__file__).parent / "dfaea77"
LABEL = FOLDER / "every-group.lbl"
VALUES = {"name": "Extra virgin olive oil", "price": "1299.5", "lot": "AB1"}


@pytest.fixture(autouse=True)
def old_settings(home):
    shutil.copytree(FOLDER / "settings", home, dirs_exist_ok=True)


def test_a_label_with_every_group_and_computed_value_keeps_its_dots():
    doc = designer.load(LABEL, "zebra-3in").at(datetime(2026, 1, 31)).with_values(VALUES)
    kinds = ["text-box", "text-box", "table", "barcode", "rectangle", "ellipse", "group"]
    assert (doc.to_bytes(), [each.kind for each in doc.labels[0].groups]) == (LABEL.read_bytes(), kinds)
    assert [doc.setup.filled[name] for name in ("best", "shelf", "sn")] == ["02.03.2026", "1.299,50", "000103"]
    assert read_link(doc)[1:3] == ({"lot": "Batch"}, "qty")
    with Image.open(FOLDER / "every-group.png") as released:
        assert designer.render(doc.labels[0]).tobytes() == released.tobytes()


def test_a_counter_carries_on(tmp_path):
    values = [f"--set={name}={value}" for name, value in VALUES.items()]
    assert main(["send", str(LABEL), "--to", f"file://{tmp_path}/out.prn", "--copies", "2", *values]) == 0
    assert designer.load(LABEL).setup.filled["sn"] == "000105"


def test_own_models_stand_ins_and_backups():
    model = get_profile("van-printer")
    assert (model.name, model.head_width, model.encoding) == ("Van printer", 512, "cp1250")
    assert read_stand_ins() == {"BRAND.CPF": ("mono", 14)}
    assert read_backup(str(FOLDER / "backup.zip")) == ("Zebra 3", {"media.type": "label"}, {"NOTE.TXT": b"hello"}, ())
