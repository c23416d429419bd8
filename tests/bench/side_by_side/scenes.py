"""What is done to a client in each scene, and the figures that come of it."""

import re
from pathlib import Path
from statistics import median

from weston import MeasurementError, Weston

Figures = dict[str, float]

EVDEV_CODES = {letter: first + i
               for first, row in ((16, "qwertyuiop"), (30, "asdfghjkl"), (44, "zxcvbnm"))
               for i, letter in enumerate(row)}


def scheduler_totals(pid: int) -> tuple[int, int]:
    """CPU nanoseconds and times scheduled, over all threads."""
    tasks = Path(f"/proc/{pid}/task").iterdir()
    rows = [(task / "schedstat").read_text().split() for task in tasks]
    return sum(int(row[0]) for row in rows), sum(int(row[2]) for row in rows)


def memory(pid: int) -> Figures:
    status = Path(f"/proc/{pid}/status").read_text()
    mib = {key: int(kib) / 1024 for key, kib in re.findall(r"(\w+):\s+(\d+) kB", status)}
    return {"RSS, MiB": mib["VmRSS"], "heap + buffers, MiB": mib["RssAnon"] + mib["RssShmem"]}


def answer(weston: Weston, sent: int, what: str) -> tuple[float, int]:
    """Microseconds until the client committed new pixels, and how many it damaged."""
    commit = weston.commit_after(sent, 10)
    if not commit:
        raise MeasurementError(f"nothing was drawn in answer to {what}")
    weston.settle(0.05)
    return (commit.ns - sent) / 1e3, commit.pixels


def touches(weston: Weston, points: list[tuple[int, int]]) -> Figures:
    answers = []
    for x, y in points:
        answers.append(answer(weston, weston.down(x, y), "a touch"))
        weston.up()
        weston.settle(0.05)
    return {"touch to commit, us": median(us for us, _ in answers),
            "damage for a press, px": median(pixels for _, pixels in answers)}


def form(weston: Weston, pid: int) -> Figures:
    keys = [answer(weston, weston.key(EVDEV_CODES[key]), "a key")[0] for key in "responderchains"]
    return {"key to commit, us": median(keys),
            **touches(weston, [(30 + 9 * i, 140) for i in range(15)])}


def grid(weston: Weston, pid: int) -> Figures:
    points = [(4 + 8 * (i * 37 % 100), 3 + 6 * (i * 61 % 100)) for i in range(1, 12)]
    figures = touches(weston, points)
    weston.pause(0.5)
    before = scheduler_totals(pid)[1]
    weston.pause(1)
    return {**figures, "idle wake-ups a second": scheduler_totals(pid)[1] - before}


def scroll(weston: Weston, pid: int) -> Figures:
    def drag(steps: range) -> None:
        for step in steps:
            weston.move(400, 580 - 4 * step)
            weston.pause(0.03)

    weston.down(400, 580)
    drag(range(1, 21))  # past every toolkit's drag threshold
    cpu, frames = scheduler_totals(pid)[0], len(weston.commits)
    drag(range(21, 121))
    cpu, frames = scheduler_totals(pid)[0] - cpu, len(weston.commits) - frames
    if frames < 25:
        raise MeasurementError(f"the list drew only {frames} frames for 100 moves")
    return {"CPU a scrolled frame, us": cpu / frames / 1e3, "frames for 100 moves": frames}


WINDOW_SCENES = {"form": form, "grid": grid, "list": scroll}
SCENES = [*WINDOW_SCENES, "hit"]


def hit(weston: Weston, program: Path) -> Figures:
    """A hit test cannot be seen from outside, so the program times itself."""
    found = re.search(r"^hit test, 10000 siblings: +([\d.]+) ns", weston.output_of(program), re.M)
    if not found:
        raise MeasurementError(f"{program.name} printed no time for 10000 siblings")
    return {"among 10,000 siblings, ns": float(found[1])}


def measure(module: Path, program: Path, scene: str) -> Figures:
    with Weston(module) as weston:
        if scene == "hit":
            return hit(weston, program)
        pid, first_frame = weston.launch(program, scene)
        weston.settle(0.3, 20)
        return {"first frame, ms": first_frame, **WINDOW_SCENES[scene](weston, pid), **memory(pid)}
