"""Runs a solution as `python solution.py` would. run-python.js loads this, and restores all memory before each run."""

import atexit
import functools
import gc
import importlib
import importlib.util
import io
import json
import os
import pathlib
import re
import sys
import threading
import traceback
import types
from typing import Any, NoReturn

# Loaded once here, or each run would compile them again.
COMMON = "bisect collections copy dataclasses datetime enum functools heapq itertools math operator pathlib re typing"
OUT_OF_MEMORY = -1

program: types.CodeType


def prepare(entry: str, paths: str) -> str:
    """Compiles the entry and what it imports. Gives the first syntax error, or nothing."""
    global program
    for name in COMMON.split():
        importlib.import_module(name)
    for path in json.loads(paths):
        try:
            with open(path, encoding="utf-8") as source:
                code = compile(source.read(), path, "exec", dont_inherit=True)
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            return "".join(traceback.format_exception_only(error))
        if path == entry:
            program = code
    allow_deep_caches()
    allow_threads()
    allow_looking_for_input()
    vars(os)["_exit"] = leave
    sys.dont_write_bytecode = True
    sys.argv = [entry]
    # An editor also puts the project's root on the path, and that may be any folder above the entry.
    sys.path[:0] = [os.path.abspath(folder) for folder in pathlib.PurePath(entry).parents]
    gc.collect()
    gc.freeze()
    return ""


def allow_deep_caches() -> None:
    """The `lru_cache` that is written in C recurses on the browser's small stack. The one in Python does not."""
    in_c, sys.modules["_functools"] = sys.modules["_functools"], None  # type: ignore[assignment]
    spec = importlib.util.find_spec("functools")
    assert spec and spec.loader
    in_python = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(in_python)
    sys.modules["_functools"] = in_c
    vars(functools)["_lru_cache_wrapper"] = in_python._lru_cache_wrapper

    # It adds a frame of its own to each call.
    set_limit = sys.setrecursionlimit
    sys.setrecursionlimit = lambda limit: set_limit(min(2 * limit, 2**31 - 1))
    sys.setrecursionlimit(sys.getrecursionlimit())


def allow_threads() -> None:
    """There are none here. A program starts one for its larger stack, so running it on the spot comes to the same."""

    def run_now(thread: threading.Thread) -> None:
        try:
            thread.run()
        except SystemExit:
            return

    for name, method in {"start": run_now, "join": lambda *_, **__: None}.items():
        setattr(threading.Thread, name, method)
    vars(threading)["stack_size"] = lambda *_: 0


def allow_looking_for_input() -> None:
    """run-python.js supplies the input under any name that is opened. This makes it be there beforehand too."""
    stat = os.stat

    def stat_or_supply(path: Any, **options: Any) -> os.stat_result:
        try:
            return stat(path, **options)
        except FileNotFoundError:
            if not str(path).lower().endswith((".txt", ".in", ".dat")):
                raise
        with open(path, "rb") as supplied:
            return os.fstat(supplied.fileno())

    vars(os)["stat"] = stat_or_supply
    vars(os)["access"] = lambda path, *_, **__: os.path.exists(path)


class Leaving(BaseException):
    """Stands for `os._exit`, which would end the interpreter that the next run needs."""


def leave(code: int) -> NoReturn:
    raise Leaving(code)


def enter_package(entry: pathlib.Path) -> str | None:
    """Lets an entry with `from .core import` run as with `python -m`, and gives the name of its package."""
    dots = max(map(len, re.findall(r"^\s*from\s+(\.+)", entry.read_text("utf-8"), re.MULTILINE)), default=0)
    if not dots:
        return None
    top = entry.parents[min(dots, len(entry.parents)) - 1]
    while (top.parent / "__init__.py").exists():
        top = top.parent
    # A folder that was dropped by itself has lost its name.
    name = top.name if top.name.isidentifier() and top != pathlib.Path.cwd() else "__solution__"
    package = sys.modules[name] = types.ModuleType(name)
    package.__path__, package.__package__ = [str(top)], name
    if (init := top / "__init__.py").exists():
        exec(compile(init.read_text("utf-8"), init, "exec"), vars(package))
    return ".".join([name, *entry.parent.relative_to(top).parts])


def start() -> int:
    """Gives the exit code."""
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    main.__file__ = os.path.abspath(program.co_filename)
    try:
        main.__package__ = enter_package(pathlib.Path(main.__file__))
        exec(program, vars(main))
        return 0
    except SystemExit as leaving:
        if isinstance(leaving.code, str):
            print(leaving.code, file=sys.stderr)
        return leaving.code & 255 if isinstance(leaving.code, int) else int(leaving.code is not None)
    except Leaving as leaving:
        return int(leaving.args[0]) & 255
    except MemoryError:
        return OUT_OF_MEMORY
    except BaseException as error:
        frames = error.__traceback__
        traceback.print_exception(type(error), error, frames.tb_next if frames else None, limit=-20)
        return 1
    finally:
        finish()


def finish() -> None:
    """Does what the interpreter does as it exits, since many programs never close their files."""
    atexit._run_exitfuncs()
    streams = [
        it for it in gc.get_objects() if isinstance(it, (io.TextIOWrapper, io.BufferedWriter, io.BufferedRandom))
    ]
    for stream in [*streams, sys.__stdout__, sys.__stderr__]:
        try:
            if stream:
                stream.flush()
        except (OSError, ValueError):
            continue
