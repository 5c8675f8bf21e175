# maturin generates this module: the shared library, and cffi's declarations of it.
from typing import Any

ffi: Any
lib: Any
