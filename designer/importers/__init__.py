"""Labels in other formats become CPCL: a reader describes each page, and one builder makes the document."""
