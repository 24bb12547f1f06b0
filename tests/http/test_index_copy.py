"""An index that is copied to a second server, while both serve behind the balancer."""

import shutil
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from ..support import indexed
from ..support.records import ARTICLE, RICH
from ..support.servers import include, wait_until
from .indexed import lesson, total
from .rdf import TURTLE

PUBLIC = "https://repository.example.org"
BALANCER = ("proxy proxy_http proxy_balancer slotmem_shm lbmethod_byrequests cache cache_socache "
            "socache_redis")
SEARCH = "/records/?q=moss"
ROUNDS = 5


def copy_site(source, target):
    """As the manual says: the records first, and the index under another name."""
    for record in source.docs.iterdir():
        if not (target.docs / record.name).exists():
            shutil.copy2(record, target.docs)
    shutil.copy2(source.state / "records.db", target.state / "records.db.new")
    (target.state / "records.db.new").replace(target.state / "records.db")


def answer(httpd, target, accept):
    reply = httpd.ask(target, accept)
    assert reply.status == 200, target
    return reply.body, reply.headers["ETag"], reply.headers.get_all("Link")


@pytest.mark.parametrize("store", ["redis"], indirect=True)
def test_both_servers_answer_alike(serve, store):
    config = f"{indexed.CONFIG}MLRBaseURL {PUBLIC}\nCustomLog access.log %r\n"
    first, second = serve(config, indexed.MODULES), serve(config, indexed.MODULES)
    front = serve(include("cache-balancer.conf", FIRST=first.url(), SECOND=second.url(),
                          STORE=f"redis:127.0.0.1:{store[1]}"), BALANCER)
    first.put("tides.xml", RICH)
    first.put("article.xml", ARTICLE)
    first.put("gone.xml", lesson("Ferns"))
    indexed.refresh(first)
    copy_site(first, second)
    monitor = first.ask("/records/?dump").links("monitor")[0].removeprefix(PUBLIC)
    for httpd in first, second:
        (httpd.docs / "gone.xml").unlink()
    seen, is_over = [], threading.Event()

    def keep_searching():
        while not is_over.is_set():
            seen.append(answer(front, SEARCH, TURTLE)[0])

    states = {answer(first, SEARCH, TURTLE)[0]}
    with ThreadPoolExecutor(2) as pool:
        clients = [pool.submit(keep_searching) for _ in range(2)]
        try:
            for number in range(ROUNDS):
                first.put(f"{number}.xml", lesson(f"Moss {number}"))
                indexed.refresh(first)
                states.add(answer(first, SEARCH, TURTLE)[0])
                copy_site(first, second)
                enough = len(seen) + 8
                wait_until(lambda: len(seen) >= enough, "the searches")
        finally:
            is_over.set()
        for client in clients:
            client.result()
    assert set(seen) == states and SEARCH in second.log("access.log")
    assert total(second.ask(SEARCH, TURTLE)) == ROUNDS
    assert b"Tombstone" in second.ask(monitor).body

    for target, accept in [(SEARCH, TURTLE), (SEARCH, "text/html"), (monitor, None),
                           ("/records/?language=en&sort=title", "application/ld+json"),
                           ("/records/?about=https://lessons.example.org/tides", TURTLE),
                           ("/records/?sitemap", None), ("/records/?sitemap=pages", None)]:
        expected = answer(first, target, accept)
        assert answer(second, target, accept) == expected
        assert answer(front, target, accept)[0] == expected[0]
