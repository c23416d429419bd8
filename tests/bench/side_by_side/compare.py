"""Measures Ekiden beside its peers, from the compositor's side, and prints a Markdown table."""

import argparse
import json
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median

import report
from report import OURS
from scenes import SCENES, Figures, measure
from weston import MeasurementError

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
OUR_BUILD, PEER_BUILD = ROOT / "build-compare/ekiden", ROOT / "build-compare/peers"
MODULE = PEER_BUILD / "stopwatch.so"
PEERS = ["floor", "floor+pango", "gtk3", "gtk4", "qt6"]
HIT_PEERS = ["gtk4", "qt6"]


def some_of(choices: list[str]) -> Callable[[str], list[str]]:
    def parse(text: str) -> list[str]:
        names = [name for name in text.split(",") if name]
        for name in names:
            if name not in choices:
                raise argparse.ArgumentTypeError(f"no '{name}'; there are {', '.join(choices)}")
        return [name for name in choices if name in names]
    return parse


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tests/bench/compare", description=__doc__)
    parser.add_argument("--scenes", type=some_of(SCENES), default=SCENES,
                        help=f"some of {','.join(SCENES)} (default: all)")
    parser.add_argument("--peers", type=some_of(PEERS), default=PEERS,
                        help=f"some of {','.join(PEERS)} (default: all)")
    parser.add_argument("--rounds", type=int, default=3,
                        help="how many runs each figure is the median of (default: 3)")
    parser.add_argument("--json", type=Path, metavar="FILE", help="also write the figures there")
    arguments = parser.parse_args()
    if not arguments.scenes:
        parser.error("--scenes names no scene")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    if arguments.json and not arguments.json.parent.is_dir():
        parser.error(f"--json: there is no folder {arguments.json.parent}")
    return arguments


def run(*command: str | Path) -> None:
    """Standard output is kept for the table."""
    subprocess.run([str(word) for word in command], cwd=ROOT, stdout=sys.stderr, check=True)


def programs_for(scene: str, peers: list[str]) -> dict[str, Path]:
    if scene != "hit":
        return {**{peer: PEER_BUILD / peer for peer in peers},
                OURS: OUR_BUILD / "tests/bench/scenes"}
    programs = {peer: PEER_BUILD / f"{peer}-hit" for peer in peers if peer in HIT_PEERS}
    if (ROOT / "tests/bench/hit_test.c").exists():
        programs[OURS] = OUR_BUILD / "tests/bench/hit_test"
    return programs


def build(programs: set[Path]) -> None:
    run("tools/packages", "build", "weston", "peers")
    run("tools/configure", OUR_BUILD.relative_to(ROOT), "-Dbuildtype=release")
    run("tools/configure", PEER_BUILD.relative_to(ROOT), HERE.relative_to(ROOT))
    for folder in (OUR_BUILD, PEER_BUILD):
        targets = [path.relative_to(folder) for path in programs if path.is_relative_to(folder)]
        if targets:
            run("ninja", "--quiet", "-C", folder, *targets)


def measure_scene(scene: str, programs: dict[str, Path], rounds: int) -> dict[str, Figures]:
    """Medians by figure and program. The programs take turns, so that drift hits all alike."""
    samples: dict[str, dict[str, list[float]]] = {}
    for _ in range(rounds):
        for name, program in programs.items():
            try:
                figures = measure(MODULE, program, scene)
            except MeasurementError as error:
                raise MeasurementError(f"{name}, scene {scene}: {error}") from error
            for figure, value in figures.items():
                samples.setdefault(f"{scene}: {figure}", {}).setdefault(name, []).append(value)
    return {figure: {name: median(values) for name, values in by_name.items()}
            for figure, by_name in samples.items()}


def main() -> None:
    arguments = parse_arguments()
    plan = {scene: programs_for(scene, arguments.peers) for scene in arguments.scenes}
    build({MODULE, *(path for programs in plan.values() for path in programs.values())})

    names = [*arguments.peers, OURS]
    results: dict[str, Figures] = {}
    print(report.heading(names), flush=True)
    for scene, programs in plan.items():
        for figure, values in measure_scene(scene, programs, arguments.rounds).items():
            results[figure] = values
            print(report.row(figure, names, values), flush=True)
    print("\n" + report.conditions(arguments.rounds))
    if arguments.json:
        arguments.json.write_text(json.dumps(results, indent=1) + "\n")


if __name__ == "__main__":
    try:
        main()
    except (MeasurementError, OSError, subprocess.SubprocessError) as failure:
        sys.exit(f"tests/bench/compare: {failure}")
    except KeyboardInterrupt:
        sys.exit(130)
