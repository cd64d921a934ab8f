"""``python -m tei_spoken`` is the command ``tei-spoken``."""

from .cli import main

if __name__ == "__main__":
    raise SystemExit(main())
