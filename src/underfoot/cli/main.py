"""Reads the command line. It imports nothing heavy, so that help is immediate."""

import argparse
import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from underfoot import late
from underfoot.cli.status import BAD_INPUT, BROKEN_PIPE, INTERRUPTED
from underfoot.version import __version__


def _starter_kinds() -> list[str]:
    """From their folder, since importing it would load the schema."""
    return sorted(file.stem for file in (Path(__file__).parents[1] / "project" / "starters").glob("*.toml"))


def parser() -> argparse.ArgumentParser:
    """The commands and their options."""
    main = argparse.ArgumentParser(
        prog="underfoot",
        description="Soil-structure interaction for foundation engineers.",
        epilog="Exit status: 0 done; 2 bad input; 3 no equilibrium in at least one case.",
        allow_abbrev=False,
    )
    main.add_argument("--version", action="version", version=f"underfoot {__version__}")
    commands = main.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(
            name, help=purpose, description=f"{purpose[0].upper()}{purpose[1:]}.", allow_abbrev=False
        )
        sub.set_defaults(command_parser=sub)
        return sub

    def reporting(name: str, purpose: str, file: str) -> argparse.ArgumentParser:
        sub = command(name, purpose)
        sub.add_argument("file", type=Path, metavar="FILE", help=file)
        sub.add_argument("--out", type=Path, metavar="DIR", help="where to write; by default a folder beside FILE")
        sub.add_argument("--json", action="store_true", help="print the result as JSON and write nothing")
        sub.add_argument("--full", action="store_true", help="put every case in the report, and long tables whole")
        return sub

    def analysing(name: str, purpose: str) -> argparse.ArgumentParser:
        sub = reporting(name, purpose, "a project file")
        sub.add_argument("--units", type=str.upper, choices=("SI", "US"), help="units of the summary and the report")
        return sub

    def choosing_holes(sub: argparse.ArgumentParser) -> None:
        sub.add_argument(
            "--hole",
            action="append",
            metavar="ID",
            help="a hole from which to propose layers; repeat it, or give all. By default the one that shows most",
        )
        sub.add_argument(
            "--column",
            action="append",
            metavar="KEY=COLUMN",
            help='where a table holds a quantity, and in what unit, as in "qc=B (MPa)"; repeat it for others',
        )

    analysing("run", "analyse a project, and write its report and tables")
    analysing("compare", "run a project on every ground model that its data allow, side by side")
    springs = analysing("springs", "export springs that give a structural program the same answer")
    springs.add_argument("--case", metavar="NAME", help="the combination to match; by default the first")
    springs.add_argument("--zones", type=int, default=4, metavar="N", help="moduli in the zoned map; by default 4")
    analysing("fit", "fit the ground to a pile's load test, or to observed settlements")
    analysing("capacity", "chart a pile's capacity against its length, and find the shortest that carries the load")
    analysing("fewer-piles", "find a short layout of a raft's piles that passes its design")
    tests = analysing("element-tests", "run triaxial and oedometer tests on a layer's material")
    tests.add_argument("--layer", type=int, default=1, metavar="N", help="counted from the top; by default 1")
    tests.add_argument("--pressure", type=float, default=100.0, metavar="KPA", help="confining; by default 100")
    tests.add_argument("--strain", type=float, default=0.2, help="at the end of a triaxial test; by default 0.2")
    plan = reporting("centrifuge", "plan a centrifuge test", "a plan, or a project file to scale")
    plan.add_argument("--g-level", type=float, metavar="N", help="the model is 1/N of full size; needed with a project")
    site = reporting("site", "read site investigation data, and propose layers", "AGS, GEF, BRO-XML, or a table")
    site.add_argument("more", type=Path, nargs="*", metavar="FILE", help="further files of the same site")
    choosing_holes(site)
    sweep = command("sweep", "run a parametric or Monte Carlo study")
    sweep.set_defaults(json=False, full=False)
    sweep.add_argument("file", type=Path, metavar="FILE", help="a study")
    sweep.add_argument("--out", type=Path, metavar="DIR", help="where to write; by default a folder beside FILE")
    sweep.add_argument("--workers", type=int, metavar="N", help="processes on this machine; by default one a core")
    sweep.add_argument("--scheduler", metavar="ADDRESS", help="run on the Dask cluster there")
    sweep.add_argument("--restart", action="store_true", help="discard the runs that are already in the folder")
    serve = command("serve", "open the web page, on this machine alone")
    serve.add_argument("--port", type=int, default=8765, help="by default 8765; 0 takes any that is free")
    serve.add_argument("--no-browser", action="store_true", help="only print the address")
    view = command("view", "open a stored result in the viewer, which is one file that can be sent to anyone")
    view.add_argument("result", type=Path, metavar="RESULT", help="a result.json, or its folder")
    view.add_argument("--out", type=Path, metavar="FILE", help="where to write; by default viewer.html beside it")
    view.add_argument("--no-browser", action="store_true", help="only write the file")
    new = command("new", "write a commented starter file")
    new.add_argument("kind", metavar="KIND", help=f"one of: {', '.join(_starter_kinds())}")
    new.add_argument("file", type=Path, nargs="?", metavar="FILE", help="its name; by default KIND.toml")
    new.add_argument("--site", type=Path, metavar="FILE", help="takes the ground from a site file or a ground.toml")
    choosing_holes(new)
    charts = command("charts", "write design charts for caissons and long piles")
    charts.add_argument("--out", type=Path, metavar="DIR", help="where to write; by default underfoot-charts")
    verify = command("verify", "run the verification cases, and write their report")
    verify.add_argument("patterns", nargs="*", metavar="PATTERN", help="only the groups that match, such as 'raft*'")
    verify.add_argument("--out", type=Path, metavar="DIR", help="where to write; by default underfoot-verification")
    verify.add_argument("--json", action="store_true", help="print the comparisons as JSON and write nothing")
    return main


def _options(arguments: Sequence[str]) -> argparse.Namespace:
    """Options may stand before, between or after a command's files."""
    options, left_over = parser().parse_known_args(arguments)
    if not left_over:
        return options
    if options.command != arguments[0]:
        return parser().parse_args(arguments)
    command: argparse.ArgumentParser = options.command_parser
    return command.parse_intermixed_args(arguments[1:], argparse.Namespace(command=options.command))


def _drop_output() -> None:
    """Python would try again to write what is left as it exits, and complain."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs one command, and returns its exit status."""
    options = _options(sys.argv[1:] if arguments is None else arguments)
    if options.command is None:
        parser().print_help()
        return BAD_INPUT
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    # Imports make many objects and no garbage; collecting during them is a tenth of a short run.
    gc.disable()
    commands = late.COMMANDS
    if arguments is None:
        gc.freeze()
        # Nor is there any need to collect at the exit.
        atexit.register(gc.freeze)
    gc.enable()
    try:
        status = commands[options.command](options)
        sys.stdout.flush()
    except late.InputError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except MemoryError:
        print("There is not enough memory for this model. Use a larger analysis.element_size.", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        _drop_output()
        return BROKEN_PIPE
    except OSError as error:
        print(f"The output cannot be written ({error.strerror}). Make room, or send it elsewhere.", file=sys.stderr)
        _drop_output()
        return BAD_INPUT
    if arguments is None:
        gc.freeze()  # so that Python does not search the result for garbage as it exits
    return status
