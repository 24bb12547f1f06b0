"""Headless Firefox, driven by Marionette, whose messages are JSON after a length and a colon."""

import contextlib
import json
import os
import socket
import subprocess

from ..support.servers import Daemon, free_port, is_listening


def receive(stream):
    length = b""
    while not length.endswith(b":"):
        byte = stream.read(1)
        assert byte, "Firefox has closed the connection"
        length += byte
    return json.loads(stream.read(int(length[:-1])))


@contextlib.contextmanager
def firefox(profile):
    """Gives a function that sends a command and returns its result. It looks no host name up."""
    port = free_port()
    (profile / "user.js").write_text(f'user_pref("marionette.port", {port});\n'
                                     'user_pref("network.dns.disabled", true);\n')
    daemon = Daemon(["firefox-esr", "--headless", "--marionette", "--profile", profile],
                    lambda: is_listening(port), 120, env={**os.environ, "HOME": str(profile)},
                    stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        with socket.create_connection(("127.0.0.1", port), 120) as connection:
            stream = connection.makefile("rb")

            def command(name, **arguments):
                message = json.dumps([0, 1, f"WebDriver:{name}", arguments]).encode()
                connection.sendall(b"%d:%s" % (len(message), message))
                _, _, error, result = receive(stream)
                assert not error, error
                return result

            receive(stream)
            command("NewSession")
            yield command
    finally:
        daemon.stop()
