#!/usr/bin/env python3
"""Compiles each C sample in the pages, and reports in TAP: samples.py PAGE...

CC is the compiler, and pkg-config must find ekiden. A sample is one of three things:

- A program has main(). It is compiled as it stands, and linked.
- An excerpt follows a line such as <!-- from demos/hello.c -->. Each of its paragraphs must be in
  that file, which is compiled in its place.
- A fragment is anything else. Its definitions stay at file scope and its statements go into a
  function. What it takes for granted is declared in context.h, under the name of its page.
"""
import os
import re
import shlex
import subprocess
import sys
import tempfile
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

HERE = Path(__file__).resolve().parent
# A callback's parameters are given, and C11 cannot leave one unnamed.
STRICT = ["-std=c11", "-Wall", "-Wextra", "-Werror", "-Wno-unused-parameter"]
# The rest of the app would use what a fragment defines.
FRAGMENT = ["-fsyntax-only", "-Wno-unused-function", "-Wno-unused-variable",
            "-Wno-unused-const-variable", "-include", str(HERE / "context.h")]

BLOCK = re.compile(r"(?:^<!-- from (?P<origin>\S+) -->\s*)?"
                   r"^[ \t]*(?P<fence>```+|~~~+) *(?P<language>\S*)[^\n]*\n"
                   r"(?P<code>.*?)(?:^[ \t]*(?P=fence)|\Z)", re.MULTILINE | re.DOTALL)
LOOKS_LIKE_C = re.compile(r"^\s*#include\b|\b(ek|EK)_\w+\(.*[;,]", re.MULTILINE)
DEFINITION = re.compile(r"#|(static|typedef|extern|EK_DE\w+_CLASS)\b|(struct|enum|union)( \w+)? \{"
                        r"|[^;]*\)\n\{")


@dataclass
class Sample:
    page: Path
    line: int
    language: str
    origin: str | None
    code: str

    def located(self, code: str, offset: int = 0) -> str:
        return f'#line {self.line + offset} "{self.page}"\n{code}'


def samples_in(page: Path) -> Iterator[Sample]:
    text = page.read_text(encoding="utf-8")
    for block in BLOCK.finditer(text):
        if block["language"] == "c" or LOOKS_LIKE_C.search(block["code"]):
            line = text.count("\n", 0, block.start("code")) + 1
            yield Sample(page, line, block["language"], block["origin"],
                         textwrap.dedent(block["code"]))


@cache
def pkg_config(option: str) -> list[str]:
    return shlex.split(subprocess.check_output(["pkg-config", option, "ekiden"], text=True))


def compile_c(source: str, *flags: str) -> str:
    """The compiler's complaint, or "" if it has none."""
    command = [*shlex.split(os.environ.get("CC", "cc")), *STRICT, *pkg_config("--cflags"),
               "-x", "c", "-", "-x", "none", *flags]
    done = subprocess.run(command, input=source, stderr=subprocess.PIPE, text=True)
    return (done.stderr or "the compiler failed") if done.returncode else ""


def check_program(sample: Sample) -> str:
    with tempfile.TemporaryDirectory() as folder:
        return compile_c(sample.located(sample.code), "-o", f"{folder}/a", *pkg_config("--libs"))


def check_excerpt(sample: Sample, origin: Path) -> str:
    if not origin.is_file():
        return f"there is no {origin}"
    words = " ".join(origin.read_text(encoding="utf-8").split())
    for paragraph in sample.code.split("\n\n"):
        if " ".join(paragraph.split()) not in words:
            return f"{sample.origin} does not have:\n{paragraph}"
    return compile_c(f'#include "{origin}"\n', "-fsyntax-only")


def check_fragment(sample: Sample) -> str:
    definitions, statements = "", ""
    # A piece starts at the margin, and runs on through what is indented, blank or a brace.
    for piece in re.finditer(r".*\n(?:(?:[ \t{}].*)?\n)*", sample.code):
        located = sample.located(piece[0], sample.code.count("\n", 0, piece.start()))
        if DEFINITION.match(piece[0]):
            definitions += located
        else:
            statements += located
    return compile_c(f"{definitions}void sample(void)\n{{\n{statements}}}\n", *FRAGMENT,
                     "-DPAGE_" + re.sub(r"\W", "_", sample.page.stem).upper())


def check(sample: Sample) -> str:
    if sample.language != "c":
        return "this looks like C, so its fence must say c"
    if sample.origin:
        return check_excerpt(sample, HERE.parent.parent / sample.origin)
    if re.search(r"^int main\(", sample.code, re.MULTILINE):
        return check_program(sample)
    return check_fragment(sample)


def main(pages: list[str]) -> bool:
    samples = [sample for page in pages for sample in samples_in(Path(page))]
    passed = bool(samples)
    print(f"1..{len(samples)}")
    for number, sample in enumerate(samples, 1):
        complaint = check(sample)
        print(f"{'not ok' if complaint else 'ok'} {number} - {sample.page.name}:{sample.line}")
        if complaint:
            print(textwrap.indent(complaint.rstrip(), "# "))
            passed = False
    return passed


if __name__ == "__main__":
    sys.exit(0 if main(sys.argv[1:]) else 1)
