"""serve.py FOLDER PORT: serves the page to this machine alone, until Ctrl-C. Port 0 takes any free one."""
import contextlib
import functools
import sys
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer


def main(folder: str, port: str) -> None:
    handler = functools.partial(SimpleHTTPRequestHandler, directory=folder)
    try:
        server = ThreadingHTTPServer(("127.0.0.1", int(port)), handler)
    except OSError as error:
        sys.exit(f"Cannot serve on port {port}: {error.strerror}. Name another: scripts/demo --web PORT")
    with server, contextlib.suppress(KeyboardInterrupt):
        print(f"The viewer is at http://localhost:{server.server_port}/ until Ctrl-C.", flush=True)
        server.serve_forever()


if __name__ == "__main__":
    main(*sys.argv[1:])
