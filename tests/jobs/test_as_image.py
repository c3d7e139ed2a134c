import pytest

import designer
from designer.jobs.as_image import build_image_job
from designer.jobs.build import build_job
from tests.helpers import corpus, cpcl, document, scan


def sent(doc, **options):
    return designer.load(build_image_job(doc, **options), doc.profile)


def paper(doc):
    labels = (label for label in doc.labels if label.prints)
    pages = (designer.render(label, copy) for label in labels for copy in range(label.quantity))
    return [(page.size, page.tobytes()) for page in pages]


def test_every_corpus_label_has_the_same_dots():
    compared = 0
    for path in corpus():
        if not (doc := designer.load(path)).refusal:
            job = sent(doc)
            assert paper(job) == paper(doc), path.name
            assert {item.kind for label in job.labels if label.prints for item in label.items} <= {"image"}
            compared += len(paper(doc))
    assert compared > 30


def test_bands_are_cropped_to_the_ink():
    job = build_image_job(document("LINE 16 10 23 10 2", "LINE 400 10 403 10 2", "LINE 8 300 8 300 1"))
    assert job == cpcl("PAGE-WIDTH 576", b"CG 1 2 16 10 \xff\xff", b"CG 1 2 400 10 \xf0\xf0", b"CG 1 1 8 300 \x80")


def test_media_commands_and_quantity_keep_their_effect_in_dots():
    doc = document(
        "IN-MILLIMETERS", "PREFEED 2", "TONE {{t}}", "GAP-SENSE", "FORM", "POSTFEED 1.5", height=10, quantity=3
    )
    expected = cpcl(
        "PAGE-WIDTH 576", "PREFEED 16", "TONE 50", "GAP-SENSE", "FORM", "POSTFEED 12", height=80, quantity=3
    )
    assert build_image_job(doc, values={"t": "50"}) == expected


def test_count_steps_from_copy_to_copy():
    job = sent(document("B 128 1 1 50 30 10 A009", "COUNT 1"), copies=3)
    assert [(label.quantity, scan(designer.render(label))[0].text) for label in job.labels] == [
        (1, "A009"),
        (1, "A010"),
        (1, "A011"),
    ]


@pytest.mark.parametrize(
    "data",
    [
        cpcl("PW 301", "TEXT 4 0 250 0 中文 cut off", "IL 0 5 300 5 20"),
        cpcl("TEXT 7 0 9 9 upside down").replace(b"PRINT", b"POPRINT"),
        b"! DF A.FMT\r\n" + cpcl(r"TEXT 7 0 0 0 \\", quantity=2) + b"! UF A.FMT\r\none\r\n! UF A.FMT\r\ntwo\r\n",
        b"! U1 SETLP 7 0 24\r\nfirst\r\n\fsecond\r\n! U1 B 128 1 1 30 0 0 12\r\n" + cpcl("BOX 0 0 9 9 1") + b"last\r\n",
        b"! 0 200 200 50 1\nBOX 0 0 9 9 1\n! 0 200 200 60 1\nBOX 0 0 19 19 1",
    ],
)
def test_any_kind_of_label_has_the_same_dots(data):
    doc = designer.load(data, "zebra-3in")
    assert paper(sent(doc)) == paper(doc)


def test_the_offset_is_that_of_the_ordinary_job():
    doc = document("TEXT 7 0 40 40 Hi")
    assert paper(sent(doc, offset=(-5, 9))) == paper(designer.load(build_job(doc, offset=(-5, 9)), doc.profile))


def test_what_only_the_printer_can_do_is_still_sent():
    setting = b'! U1 setvar "a" "b"\r\n'
    job = build_image_job(designer.load(setting + cpcl("PCX 8 16 !<LOGO.PCX"), "zebra-3in"))
    assert job == setting + cpcl("PAGE-WIDTH 576", "PCX 8 16 !<LOGO.PCX")
