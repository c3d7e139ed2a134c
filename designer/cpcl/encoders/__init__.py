"""Barcode data to modules, as the printer would encode it."""
