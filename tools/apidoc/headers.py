"""Reads a public header. It knows the style that clang-format holds them to, and no more of C."""
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

COMMENT = r"/\*(?:(?!\*/).)*\*/"
PRIVATE_NAME = r"\b[A-Za-z]\w*_\b"
HANDLE = r"^EK_HANDLE_\((\w+), (\w+)\);"
PLUMBING = [
    r"^#ifdef EK_UPCASTS_\n.*?^#endif",
    r"^#ifdef __cplusplus\n.*?^#(?:else|endif)",
    r"^(?:#define )?EK_(?:BEGIN|END)_DECLS",
    r"^#(?:pragma|include|if|else|endif)[^\n]*",
    r"^EK_MASK_\(\w+\);",
    r"/\* (?:clang-format|NOLINT).*?\*/",
    r"^(?:typedef struct ek_object ek_object|struct _\w+);",
    HANDLE,
]


@dataclass
class Declaration:
    code: str
    remark: str  # the comment at the end of its line

    @property
    def is_macro(self) -> bool:
        return self.code.startswith("#define")

    @property
    def body(self) -> str:
        """What a struct or an enum has between its braces."""
        return "" if self.is_macro else self.code.partition("{")[2].rpartition("}")[0]

    @property
    def constants(self) -> list[str]:
        if not re.match(r"(typedef )?enum\b", self.code):
            return []
        return re.findall(r"(?:^|,)\s*(\w+)", without_comments(self.body))

    @property
    def names(self) -> list[str]:
        code = without_comments(self.code)
        if self.is_macro:
            return re.findall(r"^#define (\w+)", code)
        if self.body:
            return re.findall(r"}\s*(\w+);$", code)
        if called := re.match(r"[^(]*?(?:\(\*(\w+)\)|(\w+))\(", code):
            return [called[1] or called[2]]
        return re.findall(r"(\w+)(?:\[\w*\])?[,;]", code)

    @property
    def class_name(self) -> str:
        """The class whose getter this is, or ""."""
        getter = re.fullmatch(r"const ek_class \*(\w+)_class\(void\);", self.code)
        return getter[1] if getter else ""


@dataclass
class Group:
    """A comment and the declarations that directly follow it. Either can be missing."""
    comment: str = ""
    declarations: list[Declaration] = field(default_factory=list)


@dataclass
class Header:
    name: str
    introduction: str
    groups: list[Group]
    parents: dict[str, str]  # of the handles that it declares

    def declarations(self) -> Iterator[Declaration]:
        for group in self.groups:
            yield from group.declarations

    def uncommented(self) -> Iterator[str]:
        for group in self.groups:
            for each in group.declarations:
                if not (group.comment or each.remark or each.class_name):
                    yield (each.names + each.constants)[0]


def without_comments(code: str) -> str:
    return re.sub(COMMENT, "", code, flags=re.DOTALL)


def text_of(comment: str) -> str:
    return re.sub(r"\n[ \t]*\* ?", "\n", comment.strip()[2:-2]).strip()


def is_whole(code: str) -> bool:
    if code.startswith("#"):
        return not code.endswith("\\")
    if code.count("/*") > code.count("*/"):
        return False
    bare = without_comments(code).strip()
    return not bare or (bare.endswith(";") and bare.count("{") == bare.count("}"))


def pieces(source: str) -> Iterator[str]:
    """Each comment, declaration and blank line."""
    lines: list[str] = []
    for line in source.splitlines():
        lines.append(line)
        if is_whole(piece := "\n".join(lines).strip()):
            yield piece
            lines = []
    if lines:
        raise ValueError(f"cannot find the end of: {lines[0]}")


def parse_groups(source: str) -> list[Group]:
    groups = [Group()]
    for piece in pieces(source):
        if not piece or piece.startswith("/*"):
            groups.append(Group(text_of(piece)))
        elif remarked := re.fullmatch(rf"(.*?)\s*({COMMENT})", piece, re.DOTALL):
            groups[-1].declarations.append(Declaration(remarked[1], text_of(remarked[2])))
        else:
            groups[-1].declarations.append(Declaration(piece, ""))
    return list(public_part(groups))


def public_part(groups: list[Group]) -> Iterator[Group]:
    for group in groups:
        public = [each for each in group.declarations
                  if not any(name.endswith("_") for name in each.names)]
        if public or (group.comment and not group.declarations):
            yield Group(group.comment, public)


def read_header(path: Path) -> Header:
    source = path.read_text(encoding="utf-8")
    parents = dict(re.findall(HANDLE, source, re.MULTILINE))
    if not source.startswith("/*"):
        raise ValueError(f"{path.name} does not start with a comment")
    for pattern in PLUMBING:
        source = re.sub(pattern, "", source, flags=re.MULTILINE | re.DOTALL)
    first, *groups = parse_groups(source)
    return Header(path.stem, first.comment, groups, parents)
