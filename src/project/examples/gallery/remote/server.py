"""Serves one keyword. Usage: python server.py PAGE_ADDRESS [PORT]"""

import sys
from urllib.parse import urlsplit
from xmlrpc.server import SimpleXMLRPCRequestHandler, SimpleXMLRPCServer

PAGE = urlsplit(sys.argv[1])
PORT = int(sys.argv[2]) if len(sys.argv) > 2 else 8270
PRICES = {"tea": 2, "espresso": 3, "latte": 5}


class Keywords:
    def get_library_information(self) -> dict[str, dict[str, list[str]]]:
        return {"price_of": {"args": ["drink"]}}

    def run_keyword(self, name: str, args: list[str]) -> dict[str, str | int]:
        if args[0] not in PRICES:
            return {"status": "FAIL", "error": f"We have no {args[0]}."}
        return {"status": "PASS", "return": PRICES[args[0]]}


class Handler(SimpleXMLRPCRequestHandler):
    """A browser lets a page call a server only if the server allows it (CORS)."""

    def do_OPTIONS(self) -> None:
        self.send_response(204)
        self.end_headers()

    def end_headers(self) -> None:
        self.send_header("Access-Control-Allow-Origin", f"{PAGE.scheme}://{PAGE.netloc}")
        self.send_header("Access-Control-Allow-Headers", "Content-Type")
        super().end_headers()


server = SimpleXMLRPCServer(("127.0.0.1", PORT), Handler, logRequests=False)
server.register_instance(Keywords())
print(f"http://127.0.0.1:{server.server_address[1]}", flush=True)
server.serve_forever()
