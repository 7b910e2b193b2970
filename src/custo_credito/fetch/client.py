"""HTTP with time-outs, bounded retries and a bound on size."""

import http.client
import time
import urllib.error
import urllib.request
from dataclasses import dataclass
from urllib.parse import urlsplit

from custo_credito.errors import CustoError
from custo_credito.readers.limits import MIB, limit

TRY_AGAIN = (408, 429, 500, 502, 503, 504)


class FetchError(CustoError):
    pass


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes

    @property
    def is_absent(self) -> bool:
        """BCB answers an unknown series or an old address with a web page, and status 200."""
        return self.status == 404 or (self.status == 200 and self.body.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"))


@dataclass(frozen=True)
class Client:
    mirror: str | None = None
    timeout: float = 30
    deadline: float = 300
    attempts: int = 4
    pause: float = 1

    def get(self, url: str) -> Reply:
        if self.mirror:
            parts = urlsplit(url)
            url = self.mirror.rstrip("/") + parts.path + (f"?{parts.query}" if parts.query else "")
        for attempt in range(self.attempts):
            time.sleep(self.pause * (2**attempt - 1))
            try:
                return self._once(url)
            except urllib.error.HTTPError as error:
                if error.code in (404, 406):
                    return Reply(error.code, b"")
                cause = f"HTTP {error.code}"
                if error.code not in TRY_AGAIN:
                    raise FetchError(cause) from None
            except (OSError, http.client.HTTPException) as error:
                cause = str(getattr(error, "reason", None) or error) or type(error).__name__
        raise FetchError(f"{cause}, after {self.attempts} attempts")

    def _once(self, url: str) -> Reply:
        request = urllib.request.Request(url, headers={"User-Agent": "custo-credito", "Accept": "*/*"})
        end, body = time.monotonic() + self.deadline, bytearray()
        with urllib.request.urlopen(request, timeout=self.timeout) as response:
            while block := response.read1(MIB):
                body += block
                if len(body) > limit("TABLE_BYTES"):
                    raise FetchError("the reply is larger than any real file")
                if time.monotonic() > end:
                    raise TimeoutError("the download is too slow")
            if response.length:
                raise ConnectionError("the reply was cut short")
            return Reply(response.status, bytes(body))
