"""`ntc` alone: starts the dashboard."""

import errno
import gc
import os
import re
import socket
import sys
import threading
import time
import webbrowser
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from typing import Any

from ntc_core.paths import APP

_PORTS = range(8501, 8601)
_LOOPBACK = {"0.0.0.0": "127.0.0.1", "::": "::1"}
_PERSONAL = ("127.0.0.1", "::1", "localhost")


def _port(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 65536):
        raise ArgumentTypeError(f"must be a number from 1 to 65535, not “{text}”")
    return int(text)


def _host(text: str) -> str:
    if not (host := text.strip("[] ")):  # To a socket, an empty one means every interface.
        raise ArgumentTypeError("must not be empty")
    return host


def _base_path(text: str) -> str:
    path = text.strip("/")
    if path and not all(re.fullmatch(r"\w[\w.-]*", name, re.ASCII) for name in path.split("/")):
        raise ArgumentTypeError(f"must be a path such as /ntc or /tools/ntc, not “{text}”")
    return path


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument("--port", type=_port, metavar="N", help="default: 8501, or the next free one")
    parser.add_argument(
        "--host",
        type=_host,
        default="127.0.0.1",
        metavar="H",
        help="default: 127.0.0.1; 0.0.0.0 serves the network",
    )
    parser.add_argument(
        "--base-path", type=_base_path, default="", metavar="P", help="serve under a sub-path, such as /ntc"
    )
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")


def _free_port(host: str, wanted: int | None) -> int:
    """Try the address first, so that a bad one gets a line of ours and not a traceback of the server's."""
    reason = ""
    for port in _PORTS if wanted is None else [wanted]:
        try:
            with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
                if os.name != "nt":  # There it would let two servers share a port.
                    probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                probe.bind((host, port))
            return port
        except (OSError, TypeError, UnicodeError) as error:
            reason = getattr(error, "strerror", None) or str(error)
            if getattr(error, "errno", None) not in (errno.EADDRINUSE, errno.EACCES):
                break
    from ntc_core.trace import InputError, T

    text = T(
        "The dashboard cannot listen on {host}, port {port}: {reason}. Choose another --host or --port.",
        host=host,
        port=port,
        reason=reason,
    )
    raise InputError("", text)


def _announce(host: str, port: int, path: str, *, browser: bool) -> None:
    """Give the address once the server answers."""
    local = _LOOPBACK.get(host, host)
    while True:
        with suppress(OSError), socket.create_connection((local, port), timeout=1):
            break
        time.sleep(0.1)
    rest = f"{port}/{path}/" if path else str(port)
    url = f"http://[{local}]:{rest}" if ":" in local else f"http://{local}:{rest}"
    others = f" Others on the network can use http://{socket.gethostname()}:{rest}." if local != host else ""
    with suppress(OSError):
        print(f"NTC Azioni is at {url} (Ctrl+C stops it).{others}", flush=True)
    if browser:
        webbrowser.open(url)


def _warm_up() -> None:
    """Load the chapters and the geographic data while the browser is still loading Streamlit.

    Pages wait for it, because two threads that import one package can deadlock.
    """
    from streamlit.runtime.scriptrunner import ScriptRunner

    ready, run_page = threading.Event(), ScriptRunner._run_script_thread

    def wait_and_run(runner: Any) -> None:
        ready.wait()
        run_page(runner)

    def load() -> None:
        interval = sys.getswitchinterval()
        sys.setswitchinterval(0.0005)  # Or each file that the browser asks for waits its turn many times.
        try:
            from ntc_core.chapters import summaries
            from ntc_core.project import Project

            summaries(Project())
        finally:
            gc.freeze()  # What is loaded stays for good, so no collection needs to look at it again.
            gc.enable()
            sys.setswitchinterval(interval)
            ready.set()

    ScriptRunner._run_script_thread = wait_and_run  # type: ignore[method-assign, assignment]
    threading.Thread(target=load, daemon=True).start()


def run(args: Namespace) -> int:
    """Serve until interrupted. Streamlit takes its settings from the `.streamlit` folder beside the script."""
    port = _free_port(args.host, args.port)
    if args.base_path or args.host not in _PERSONAL:
        os.environ["NTC_SHARED"] = "1"
    gc.disable()  # Until `_warm_up` ends: importing makes many objects and little garbage.
    from streamlit import net_util
    from streamlit.runtime.pages_manager import PagesManager
    from streamlit.web import cli

    # Or the first visit begins with Streamlit's own menu of the files in `pages`, and keeps its wider sidebar.
    PagesManager.uses_pages_directory = False
    # Streamlit asks an outside service for the machine's public address, for its greeting and whenever a page
    # of another origin connects. It has no setting against that.
    vars(net_util).update(get_external_ip=lambda: None, get_internal_ip=lambda: None)
    options = {
        "server.address": args.host,
        "server.port": port,
        "server.headless": "true",  # Otherwise it prompts, and updates files in the user's home folder.
        "logger.hideWelcomeMessage": "true",
        "browser.gatherUsageStats": "false",
    }
    if args.base_path:
        options["server.baseUrlPath"] = args.base_path
    threading.Thread(
        target=lambda: _announce(args.host, port, args.base_path, browser=not args.no_browser), daemon=True
    ).start()
    _warm_up()
    flags = [f"--{name}={value}" for name, value in options.items()]
    cli.main(["run", str(APP / "streamlit_app.py"), *flags], prog_name="streamlit")
    return 0
