"""Run CPCL Designer from a checkout. A bundle starts here too."""

import sys

from designer.cli.main import main

if __name__ == "__main__":
    # A bundle starts itself to read a PDF or a picture; see designer/importers/isolation.py.
    if sys.argv[1:2] == ["--isolated-reader"]:
        from designer.importers.isolation import serve

        sys.exit(serve(sys.argv[2]))
    sys.exit(main())
