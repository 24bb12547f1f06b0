"""Whatever befalls a folder, in whatever order: once all is well again, one refresh and one harvest
leave a follower's store equal to the folder, be it by dumps or by OAI-PMH. MLR_SEEDS sets how many
orders are played."""

import http.client
import os
import random
import signal
import time
from contextlib import suppress
from xml.etree import ElementTree

import pytest

from ..support.endpoint import run_harvester
from ..support.oai import CONTACT, Aggregator, Repository, Unavailable
from ..support.packages import zipped
from ..support.records import ARTICLE, lom, oai_page, oai_record
from ..support.servers import wait_until
from .follower import Follower, graphs_in, is_tombstone
from .indexed import indexed_site  # noqa: F401
from .indexed import REFRESH, refresh, several

STEPS = 60
FOLDERS = ["", "sub/", "sub/deep/", "other/"]
RULES = ["Require all denied", "Requier all granted", "MLRContactDetails Off",
         "MLRBaseURL https://example.org/oer", "MLRBaseURL {own}",
         "MLRRecordURL https://example.org/{{id}}", "MLRProfiles dc"]
CONFIG = ("<Directory ${DOCS}>\nAllowOverride All\n</Directory>\n"
          "StartServers 1\nMinSpareThreads 1\n" + CONTACT)


class Mirror:
    """A folder that mlr-harvest keeps in step."""

    def __init__(self, httpd):
        self.command = ["--retries", "0", "--deletions", "99", "--prefix", "oai_dc",
                        httpd.url("/records/"), httpd.root / "mirror"]

    def harvest(self, *options):
        return run_harvester(*options, *self.command)

    def records(self):
        roots = [ElementTree.parse(file) for file in self.command[-1].glob("*.xml")]
        return {root.findtext("{*}header/{*}identifier"):
                ElementTree.tostring(root.find("{*}metadata/*")).rstrip() for root in roots}


class World:
    """Each public method is something that can happen."""

    def __init__(self, httpd, seed):
        self.httpd = httpd
        self.chance = random.Random(seed)
        self.repairs = []
        self.backup = None
        self.index = httpd.root / "index/records.db"
        self.followers = [Follower(httpd), Follower(httpd, "/records/sub/?dump"),
                          Follower(httpd, "/records/?dump&_profile=schema")]
        self.mirror = Mirror(httpd)
        self.aggregators = [Aggregator(Repository(httpd)), Aggregator(Repository(httpd), "mods"),
                            Aggregator(Repository(httpd), "lom", set="sub")]
        self.was_restored = False
        for folder in FOLDERS:
            (httpd.docs / folder).mkdir(exist_ok=True)

    def _file(self):
        return self.httpd.docs / (self.chance.choice(FOLDERS) + self.chance.choice("abc") + ".xml")

    def _content(self, file):
        def title():
            return f"Lesson {self.chance.randrange(4)}"

        def headers():
            """An identifier stays in one file, since the files have no rule for two."""
            return oai_page([oai_record(f"oai:{file.parent.name}:{file.stem}{number}",
                                        self.chance.choice([None, lom(title()), ARTICLE]))
                             for number in self.chance.sample(range(3), 2)])

        return self.chance.choice([
            lambda: lom(title()), lambda: several(lom(title()), ARTICLE, ARTICLE), headers,
            lambda: zipped({"a.xml": lom(title()), "b.xml": lom("Part")}), lambda: b"<none/>"])()

    def edit(self):
        file = self._file()
        file.write_bytes(self._content(file))

    def remove(self):
        self._file().unlink(missing_ok=True)

    def half_write(self):
        file = self._file()
        content = self._content(file)
        file.write_bytes(content[:self.chance.choice([0, len(content) // 2])])
        self.repairs.append(lambda: file.write_bytes(content))

    def close(self):
        path = self.chance.choice([self._file(), self.httpd.docs / self.chance.choice(FOLDERS)])
        if path.exists():
            path.chmod(self.chance.choice([0o700, 0o711, 0o744]))
            self.repairs.append(lambda: path.exists() and path.chmod(0o755))

    def rule(self):
        file = self.httpd.docs / self.chance.choice(FOLDERS) / ".htaccess"
        rule = self.chance.choice(RULES)
        file.write_text(rule.format(own=self.httpd.url()))
        if rule.startswith("Requ") or self.chance.random() < 0.7:
            self.repairs.append(lambda: file.unlink(missing_ok=True))

    def repair(self):
        if self.repairs:
            self.repairs.pop(self.chance.randrange(len(self.repairs)))()

    def refresh(self):
        with suppress(http.client.HTTPException, OSError):
            self.httpd.ask(REFRESH + self.chance.choice(["", "&deletions=99"]), method="POST")

    def harvest(self):
        self.chance.choice(self.followers).follow()

    def harvest_by_oai_pmh(self):
        with suppress(Unavailable, http.client.HTTPException, OSError):
            self.chance.choice([self.mirror, *self.aggregators]).harvest()

    def back_up(self):
        self.backup = self.index.read_bytes()

    def restore(self):
        if self.backup:
            self.index.with_suffix(".new").write_bytes(self.backup)
            self.index.with_suffix(".new").replace(self.index)
            self.was_restored = True

    def kill(self):
        connection = self.httpd.connect()
        connection.request("POST", REFRESH)
        time.sleep(self.chance.uniform(0, 0.01))
        children = self.httpd.children()
        for child in children:
            with suppress(ProcessLookupError):
                os.kill(int(child), signal.SIGKILL)
        connection.close()
        wait_until(lambda: not set(children) & set(self.httpd.children()), "new children")

    def play(self):
        weights = {self.edit: 30, self.remove: 8, self.half_write: 6, self.close: 6, self.rule: 10,
                   self.repair: 15, self.refresh: 25, self.harvest: 30, self.back_up: 3,
                   self.restore: 3, self.kill: 1, self.harvest_by_oai_pmh: 20}
        for event in self.chance.choices(list(weights), list(weights.values()), k=STEPS):
            event()
        while self.repairs:
            self.repair()


def folder_of(follower):
    """What the files give now."""
    text = follower.httpd.ask(follower.dump.replace("?dump", "?dump=files")).text
    assert text.endswith("# end of dump\n")
    return {name: lines for name, lines in graphs_in(text).items() if not is_tombstone(lines)}


def check_oai_pmh(world):
    """The protocol cannot tell of a history that was lost, so then the manual asks for a whole
    harvest."""
    for aggregator in world.aggregators:
        if world.was_restored:
            aggregator.forget()
        held = dict(aggregator.harvest().records)
        assert held == aggregator.forget().harvest().records
    run = world.mirror.harvest(*["--full"] * world.was_restored)
    assert run.returncode == 0, run.stderr
    assert world.mirror.records() == world.aggregators[0].records
    assert len(world.mirror.records()) == len(folder_of(world.followers[0]))
    world.was_restored = False


@pytest.mark.parametrize("mpm", ["event"])
@pytest.mark.parametrize("seed", range(int(os.environ.get("MLR_SEEDS", 3))))
def test_a_store_ends_equal_to_the_folder(indexed, seed):
    httpd = indexed(CONFIG)
    httpd.expect("MLR010[145]", "MLR0004", "Requier", "exit signal Kill", "children are killed",
                 "Permission denied", "AH01630", "AH10159", "AH00486")
    world = World(httpd, seed)
    refresh(httpd)
    for _ in range(4):
        world.play()
        assert refresh(httpd, REFRESH + "&deletions=99")[3] == 0
        for follower in world.followers:
            assert follower.follow().graphs == folder_of(follower)
        check_oai_pmh(world)
