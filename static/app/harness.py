"""Runs a solution as `python solution.py` would. run-python.js loads this, and restores all memory before each run."""

import atexit
import gc
import importlib
import io
import json
import os
import sys
import traceback
import types

# Loaded once here, or each run would compile them again.
COMMON = "bisect collections copy dataclasses datetime enum functools heapq itertools math operator pathlib re typing"
OUT_OF_MEMORY = -1

program: types.CodeType


def prepare(entry: str, paths: str) -> str:
    """Compiles every source. Gives the first syntax error, or nothing."""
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
    sys.dont_write_bytecode = True
    sys.argv = [entry]
    sys.path.insert(0, os.path.abspath(os.path.dirname(entry)))
    gc.collect()
    gc.freeze()
    return ""


def start() -> int:
    """Gives the exit code."""
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    main.__file__ = program.co_filename
    try:
        exec(program, vars(main))
        return 0
    except SystemExit as leaving:
        if isinstance(leaving.code, str):
            print(leaving.code, file=sys.stderr)
        return leaving.code & 255 if isinstance(leaving.code, int) else int(leaving.code is not None)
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
