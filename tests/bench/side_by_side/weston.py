"""Runs a client under a private headless weston, works it, and times its commits."""

from __future__ import annotations

import os
import select
import socket
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

CONFIG = """\
[core]
idle-time=0
[input-method]
path=
[shell]
panel-position=none
animation=none
startup-animation=none
close-animation=none
locking=false
"""

# Each peer's fastest set-up without a GPU or a session bus. Every client gets the same.
CLIENT_ENV = {
    "GDK_BACKEND": "wayland",
    "GSK_RENDERER": "cairo",
    "GTK_A11Y": "none",
    "NO_AT_BRIDGE": "1",
    "GSETTINGS_BACKEND": "memory",
    "QT_QPA_PLATFORM": "wayland",
    "DBUS_SESSION_BUS_ADDRESS": "disabled:",
}
CLIENT_TIMEOUT = 120


class MeasurementError(Exception):
    """weston or a client did not do its part."""


@dataclass(frozen=True)
class Commit:
    ns: int
    pixels: int


class Weston:
    """An 800 x 600 kiosk. Input methods return when weston acted, in monotonic nanoseconds."""

    def __init__(self, module: Path) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="compare-")
        self._dir = Path(self._scratch.name)
        (self._dir / "weston.ini").write_text(CONFIG)
        env = {**os.environ, "XDG_RUNTIME_DIR": str(self._dir), "WAYLAND_DISPLAY": "compare",
               "LANG": "C.UTF-8"}
        env.pop("DISPLAY", None)
        self._client_env = {**env, **CLIENT_ENV}
        self._socket, theirs = socket.socketpair()
        with theirs:
            self._processes = [subprocess.Popen(
                ["weston", "--backend=headless-backend.so", "--use-pixman",
                 "--shell=kiosk-shell.so", "--width=800", "--height=600", "--socket=compare",
                 f"--config={self._dir}/weston.ini", f"--modules={module}",
                 f"--log={self._dir}/weston.log"],
                env={**env, "STOPWATCH_FD": str(theirs.fileno())}, pass_fds=[theirs.fileno()],
                stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)]
        self._unread = b""
        self._origin = (0, 0)
        self.commits: list[Commit] = []

    def __enter__(self) -> Weston:
        try:
            self._send("sync")
            self.pause(0.4)  # weston's own first repaint must not count against the client
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        for process in reversed(self._processes):
            process.kill()
            process.wait()
        self._socket.close()
        self._scratch.cleanup()

    def _tail(self, name: str) -> str:
        return (self._dir / name).read_text(errors="replace")[-2000:]

    def _next_reply(self, timeout: float) -> str | None:
        """Reads one line. Commits are collected and read as ""; None means that time ran out."""
        while b"\n" not in self._unread:
            if not select.select([self._socket], [], [], max(timeout, 0))[0]:
                return None
            try:
                data = self._socket.recv(1 << 16)
            except ConnectionResetError:
                data = b""
            if not data:
                raise MeasurementError("weston ended:\n" + self._tail("weston.log"))
            self._unread += data
        line, self._unread = self._unread.split(b"\n", 1)
        if line.startswith(b"commit "):
            self.commits.append(Commit(*map(int, line.split()[1:])))
            return ""
        return line.decode()

    def _send(self, *commands: str) -> list[int]:
        """Runs commands of stopwatch.c in one dispatch, and returns the first one's answer."""
        self._socket.sendall("".join(f"{command}\n" for command in commands).encode())
        replies: list[str] = []
        while len(replies) < len(commands):
            reply = self._next_reply(10)
            if reply is None or reply.startswith("error"):
                raise MeasurementError(reply or "weston did not answer")
            if reply:
                replies.append(reply)
        return [int(word) for word in replies[0].split()[1:]]

    def pause(self, seconds: float) -> None:
        deadline = time.monotonic() + seconds
        while (left := deadline - time.monotonic()) > 0:
            self._next_reply(left)

    def settle(self, quiet: float = 0.15, limit: float = 3) -> None:
        """Waits until no window has drawn for `quiet` seconds."""
        deadline = time.monotonic() + limit
        while time.monotonic() < deadline and self._next_reply(quiet) is not None:
            pass

    def commit_after(self, ns: int, timeout: float) -> Commit | None:
        deadline = time.monotonic() + timeout
        while not self.commits or self.commits[-1].ns <= ns:
            if self._next_reply(deadline - time.monotonic()) is None:
                return None
        return next(commit for commit in self.commits if commit.ns > ns)

    def launch(self, program: Path, scene: str) -> tuple[int, float]:
        """Starts a client, and returns its process id and the milliseconds to its first frame."""
        with open(self._dir / "client.log", "ab") as log:
            started = time.monotonic_ns()
            client = subprocess.Popen([str(program), scene], env=self._client_env,
                                      stdout=log, stderr=log)
        self._processes.append(client)
        deadline = time.monotonic() + CLIENT_TIMEOUT
        while not (first := self.commit_after(started, 0.25)):
            if client.poll() is not None or time.monotonic() > deadline:
                raise MeasurementError(f"{program.name} drew nothing:\n{self._tail('client.log')}")
        self.settle()
        _, x, y = self._send("origin")
        self._origin = (x, y)
        return client.pid, (first.ns - started) / 1e6

    def output_of(self, program: Path) -> str:
        """Runs a client to its end."""
        done = subprocess.run([program], env=self._client_env, capture_output=True, text=True,
                              timeout=CLIENT_TIMEOUT)
        if done.returncode != 0:
            raise MeasurementError(f"{program.name} failed:\n{done.stdout}{done.stderr}")
        return done.stdout

    def _touch(self, verb: str, x: int, y: int) -> int:
        return self._send(f"{verb} {x + self._origin[0]} {y + self._origin[1]}", "frame")[0]

    def down(self, x: int, y: int) -> int:
        return self._touch("down", x, y)

    def move(self, x: int, y: int) -> int:
        return self._touch("move", x, y)

    def up(self) -> int:
        return self._send("up", "frame")[0]

    def key(self, code: int) -> int:
        """Presses and releases the key with that evdev code."""
        ns = self._send(f"key {code} 1", f"key {code} 0")[0]
        self.pause(0.01)
        return ns
