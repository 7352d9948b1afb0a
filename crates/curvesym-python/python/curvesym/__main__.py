"""`python -m curvesym` is the command `curvesym`."""

from ._commands import main

if __name__ == "__main__":
    main()
