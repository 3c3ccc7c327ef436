"""Calls the shared library that the command line names."""
import ctypes
import sys

import numpy as np

LIBRARY = ctypes.CDLL(sys.argv[1])


def call(routine: str, *arguments: bytes | int | float | np.ndarray) -> None:
    """Passes each argument by reference, and then ifail = 0, which stops the program on an error."""
    arrays = [a if isinstance(a, np.ndarray) else np.array(a, {int: np.intc, float: float, bytes: "S"}[type(a)])
              for a in (*arguments, 0)]
    getattr(LIBRARY, routine + "_")(*(ctypes.c_void_p(a.ctypes.data) for a in arrays))
