"""Writes the reference: pages.py INCLUDE_FOLDER OUTPUT_FOLDER

It names each declaration that has no comment on standard error.
"""
import html
import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path

from headers import COMMENT, PRIVATE_NAME, Declaration, Group, Header, parse_groups, read_header

# A header that is not named here is listed under "More".
TOPICS = {
    "Apps": "app window loop log version",
    "Objects": "object class types",
    "Events": "responder event keys focus key_command actions undo",
    "Gestures": "gesture recognizers",
    "Views and layout": "view geometry stack grid animation cursor tooltip",
    "Drawing": "painter color theme icon text_layout",
    "Controls": "control button switch checkbox segmented slider",
    "Content": "label image_view progress_bar scroll_view list",
    "Text": "text_field text_view text_editing text_input",
    "Controllers and menus": "controller navigation tabs sheet popover alert menu popup",
    "The desktop and devices": "clipboard drag remote sensor",
    "Testing and debugging": "testing headless input debug",
}

PREFACE = """Include <ekiden/ekiden.h> for all of this, or one header for its part. A function that
takes a handle also takes that of any subclass; types.h has the tree of classes. The class of each
handle comes from a function of its name, such as ek_view_class()."""


class Reference:
    def __init__(self, headers: list[Header]) -> None:
        self.headers = {header.name: header for header in headers}
        self.parents = {name: parent for each in headers for name, parent in each.parents.items()}
        self.homes: dict[str, str] = {}
        for header in headers:
            for declaration in header.declarations():
                for name in declaration.names + declaration.constants:
                    if declaration.body or name not in self.homes:
                        self.homes[name] = header.name
        # A handle is described where its class is, and not where C has to declare it.
        for name in [*self.parents, *self.parents.values()]:
            self.homes[name] = self.homes[f"{name}_class"]

    def link(self, word: str) -> str:
        if word in self.homes:
            return f'<a href="{self.homes[word]}.html#{word}">{word}</a>'
        if word.endswith(".h") and word[:-2] in self.headers:
            return f'<a href="{word[:-2]}.html">{word}</a>'
        return word

    def prose(self, text: str) -> str:
        def mark(found: re.Match[str]) -> str:
            return f"<code>{self.link(found[1] or found[2])}{found[3] or ''}</code>"

        name = r"`([^`]+)`|(?<![\w/])((?:ek|EK)_\w+|\w+\.h\b)(\(\))?"
        return re.sub(name, mark, html.escape(text, quote=False))

    def paragraphs(self, comment: str) -> str:
        return "".join(f"<pre>{self.code(textwrap.dedent(part))}</pre>" if part.startswith("\t")
                       else f"<p>{self.prose(part)}</p>" for part in comment.split("\n\n") if part)

    def code(self, code: str, defined: Iterable[str] = (), scope: str = "") -> str:
        """Links the names in it, and makes an anchor of the first use of each that it defines."""
        pending = set(defined)

        def mark(found: re.Match[str]) -> str:
            word = found[0]
            if word.startswith("/*"):
                return f"<i>{self.prose(word)}</i>"
            if word in pending:
                pending.remove(word)
                return f'<a class="name" id="{scope}{word}" href="#{scope}{word}">{word}</a>'
            return self.link(word)

        return re.sub(rf"{COMMENT}|\w+", mark, html.escape(code, quote=False), flags=re.DOTALL)

    def declaration(self, declaration: Declaration, scope: str) -> str:
        names = declaration.names + declaration.constants
        if has_described_members(declaration):
            names = declaration.names
            text = f"struct {names[0]}"
        elif declaration.body:
            text = re.sub(rf"(?m)^\t[^/\n]*{PRIVATE_NAME};\n", "", declaration.code)
            if "\n" in text:
                return f"<pre>{self.code(text, names, scope)}</pre>"
        else:
            text = signature(declaration)
        remark = declaration.remark and f" <i>{self.prose(declaration.remark)}</i>"
        return f'<div class="line">{self.code(text, names, scope)}{remark}</div>'

    def lineage(self, name: str) -> str:
        line = [name]
        while line[-1] in self.parents:
            line.append(self.parents[line[-1]])
        ancestors = "".join(f" › {self.link(each)}" for each in line[1:])
        return f'<h2 id="{name}">{name}<small>{ancestors}</small></h2>'

    def group(self, group: Group, scope: str = "") -> str:
        if not group.declarations:
            return self.paragraphs(group.comment)
        classes = [each.class_name for each in group.declarations if each.class_name]
        headings = "".join(self.lineage(name) for name in classes if name in self.homes)
        code = "".join(self.declaration(each, scope) for each in group.declarations)
        comment = group.comment or (f"The class of {' and of '.join(classes)}." if classes else "")
        members = "".join(self.group(member, f"{each.names[0]}.")
                          for each in group.declarations if has_described_members(each)
                          for member in parse_groups(each.body))
        return (f'{headings}<section><div class="code">{code}</div>'
                f"{self.paragraphs(comment)}{members}</section>\n")

    def tree(self, name: str) -> str:
        below = "".join(self.tree(each) for each in self.parents if self.parents[each] == name)
        return f"<li>{self.link(name)}{below and f'<ul>{below}</ul>'}</li>"

    def topics(self) -> Iterator[tuple[str, list[str]]]:
        rest = set(self.headers) - set(" ".join(TOPICS.values()).split())
        for topic, names in {**TOPICS, "More": " ".join(sorted(rest))}.items():
            if present := [name for name in names.split() if name in self.headers]:
                yield topic, present

    def header_page(self, header: Header) -> str:
        tree = f'<ul class="tree">{self.tree("ek_object")}</ul>' if header.parents else ""
        groups = "".join(self.group(group) for group in header.groups)
        return f"<header>{self.paragraphs(header.introduction)}</header>{tree}{groups}"

    def index_page(self) -> str:
        page = f"<header>{self.paragraphs(PREFACE)}</header>"
        for topic, names in self.topics():
            rows = "".join(f"<dt>{self.link(name + '.h')}</dt>"
                           f"<dd>{self.prose(summary(self.headers[name]))}</dd>" for name in names)
            page += f"<h3>{topic}</h3><dl>{rows}</dl>\n"
        return page

    def names_page(self) -> str:
        names = "".join(f"<li>{self.link(name)}</li>" for name in sorted(self.homes, key=str.lower))
        return f'<ul class="names">{names}</ul>'

    def frame(self, title: str, content: str) -> str:
        menu = "".join(f"<h4>{topic}</h4>" + " ".join(self.link(f"{name}.h") for name in names)
                       for topic, names in self.topics())
        return f"""<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>{title} · Ekiden</title>
<link rel="stylesheet" href="style.css">
<main><h1>{title}</h1>
{content}</main>
<nav><a class="home" href="index.html">Ekiden</a> <a href="all-names.html">All names</a>{menu}</nav>
</html>
"""

    def pages(self) -> Iterator[tuple[str, str]]:
        yield "index", self.frame("API reference", self.index_page())
        yield "all-names", self.frame("All names", self.names_page())
        for name, header in self.headers.items():
            yield name, self.frame(f"{name}.h", self.header_page(header))


def has_described_members(declaration: Declaration) -> bool:
    """Whether it is a flat struct that reads better as a list than as code."""
    return (declaration.code.startswith("typedef struct") and "{" not in declaration.body
            and "\n\t/*" in declaration.body)


def signature(declaration: Declaration) -> str:
    code = " ".join(declaration.code.replace("\\\n", "").split())
    if not declaration.is_macro:
        return re.sub(r" ?__attribute__\(\(.*\)\)", "", code)
    head = re.match(r"#define \w+\([^)]*\)", code)
    return head[0] if head else code


def summary(header: Header) -> str:
    return re.split(r"(?<=\.)\s|:\n\n", header.introduction)[0].rstrip(".") + "."


def main(include: Path, output: Path) -> None:
    paths = sorted((include / "ekiden").glob("*.h"))
    headers = [read_header(path) for path in paths if path.name != "ekiden.h"]
    output.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(Path(__file__).with_name("style.css"), output / "style.css")
    for name, page in Reference(headers).pages():
        (output / f"{name}.html").write_text(page, encoding="utf-8")
    for header in headers:
        for name in header.uncommented():
            print(f"{header.name}.h: {name} has no comment", file=sys.stderr)
    print(output / "index.html")


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]), Path(sys.argv[2]))
    except (OSError, ValueError) as error:
        sys.exit(f"tools/reference: {error}")
