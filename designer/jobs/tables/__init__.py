"""CSV, TSV, XLSX and ODS tables, read as text."""
