"""The bfo command, from the jar that the package carries."""

import os
import subprocess
import sys

from ._errors import JavaError
from ._java import Java

INTERNAL_ERROR = 70


def main() -> None:
    try:
        java = Java()
        if not java.has_known_version:
            java.check_version()
    except JavaError as error:
        print(f"bfo: {error}", file=sys.stderr)
        sys.exit(INTERNAL_ERROR)
    # In the C locale, Java turns every letter outside ASCII into a question mark. Python mends only LC_CTYPE.
    if os.environ.get("LC_ALL") in ("C", "POSIX"):
        os.environ["LC_ALL"] = "C.UTF-8"
    command = java.command(sys.argv[1:], java.cache.options())
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


if __name__ == "__main__":
    main()
