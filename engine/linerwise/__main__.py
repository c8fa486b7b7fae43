"""The start of the `linerwise` command."""

import atexit
import gc
import os


def start() -> None:
    # Nearly all that start-up makes lives until the end, so looking for garbage in it is wasted time.
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)
    # Nothing here multiplies matrices, and NumPy starts sooner with no threads for that.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # pydantic would otherwise look through every installed package for them.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    from linerwise.cli.app import main
    from linerwise.files import cache

    cache.turn_on()
    main()


if __name__ == "__main__":
    start()
