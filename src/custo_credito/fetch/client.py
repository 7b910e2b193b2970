"""HTTP through requests, which pools connections, follows proxy settings and retries. We add a check of the body."""

import ssl
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar
from urllib.parse import urlsplit

import requests
import urllib3
from requests.adapters import HTTPAdapter

from custo_credito.errors import CustoError
from custo_credito.language.messages import _, ngettext
from custo_credito.readers.limits import MIB, limit
from custo_credito.readers.text import is_web_page

TRY_AGAIN = (408, 429, 500, 502, 503, 504)
ANSWERS = (304, 404, 406)
"""Statuses that say something about the data: unchanged, absent, and too long a range."""
VALIDATORS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}
LONGEST_WAIT = 60
CONNECT_SECONDS = 4
SGS_BURST = 60
"""SGS answers 400 after about a hundred quick requests, so from this many on they are paced."""
PACE, REST = 2.4, 30
"""In units of a client's `pause`: 1.2 s between paced requests, and 15 s for a refusal to pass."""
T = TypeVar("T")


class FetchError(CustoError):
    pass


class BadReplyError(FetchError):
    """The service answered, but not with a whole file. The next attempt may bring one."""


class UnreachableError(FetchError):
    """The request never got to the service, so asking again will not help."""


class _Adapter(HTTPAdapter):
    def init_poolmanager(self, *arguments: Any, **options: Any) -> None:
        """Trusts the system's certificates and SSL_CERT_FILE, besides those that requests adds."""
        super().init_poolmanager(*arguments, **options, ssl_context=ssl.create_default_context())

    def proxy_manager_for(self, proxy: str, **options: Any) -> Any:
        return super().proxy_manager_for(proxy, **options, ssl_context=ssl.create_default_context())


def _after(cause: object, attempts: int) -> str:
    return ngettext("{cause}, after {count} attempt", "{cause}, after {count} attempts", attempts, cause=cause)


def _diagnosis(error: requests.RequestException, attempts: int) -> FetchError:
    """The error's own text is not repeated, since a proxy's address can hold a password."""
    text = str(error)
    if "CERTIFICATE_VERIFY_FAILED" in text:
        return UnreachableError(
            _("its certificate is not trusted; install your network's, or name it in SSL_CERT_FILE")
        )
    if isinstance(error, requests.exceptions.ProxyError | requests.exceptions.InvalidProxyURL):
        return UnreachableError(_("the proxy refused or cannot be reached; check HTTPS_PROXY and its login"))
    if "NameResolutionError" in text:
        return UnreachableError(_("DNS does not know the host; if your network has a proxy, set HTTPS_PROXY"))
    if isinstance(error, requests.ConnectTimeout):
        return UnreachableError(_("connecting timed out; if your network has a proxy, set HTTPS_PROXY"))
    if isinstance(error, requests.exceptions.SSLError) or "NewConnectionError" in text:
        return UnreachableError(_("no connection could be made"))
    return FetchError(_after(_("it timed out") if "timed out" in text else _("the connection broke"), attempts))


@dataclass
class _Pacer:
    lock: threading.Lock = field(default_factory=threading.Lock)
    asked: int = 0


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes
    validators: Mapping[str, str] = field(default_factory=dict)
    """The headers with which to ask later whether the file has changed."""

    @property
    def is_absent(self) -> bool:
        """Only 404 means that there is no data. A web page with status 200 is an error."""
        return self.status == 404


@dataclass(frozen=True)
class Client:
    mirror: str | None = None
    timeout: float = 240
    deadline: float = 600
    attempts: int = 4
    pause: float = 0.5
    workers: int = 4
    pacer: _Pacer = field(default_factory=_Pacer, repr=False, compare=False)

    @cached_property
    def session(self) -> requests.Session:
        retries = urllib3.Retry(
            self.attempts - 1,
            connect=0,
            other=0,
            status_forcelist=TRY_AGAIN,
            backoff_factor=self.pause,
            raise_on_status=False,
            retry_after_max=LONGEST_WAIT,
        )
        session = requests.Session()
        session.headers["User-Agent"] = "custo-credito"
        for scheme in ("http://", "https://"):
            session.mount(scheme, _Adapter(pool_maxsize=self.workers, max_retries=retries))
        return session

    def get(self, url: str) -> Reply:
        found = self.first_of([url], lambda url, reply: reply)
        return found or Reply(404, b"")

    def first_of(
        self,
        urls: Sequence[str],
        accept: Callable[[str, Reply], T],
        conditions: Callable[[str], Mapping[str, str]] = lambda url: {},
    ) -> T | None:
        """What `accept` makes of the first address that has a file, or None if all say that they have none.

        `accept` raises BadReplyError for a file that is not whole. Addresses that reply badly are asked again.
        """
        for attempt in range(self.attempts):
            time.sleep(self.pause * (2**attempt // 2))
            causes = {}
            for url in urls:
                try:
                    if not (reply := self._once(url, conditions(url))).is_absent:
                        return accept(url, reply)
                except BadReplyError as error:
                    causes[url] = error
            if not (urls := list(causes)):
                return None
        raise BadReplyError(_after(causes[urls[0]], self.attempts))

    def _once(self, url: str, conditions: Mapping[str, str]) -> Reply:
        if self.mirror:
            parts = urlsplit(url)
            url = self.mirror.rstrip("/") + parts.path + (f"?{parts.query}" if parts.query else "")
        is_sgs = "bcdata.sgs" in url
        if is_sgs:
            with self.pacer.lock:
                self.pacer.asked += 1
                time.sleep(PACE * self.pause * (self.pacer.asked > SGS_BURST))
        try:
            timeout = (min(CONNECT_SECONDS, self.timeout), self.timeout)
            response = self.session.get(url, headers=conditions, timeout=timeout, stream=True)
        except requests.RequestException as error:
            raise _diagnosis(error, self.attempts) from None
        except OSError:
            raise UnreachableError(_("the certificates named in REQUESTS_CA_BUNDLE cannot be read")) from None
        with response:
            if response.status_code in ANSWERS:
                return Reply(response.status_code, b"")
            if response.status_code == 407:
                raise UnreachableError(_("the proxy wants a login; give it in HTTPS_PROXY"))
            if response.status_code == 400 and is_sgs:
                self.pacer.asked += SGS_BURST
                time.sleep(REST * self.pause)
                raise BadReplyError("HTTP 400")
            if not response.ok:
                status = f"HTTP {response.status_code}"
                raise FetchError(_after(status, self.attempts) if response.status_code in TRY_AGAIN else status)
            body = self._body(response)
        if not body.strip() or is_web_page(body):
            raise BadReplyError(_("the reply is an error page") if body.strip() else _("the reply is empty"))
        validators = {ask: response.headers[name] for name, ask in VALIDATORS.items() if name in response.headers}
        return Reply(response.status_code, body, validators)

    def _body(self, response: requests.Response) -> bytes:
        end, body = time.monotonic() + self.deadline, bytearray()
        try:
            while block := response.raw.read1(MIB, decode_content=True):
                body += block
                if len(body) > limit("TABLE_BYTES"):
                    raise FetchError(_("the reply is larger than any real file"))
                if time.monotonic() > end:
                    raise BadReplyError(_("the download is too slow"))
        except urllib3.exceptions.HTTPError:
            raise BadReplyError(_("the reply was cut short")) from None
        return bytes(body)
