"""Printers: transports, vendor protocols and the virtual printer."""
