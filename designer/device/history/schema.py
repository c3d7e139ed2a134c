"""The tables of the history's database.

A *job* is one run to one printer. Its *chunks* are the bytes: a whole file, or one for each row of a merge.
A *label* points into a chunk. Its result follows from its row and the job's tally, so a confirmation is one write.
A *batch* is a merge's first job and those that resumed it, and has the id of the first.
"""

FORMAT = 1
SCHEMA = (
    # `unconfirmed` is the result of the rows in `doubts`. While it is "sending", `lock` names the sender's lock file.
    """CREATE TABLE jobs (
        id INTEGER PRIMARY KEY AUTOINCREMENT, printer TEXT, address TEXT, is_rehearsal INTEGER, opening BLOB,
        lock TEXT, sent INTEGER DEFAULT 0, doubts TEXT DEFAULT '[]', unconfirmed TEXT DEFAULT 'sending',
        device TEXT, template INTEGER, batch INTEGER)""",
    # `unread` is what `labels_as_read` needs, for as long as the chunk's labels have not been listed.
    """CREATE TABLE chunks (
        id INTEGER PRIMARY KEY AUTOINCREMENT, job INTEGER, time REAL, row INTEGER, table_row INTEGER, profile TEXT,
        encoding TEXT, file TEXT, reprint_of INTEGER, unread TEXT, data BLOB, cells INTEGER, fingerprint INTEGER)""",
    # An id is never used again, so one that was noted down can't come to mean another label.
    """CREATE TABLE labels (
        id INTEGER PRIMARY KEY AUTOINCREMENT, chunk INTEGER REFERENCES chunks ON DELETE CASCADE, row INTEGER,
        page INTEGER, skipped INTEGER, copies INTEGER, text TEXT, folded TEXT, is_settled INTEGER DEFAULT 0)""",
    "CREATE INDEX labels_by_place ON labels (chunk, page, skipped)",
    "CREATE INDEX chunks_by_fingerprint ON chunks (fingerprint, job)",
    "CREATE INDEX chunks_by_job ON chunks (job)",
    "CREATE INDEX chunks_by_time ON chunks (time)",
    "CREATE INDEX unread_chunks ON chunks (job) WHERE unread IS NOT NULL",
    "CREATE INDEX reprints ON chunks (reprint_of) WHERE reprint_of IS NOT NULL",
)
