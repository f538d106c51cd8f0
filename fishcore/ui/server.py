"""What a server does once, after showing its first page."""

import threading
from functools import cache

from threadpoolctl import threadpool_limits

from fishcore.assessment.warmup import warm_up


def _prepare() -> None:
    warm_up()
    # The matrices are small and the visitors many, so BLAS threads would only spin.
    threadpool_limits(1, "blas")


@cache
def prepare_server() -> None:
    threading.Thread(target=_prepare, name="fishcore-warm-up", daemon=True).start()
