"""The `reductio` command."""

import os
import signal
import sys

import reductio._core as core


def main() -> int:
    for number in (signal.SIGINT, signal.SIGPIPE):
        signal.signal(number, signal.SIG_DFL)
    return int(core.run_command([b"reductio", *map(os.fsencode, sys.argv[1:])]))


if __name__ == "__main__":
    sys.exit(main())
