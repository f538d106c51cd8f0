"""`python -m fishcore` is the `fishcore` command."""

import sys

from fishcore.cli import main

sys.exit(main())
