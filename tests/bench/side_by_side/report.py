"""The targets, and the Markdown that sets the figures against them."""

import os
import platform
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

OURS = "ekiden"
TITLES = {"floor": "floor", "floor+pango": "+pango", "gtk3": "GTK 3", "gtk4": "GTK 4",
          "qt6": "Qt 6", OURS: "Ekiden"}
LIBRARIES = [("GTK", "gtk+-3.0"), ("GTK", "gtk4"), ("Qt", "Qt6Widgets"), ("Pango", "pango"),
             ("cairo", "cairo"), ("pixman", "pixman-1"), ("GLib", "glib-2.0"),
             ("libwayland", "wayland-client"), ("xkbcommon", "xkbcommon")]
MISSING = "-"


@dataclass(frozen=True)
class Target:
    """At most `limit` times the best of `peers`; with no peers, at most `limit` itself."""
    limit: float
    peers: tuple[str, ...] = ()

    def __str__(self) -> str:
        if not self.peers:
            return f"{self.limit:g}"
        return f"{self.limit:g} x " + " and ".join(TITLES[peer] for peer in self.peers)


FLOOR, PANGO = ("floor",), ("floor+pango",)
TARGETS = {
    "form: first frame, ms": Target(1.25, PANGO),
    "form: touch to commit, us": Target(1.5, FLOOR),
    "form: key to commit, us": Target(2, FLOOR),
    "form: damage for a press, px": Target(1.25, FLOOR),
    "form: heap + buffers, MiB": Target(1.8, PANGO),
    "grid: first frame, ms": Target(2, PANGO),
    "grid: touch to commit, us": Target(1.5, FLOOR),
    "grid: heap + buffers, MiB": Target(2.5, PANGO),
    "grid: idle wake-ups a second": Target(0),
    "list: first frame, ms": Target(1.4, PANGO),
    "list: CPU a scrolled frame, us": Target(2, FLOOR),
    "list: heap + buffers, MiB": Target(1.8, PANGO),
    "hit: among 10,000 siblings, ns": Target(0.1, ("gtk4", "qt6")),
}


def verdict(target: Target | None, values: dict[str, float]) -> list[str]:
    """The cells under Target, Ratio and Met."""
    if not target:
        return ["", "", ""]
    if any(name not in values for name in (OURS, *target.peers)):
        return [str(target), MISSING, MISSING]
    ratio = values[OURS] / min((values[peer] for peer in target.peers), default=1)
    return [str(target), f"{ratio:#.3g}" if target.peers else "",
            "yes" if ratio <= target.limit else "no"]


def number(value: float | None) -> str:
    if value is None:
        return MISSING
    return f"{value:,.0f}" if value >= 100 else f"{value:.1f}"


def line(cells: list[str]) -> str:
    return "| " + " | ".join(cells) + " |"


def heading(names: list[str]) -> str:
    titles = ["Figure", *(TITLES[name] for name in names), "Target", "Ratio", "Met"]
    return line(titles) + "\n|---|" + "--:|" * len(names) + "---|--:|---|"


def row(figure: str, names: list[str], values: dict[str, float]) -> str:
    numbers = [number(values.get(name)) for name in names]
    return line([figure, *numbers, *verdict(TARGETS.get(figure), values)])


def first_line(*command: str) -> str:
    return subprocess.check_output(command, text=True).splitlines()[0]


def conditions(rounds: int) -> str:
    versions = [f"{title} {first_line('pkg-config', '--modversion', package)}"
                for title, package in LIBRARIES]
    model = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.M)
    return "\n".join([
        f"- Rounds: {rounds}, of which each figure is the median",
        f"- Libraries: {', '.join(versions)}, {first_line('weston', '--version')}",
        f"- Compiler: {first_line(*os.environ.get('CC', 'cc').split(), '--version')}",
        f"- CPU: {model[1] if model else platform.machine()}, "
        f"{len(os.sched_getaffinity(0))} cores",
    ])
