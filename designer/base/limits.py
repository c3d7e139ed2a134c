"""The sizes past which input is refused with `too-large`."""

FILE_BYTES = 64 * 1024 * 1024
LABEL_STATEMENTS = 100_000
# Uses multiply a format's statements, so they have a limit of their own.
USED_STATEMENTS = 20 * LABEL_STATEMENTS
# A file with more is read a part at a time. One with computed values can't be, so for it these are limits.
WHOLE_BYTES = 6 * 1024 * 1024
WHOLE_LINES = 200_000
# What is remembered of a long file: the lines of one problem or variable, and the names of variables.
LINES_KEPT = 10_000
VARIABLES_KEPT = 100_000
LABEL_WIDTH = 4096
LABEL_HEIGHT = 65_535
BITMAP_BYTES = LABEL_WIDTH // 8 * LABEL_HEIGHT
PICTURE_PIXELS = 50_000_000
PDF_PAGES = 500
PDF_PAGE_MM = 2000
PDF_PAGE_OBJECTS = 200_000
PDF_PAGE_LETTERS = 50_000
PDF_PICTURE_PIXELS = 200_000_000
# The process that reads a PDF or a picture: its memory, its time for one page, and all that it hands back.
READER_MEMORY_BYTES = 1536 * 1024 * 1024
READER_PAGE_SECONDS = 30
READER_PAGES_BYTES = 512 * 1024 * 1024
DATA_ROWS = 1_000_000
REPLY_BYTES = 16 * 1024 * 1024
# Past the first size, the history's oldest labels go before a job starts. No job can take it past the second.
HISTORY_BYTES = 256 * 1024 * 1024
HISTORY_MOST_BYTES = 512 * 1024 * 1024
HISTORY_DAYS = 3650

# The highest quantity that a header takes; more is reported as `quantity`.
COPIES = 1024
