"""How long a printer is waited for, in seconds."""

# For a reply to start, or to go on after a pause. Zebra's and Sewoo's own libraries wait this long.
REPLY = 5.0
# The silence that ends a reply which has no end mark.
QUIET = 0.5
# For a printer that serves another client to let us in.
ADMISSION = 5.0
# Between status requests to a printer that ignores them while it prints, or that is out of paper.
ASK_AGAIN = 0.5
# For an answer that is only worth a warning.
ADVICE = 2.5
