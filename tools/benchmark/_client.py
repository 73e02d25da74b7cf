"""A visitor without a browser, who speaks Streamlit's websocket protocol."""

import time

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection


class Session:
    """One tab. Like a browser it keeps the address, and tells the server which large messages it has."""

    def __init__(self, socket: ClientConnection, page: str, query: str) -> None:
        self._socket, self._page, self._query, self._page_hash = socket, page, query, ""
        self._boxes: dict[str, str] = {}  # The fragment that each box reruns.
        self._cache: dict[str, ForwardMsg] = {}
        self.html = ""

    async def run(self, key: str = "", typed: str = "") -> float:
        """Seconds until the whole page has arrived, after typing in the box `key` if one is named."""
        request = BackMsg()
        state = request.rerun_script
        state.page_name, state.page_script_hash, state.query_string = self._page, self._page_hash, self._query
        state.context_info.locale = "en-GB"
        state.cached_message_hashes.extend(self._cache)
        if key:
            (box,) = (box for box in self._boxes if box.split("-", 2)[-1] == key)
            state.widget_states.widgets.add(id=box, string_value=typed)
            state.fragment_id = self._boxes[box]
        start = time.perf_counter()
        await self._socket.send(request.SerializeToString())
        earlier, self._cache = self._cache, {}
        while True:
            message = ForwardMsg.FromString(await self._socket.recv(decode=False))
            if message.ref_hash:
                message = self._cache.get(message.ref_hash) or earlier[message.ref_hash]
            if message.metadata.cacheable:
                self._cache[message.hash] = message
            if self._take(message):
                return time.perf_counter() - start

    def _take(self, message: ForwardMsg) -> bool:
        """Whether this is the run's last message."""
        kind, element = message.WhichOneof("type"), message.delta.new_element
        if kind == "new_session":
            self.html, self._boxes = "", {}
        elif kind == "navigation":
            self._page_hash = message.navigation.page_script_hash
        elif kind == "page_info_changed":
            self._query = message.page_info_changed.query_string
        elif kind == "page_not_found" or element.HasField("exception"):
            raise RuntimeError(f"The page {self._page} failed")
        elif element.HasField("text_input"):
            self._boxes[element.text_input.id] = message.delta.fragment_id
        elif element.HasField("html"):
            self.html += element.html.body
        return kind == "script_finished" and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN
