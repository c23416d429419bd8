#!/usr/bin/env python3
"""Lists what the public headers promise, one fact a line: facts.py INCLUDE_FOLDER

abidiff sees only the types that an exported function names. Constants, macros and method tables,
which apps compile in, are beyond it.
"""
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from typing import Any

Node = dict[str, Any]


def clang(include: str, *flags: str) -> str:
    command = ["clang", "-std=c11", "-I", include, *flags, f"{include}/ekiden/ekiden.h"]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def children(node: Node, kind: str) -> list[Node]:
    return [child for child in node.get("inner", []) if child["kind"] == kind]


def type_of(node: Node) -> str:
    spelling: str = node["type"]["qualType"]
    return re.sub(r" *\S*\((unnamed|anonymous).*?\)", "", spelling)


def enum_facts(enum: Node) -> Iterator[str]:
    value = -1
    for constant in children(enum, "EnumConstantDecl"):
        given = re.search(r'"value": "(-?\d+)"', json.dumps(constant))
        value = int(given[1]) if given else value + 1
        if constant["name"].startswith("EK_"):
            yield f"constant {constant['name']} {value}"


def record_facts(name: str, record: Node) -> Iterator[str]:
    fields: list[str] = []
    nested = None
    for member in record.get("inner", []):
        if member["kind"] == "RecordDecl":
            nested = member
        elif member["kind"] == "FieldDecl":
            path = f"{name}.{member.get('name', '')}".rstrip(".")
            place = 0 if record["tagUsed"] == "union" else len(fields)
            yield f"field {path} at {place}: {type_of(member)}"
            fields.append(member.get("name", ""))
            if nested:
                yield from record_facts(path, nested)
            nested = None
    # Only what starts with its size can grow, and so the members of a union within that.
    if fields and fields[0] != "size" and record.get("name"):
        yield f"struct {name} ends after {len(fields)} fields"


def declaration_facts(include: str) -> Iterator[str]:
    tree = json.loads(clang(include, "-fsyntax-only", "-Xclang", "-ast-dump=json"))
    for node in tree["inner"]:
        name = node.get("name", "")
        if node["kind"] == "EnumDecl":
            yield from enum_facts(node)
        elif not name.startswith("ek_"):
            continue
        elif node["kind"] == "RecordDecl":
            yield from record_facts(name, node)
        else:
            yield f"{'type' if node['kind'] == 'TypedefDecl' else 'symbol'} {name} {type_of(node)}"


def macro_facts(include: str) -> Iterator[str]:
    pattern = r"^#define ((?:EK|ek)_\w*[^_\W])(\([^)]*\))? (.*)"
    for name, parameters, body in re.findall(pattern, clang(include, "-E", "-dM"), re.MULTILINE):
        if parameters:
            yield f"macro {name} takes {re.sub(r'[A-Za-z_0-9]+', '_', parameters)}"
        else:
            yield f"macro {name} {'' if name == 'EK_VERSION' else body}".rstrip()


if __name__ == "__main__":
    print("\n".join(sorted({*declaration_facts(sys.argv[1]), *macro_facts(sys.argv[1])})))
