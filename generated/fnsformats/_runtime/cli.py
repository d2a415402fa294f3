"""The command line of a generated package."""

from __future__ import annotations

import argparse
import json
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path

from . import batch, console, file_names
from .files import atomically, opened
from .findings import LANGUAGES, Error, InvalidDocument, Limits, Options, UsageError, printable
from .package import Package


def main(package: Package, arguments: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if arguments is None else list(arguments)

    def run() -> int:
        args = _parser(package, words).parse_args(words)
        args.package = package
        warnings.showwarning = lambda message, *_: console.complain(str(message))
        try:
            return int(args.run(args))
        except InvalidDocument as error:
            for finding in error.findings:
                console.complain(finding.describe(error.file or getattr(args, "source", "")))
        except Error as error:
            console.complain("\n".join(map(printable, f"error: {error}".splitlines())))
            return 2 if isinstance(error, UsageError) else 1
        return 1

    return console.guarded(run)


def _parser(package: Package, words: list[str]) -> argparse.ArgumentParser:
    about = "Check, convert and make files in the formats of the Federal Tax Service."
    version = f"{package.name}, {package.made_by}"
    commands = console.Commands(f"python -m {package.name}", about, version)
    commands.add("formats", _formats, "List the formats and versions that this package knows")
    check = commands.add("check", _check, "Report every fault of each file")
    check.add_argument("paths", nargs="+", metavar="PATH", help="a file, or a folder to search")
    check.add_argument("--json", action="store_true", help="print a line of JSON for each file")
    check.add_argument(
        "--jobs", type=console.positive, default=1, metavar="N", help="use N processes"
    )
    check.add_argument(
        "--no-check-digits", action="store_true", help="do not warn of ИНН and ОГРН check digits"
    )
    convert = commands.add(
        "convert", _convert, "Turn a document into JSON, or JSON into a document"
    )
    convert.add_argument("source", metavar="IN", help="a document, or a .json file")
    convert.add_argument(
        "target", metavar="OUT", help="a file, or a folder to get the official name; - prints JSON"
    )
    limits = {"size": "bytes of a document", "findings": "findings in a file"}
    for own in (check, convert):
        own.add_argument("--format", metavar="NAME", help="take it as NAME or NAME:VERSION")
        own.add_argument("--lang", choices=LANGUAGES, default="en", help="of the messages")
        more = {"members": "members of a container", "unpacked_size": "unpacked bytes"}
        for name, what in (limits | more if package.has_container else limits).items():
            usual = getattr(Limits(), name)
            flag, summary = f"--max-{name.replace('_', '-')}", f"{what} (default {usual})"
            own.add_argument(
                flag, dest=name, type=console.positive, default=usual, metavar="N", help=summary
            )
    example = commands.add("example", _example, "Write valid documents with made-up values")
    example.add_argument("formats", nargs="*", metavar="FORMAT", help="all formats by default")
    example.add_argument("--out", required=True, type=Path, metavar="DIR", help="where to write")
    example.add_argument(
        "--count", type=console.positive, default=1, metavar="N", help="of each format"
    )
    example.add_argument("--seed", type=int, default=0, metavar="N", help="picks the documents")
    if package.has_container and not (
        words and words[0] in commands.choice.choices
    ):  # slow to load
        package.container.add_commands(commands.choice)
    return commands.parser


def _options(args: argparse.Namespace) -> Options:
    if args.format:
        args.package.catalog.named(args.format)
    limits = Limits(**{name: getattr(args, name, usual) for name, usual in vars(Limits()).items()})
    check_digits = not getattr(args, "no_check_digits", True)
    return Options(format=args.format, lang=args.lang, check_digits=check_digits, limits=limits)


def _formats(args: argparse.Namespace) -> int:
    rows = [
        (info.name, info.version, f"КНД {info.knd}" * bool(info.knd), info.module, info.title)
        for info in args.package.formats()
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print(printable("  ".join(map(str.ljust, row, widths)).rstrip()))
    return 0


def _check(args: argparse.Namespace) -> int:
    return batch.check(args.package, args.paths, _options(args), args.json, args.jobs)


def _convert(args: argparse.Namespace) -> int:
    from . import converting

    package, options, target = args.package, _options(args), Path(args.target)
    with opened(args.source, options.limits.size) as source:
        start = source.read(0, 64).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
        is_json = source.name.lower().endswith(".json") or start.startswith(b"{")
        data = source.read() if is_json else package.export(source, options)
    is_folder = target.is_dir() or args.target.endswith(("/", "\\"))
    is_folder = args.target != "-" and (is_folder or not (target.suffix or target.exists()))
    if is_folder and not is_json:
        target, is_folder = target / f"{file_names.stem_of(source.name)}.json", False
    wants_json = not is_folder and (target.suffix.lower() == ".json" or args.target == "-")
    if is_json or not wants_json:
        document, name = converting.from_data(package.catalog, data, options, args.source)
        if is_folder:
            print(printable(str(package.write(document, target, name=name, lang=args.lang))))
            return 0
        data = package.to_json(document) if wants_json else package.dumps(document, lang=args.lang)
    output = f"{json.dumps(data, ensure_ascii=False, indent=2)}\n".encode() if wants_json else data
    if args.target == "-":
        console.print_bytes(output)
        return 0
    with atomically(target) as written:
        written.write(output)
    print(printable(str(target)))
    if not wants_json and not package.examine(target, options).ok:
        console.complain("warning: this is not its official name; for that, give a folder as OUT")
    return 0


def _example(args: argparse.Namespace) -> int:
    from .samples.examples import Examples

    catalog, written = args.package.catalog, set()
    codecs = [codec for name in args.formats for codec in catalog.named(name)] or catalog.codecs
    for codec in dict.fromkeys(codecs):
        examples = Examples(codec)
        for number in range(args.count):
            example = examples.make(args.seed, number)
            # Some formats have one name for all of their files.
            folder = (
                args.out / f"{codec.info.module}_{number}" if example.name in written else args.out
            )
            written.add(example.name)
            path = args.package.write(codec.reader.read(example.root), folder, name=example.name)
            print(printable(str(path)))
    return 0
