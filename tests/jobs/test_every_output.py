"""The preview, the PDF and what a printer makes of the job are the same dots, or the run says why not.

`CPCL_RUN_SEEDS=1000` runs it for longer.
"""

import io
import os
from collections import Counter

import pytest

import designer
from designer.jobs.output.template import FileTemplate
from designer.jobs.run.plan import Plan
from designer.jobs.run.print_run import PrintRun
from designer.jobs.run.wording import LabelWording, text_of_items
from designer.jobs.tables.table import Table
from tests.jobs.random_runs import paper, pdf_pages, previewed, printed, random_case

SEEDS = range(int(os.environ.get("CPCL_RUN_SEEDS", "60")))
WAYS = {"plain": {}, "image": {"as_image": True}, "stored": {"format_name": "M.FMT"}}


def merge_plan(case, **options):
    names = list(case.rows[0])
    cells = ([*line.values(), str(at)] for at, row in enumerate(case.rows) for line in case.lines(at) or [row])
    table = Table([*names, "label"], enumerate(cells, 2))
    columns = {name: column for column, name in enumerate(names)}
    plan = Plan(case.document, table, columns, [range(1, len(table) + 1)], quantity=case.copies, **options)
    return plan.grouped_by(len(names)) if any(case.more_lines) else plan


def says_why_not(run):
    """A warning excuses nothing, but for those of a stored format, which name what it can't do."""
    try:
        found = run.check()
    except designer.DesignerError:
        return True
    return bool(found.refused) or any("stored format" in str(each.reason) for each in found.listed)


def one_row_runs(case, **options):
    """As Send and the form make them. Each starts with the numbers that a merge would have reached."""
    for _, values in merge_plan(case).entries():
        document = case.document.with_setup(
            values=dict(values.given), counters=values.counters, position=values.position
        )
        yield Plan.of_file(document, case.copies, **options)


def outputs(case):
    """The pages by each path that does not refuse the case."""
    profile = case.document.profile
    for way, options in WAYS.items():
        if not says_why_not(run := PrintRun(merge_plan(case, **options))):
            yield f"merge, {way}", printed([b"".join(run.jobs())], profile)
            if way == "image":
                run.write_pdf(stream := io.BytesIO())
                yield "merge, PDF", pdf_pages(stream.getvalue())
            if way != "stored":
                plans = list(one_row_runs(case, **options))
                sent = [[*PrintRun(plan).jobs()] for plan in plans]
                yield f"send, {way}", [page for jobs in sent for page in printed(jobs, profile)]
                form = [job for plan in plans for job in PrintRun(plan._replace(restores=True)).jobs()]
                yield f"form, {way}", printed(form, profile)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_output_has_the_previews_dots(seed):
    case = random_case(seed)
    found = dict(outputs(case))
    expected = paper(previewed(case)).tobytes() if found else None
    assert [path for path, pages in found.items() if paper(pages).tobytes() != expected] == []


def letters(text):
    return Counter("".join(text.split()))


def test_the_history_has_the_words_that_print():
    """It fills the texts without laying them out, so it could miss a feature."""
    runs = [run for seed in SEEDS if not says_why_not(run := PrintRun(merge_plan(random_case(seed))))]
    assert runs
    for run in runs:
        wording = LabelWording(FileTemplate(run.plan.document))
        texts = [each for row, values in run.plan.entries() for each in wording.of(values, run.plan.copies(row))]
        for (text, copies), (label, times) in zip(texts, run.labels(), strict=True):
            kept, in_commands = letters(text), letters(text_of_items(label.items))
            # Their words may go out as dots.
            is_drawn = any(each.is_barcode or each.recipe_values.get("typeface") for each in label.label.every_group)
            assert copies == times and (kept >= in_commands if is_drawn else kept == in_commands)


def test_most_random_cases_do_print():
    cases = list(map(random_case, range(30)))
    passed = {way: sum(not says_why_not(PrintRun(merge_plan(case, **WAYS[way]))) for case in cases) for way in WAYS}
    assert passed["plain"] >= 18 and passed["image"] >= 18 and passed["stored"] >= 2
    assert sum(any(case.more_lines) and not says_why_not(PrintRun(merge_plan(case))) for case in cases) >= 4
