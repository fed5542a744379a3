"""What the peers share. Their arguments are FILE NODES WARM_UPS CALLS LIMIT, and Timing.parse reads their output."""

import importlib
import signal
import sys
import time

MISSING = 3


def require(module):
    try:
        return importlib.import_module(module)
    except ImportError:
        sys.exit(MISSING)


def node_count():
    return int(sys.argv[2])


def edges():
    return require("numpy").fromfile(sys.argv[1], dtype="int32", sep=" ").reshape(-1, 2)


def repeat(work):
    warm_ups, calls, limit = map(int, sys.argv[3:6])
    for call in range(-warm_ups, calls):
        # The signal has no handler, so it ends the process even inside native code.
        signal.alarm(limit)
        start = time.perf_counter()
        result = work()
        seconds = time.perf_counter() - start
        signal.alarm(0)
        if call >= 0:
            print(f"seconds\t{seconds}")
    return result


def print_level(groups):
    print("level\t" + " ".join(map(str, groups)))
