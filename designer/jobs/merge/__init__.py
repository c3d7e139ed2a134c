"""Fill a template from a table: check every row first, then stream the labels out."""
