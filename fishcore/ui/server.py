"""What a server does once, as it shows its first page."""

import gc
import importlib
import threading
from functools import cache

from starlette.formparsers import MultiPartParser
from threadpoolctl import threadpool_limits

from fishcore.assessment.warmup import warm_up
from fishcore.io.limits import MAX_BYTES

# Left alone, the web server parks any upload over 1 MB in a temporary file.
MultiPartParser.spool_max_size = 2 * MAX_BYTES

_SLOW_TO_IMPORT = ("scipy.optimize", "statsmodels.discrete.discrete_model")


def _prepare() -> None:
    warm_up()
    for library in _SLOW_TO_IMPORT:
        importlib.import_module(library)
    # The matrices are small and the visitors many, so BLAS threads would only spin.
    threadpool_limits(1, "blas")
    # What is loaded by now stays for good; the collector need not walk it again.
    gc.collect()
    gc.freeze()


@cache
def prepare_server() -> None:
    # The pause lets the first page reach the browser.
    later = threading.Timer(1.5, _prepare)
    later.daemon = True
    later.start()
