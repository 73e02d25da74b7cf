"""Thirty users at once, on a server that the benchmark starts on loopback.

Method: each user is a websocket session, spread evenly over the chapters' pages, who types a new value in one
input every 5 s for 2 minutes, starting at a random moment of the first 5 s. A response lasts from sending the
value to receiving the page's last message; nothing is painted. Users of the same page have separate ranges of
values, and each response must show the answers that the core gives for that user's value. The lone user makes
ten changes on each page, half before the crowd and half after it, with 0.5 s between them. Opening a page is
not timed. The 95th percentiles are compared. Memory is the server's peak over the whole run. The clients run
on the same machine as the server.
"""

import asyncio
import random
import resource
from collections.abc import AsyncIterator, Iterator
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass, field
from html import escape

import numpy as np
from websockets.asyncio.client import connect
from websockets.exceptions import WebSocketException
from websockets.typing import Subprotocol

from ntc_core.chapters import parts, summaries
from ntc_core.project import Project
from tests.browser.driver import server
from tools.benchmark._client import Session
from tools.benchmark._common import Row, megabytes
from tools.benchmark._scenes import SCENES, Scene

_USERS, _EVERY_S, _PAUSE_S, _PATIENCE_S = 30, 5.0, 0.5, 60.0
_BANDS = -(-_USERS // len(SCENES))
_Change = tuple[str, list[str]]  # What is typed, and the answers that it must give.


@dataclass
class _Tally:
    seconds: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    wrong: int = 0


def _changes(scene: Scene, band: int, count: int) -> list[_Change]:
    """Values from the lower half of one band, so that neighbouring bands' answers stay apart."""
    project, part = Project(), parts(scene.chapter)[scene.part]
    asks = {
        "-".join(filter(None, (type(ask.owner).__name__, ask.name, ask.key))): ask
        for ask in part.build(project).asks
    }
    changes = []
    for turn in range(count):
        typed = f"{scene.low + (scene.high - scene.low) * (band + turn % 5 / 8) / _BANDS:.2f}"
        setattr(asks[scene.key].owner, asks[scene.key].name, float(typed))
        shown = summaries(project).values() if scene.chapter == "site" else [part.build(project)]
        if not (answers := [escape(step.value_text("en")) for each in shown for step in each.answers]):
            raise RuntimeError(f"{scene.chapter} has no answer for {typed}")
        changes.append((typed, answers))
    return changes


@asynccontextmanager
async def _opened(address: str, scene: Scene) -> AsyncIterator[Session]:
    url = f"ws{address.removeprefix('http')}/_stcore/stream"
    protocols = [Subprotocol("streamlit")]
    async with connect(url, subprotocols=protocols, max_size=None, proxy=None, ping_interval=None) as socket:
        session = Session(socket, scene.chapter, scene.query)
        await asyncio.wait_for(session.run(), _PATIENCE_S)
        yield session


async def _change(session: Session, scene: Scene, change: _Change, tally: _Tally) -> None:
    typed, answers = change
    tally.seconds.append(await asyncio.wait_for(session.run(scene.key, typed), _PATIENCE_S))
    tally.wrong += not all(f"<b>{answer}</b>" in session.html for answer in answers)


async def _alone(address: str, count: int, tally: _Tally) -> None:
    for scene in SCENES:
        async with _opened(address, scene) as session:
            for change in _changes(scene, 0, count):
                await asyncio.sleep(_PAUSE_S)
                await _change(session, scene, change, tally)


async def _crowd(address: str, count: int, tally: _Tally) -> None:
    clock, chance = asyncio.get_running_loop().time, random.Random(1)

    async def use(session: Session, scene: Scene, changes: list[_Change], start: float) -> None:
        try:
            for turn, change in enumerate(changes):
                await asyncio.sleep(start + turn * _EVERY_S - clock())
                await _change(session, scene, change, tally)
        except (OSError, RuntimeError, ValueError, WebSocketException) as error:
            tally.errors.append(f"{scene.chapter}: {type(error).__name__}")

    async with AsyncExitStack() as stack:
        users = []
        for number in range(_USERS):
            band, index = divmod(number, len(SCENES))
            session = await stack.enter_async_context(_opened(address, SCENES[index]))
            users.append((session, SCENES[index], _changes(SCENES[index], band, count)))
        await asyncio.gather(*(use(*user, clock() + chance.uniform(0, _EVERY_S)) for user in users))


def measure(quick: bool) -> Iterator[Row]:
    """Errors, wrong answers, the ratio of the response times, and the memory."""
    lone, crowd, half = _Tally(), _Tally(), 1 if quick else 5
    with server() as address:
        asyncio.run(_alone(address, half, lone))
        asyncio.run(_crowd(address, 2 if quick else 24, crowd))
        asyncio.run(_alone(address, half, lone))
    peak = megabytes(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
    causes = f" ({', '.join(sorted(set(crowd.errors)))})" if crowd.errors else ""
    yield Row(f"30 users: errors{causes}", len(crowd.errors), "= 0")
    total = len(crowd.seconds) + len(lone.seconds)
    yield Row(f"30 users: answers that were not the user's own, of {total}", crowd.wrong + lone.wrong, "= 0")
    busy, calm = (1000 * float(np.percentile(tally.seconds or [np.nan], 95)) for tally in (crowd, lone))
    label = f"30 users: 95th-percentile response ÷ a lone user's ({busy:.0f} ms, {calm:.0f} ms)"
    yield Row(label, busy / calm, "≤ 3")
    yield Row("30 users: the server's peak memory [MB]", peak, "< 600")
