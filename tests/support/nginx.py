"""Debian's nginx on loopback, as a reverse proxy with every default."""

import contextlib
import shutil

from .servers import Daemon, free_port, is_listening, public_folder

NGINX = "/usr/sbin/nginx"

# Apart from the proxy itself, these lines only keep nginx's files in its own folder.
CONFIG = """
daemon off;
pid nginx.pid;
events {{}}
http {{
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    uwsgi_temp_path uwsgi;
    scgi_temp_path scgi;
    server {{
        listen 127.0.0.1:{port};
        location / {{ proxy_pass {backend}; }}
    }}
}}
"""


@contextlib.contextmanager
def nginx_before(backend):
    """Gives the URL of an nginx that passes everything on to `backend`, a URL with no path."""
    port = free_port()
    root = public_folder()
    with contextlib.ExitStack() as stack:
        stack.callback(shutil.rmtree, root)
        (root / "nginx.conf").write_text(CONFIG.format(port=port, backend=backend))
        daemon = Daemon([NGINX, "-p", root, "-c", "nginx.conf", "-e", "stderr"],
                        lambda: is_listening(port))
        stack.callback(daemon.stop)
        yield f"http://127.0.0.1:{port}"
