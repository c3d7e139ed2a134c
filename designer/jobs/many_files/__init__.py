"""One change to many files: first worked out for each without writing anything, and then written file by file."""
