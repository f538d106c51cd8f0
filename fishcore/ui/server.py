"""What a server does once, as it shows its first page."""

import gc
import threading
from functools import cache

from starlette.formparsers import MultiPartParser
from threadpoolctl import threadpool_limits

from fishcore.assessment.warmup import warm_up
from fishcore.io.limits import MAX_BYTES

# Left alone, the web server parks any upload over 1 MB in a temporary file.
MultiPartParser.spool_max_size = 2 * MAX_BYTES


def _prepare() -> None:
    warm_up()
    # The matrices are small and the visitors many, so BLAS threads would only spin.
    threadpool_limits(1, "blas")
    # What is loaded by now stays for good; the collector need not walk it again.
    gc.collect()
    gc.freeze()


@cache
def prepare_server() -> None:
    threading.Thread(target=_prepare, name="fishcore-warm-up", daemon=True).start()
