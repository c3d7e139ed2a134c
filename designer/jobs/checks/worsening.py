"""What an edit has made worse."""

from collections import Counter

from designer.base.progress import Progress, no_progress, share
from designer.cpcl.document import Document
from designer.jobs.checks import check
from designer.jobs.checks.findings import Finding


def new_findings(before: Document, after: Document, progress: Progress = no_progress) -> list[Finding]:
    """The warnings and errors that an edit has brought, such as a longer text that now runs off the label."""
    known, found = Counter(each.code for each in check(before, progress=share(progress, 0, 2))), []
    for each in check(after, progress=share(progress, 1, 2)):
        known[each.code] -= 1
        if each.severity != "info" and known[each.code] < 0:
            found.append(each)
    return found
