"""The optional packages, which are imported only when they are needed."""

from importlib import import_module
from typing import Any


def require(module: str) -> Any:
    """The module, or an ImportError that says how to get it."""
    try:
        return import_module(module)
    except ModuleNotFoundError as error:
        raise ImportError(f"this needs {module}: install raag with the extra [pilings]") from error
