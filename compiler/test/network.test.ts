import assert from "node:assert/strict";
import { once } from "node:events";
import {
  createServer,
  type IncomingHttpHeaders,
  type Server,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket, WebSocketServer } from "ws";
import { imported } from "./support.js";

async function until(holds: () => unknown) {
  while (!holds()) await sleep(5);
}

describe("compiled programs and a server on loopback", () => {
  const { fetch, WebSocket: ownWebSocket } = globalThis;
  let server: Server;
  let origin: string;
  let requests: { method?: string; url?: string; headers: IncomingHttpHeaders; body: string }[];
  let answer: (response: ServerResponse) => void;

  beforeEach(async () => {
    requests = [];
    server = createServer(async (request, response) => {
      const { method, url, headers } = request;
      requests.push({ method, url, headers, body: await text(request) });
      answer(response);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    // A page's relative addresses are its own server's.
    const relative = (path: string, init: RequestInit) => fetch(origin + path, init);
    Object.assign(globalThis, { fetch: relative, WebSocket });
  });

  afterEach(() => {
    Object.assign(globalThis, { fetch, WebSocket: ownWebSocket });
    server.closeAllConnections();
    server.close();
  });

  describe("fetch", () => {
    it("sends a body that is no string as JSON", async () => {
      answer = (response) => response.end();
      const { send } = await imported(`struct Note { id: i64, tags: [String] }
        pub fn send() { await fetch("/notes", { method: "POST", body: Note { id: 9007199254740993, tags: ["a"] } }); }`);
      await send();
      const [{ method, headers, body }] = requests;
      assert.deepEqual(
        [method, headers["content-type"], body],
        ["POST", "application/json", `{"id":9007199254740993,"tags":["a"]}`],
      );
    });

    it("gives the status, headers and body, with no second wait", async () => {
      answer = (response) => response.writeHead(201, { "x-id": "7" }).end(`{"n": 2}`);
      const { get } = await imported(`pub fn get() -> String {
        let r = await fetch("/");
        format("{} {} {} [{}] {}", r.status, r.ok, r.headers.get("x-id"), r.headers.get("x-no"), r.json().n)
      }`);
      assert.equal(await get(), "201 true 7 [] 2");
    });

    it("gives status 0 when the connection fails", async () => {
      answer = (response) => response.destroy();
      const { get } = await imported(`pub fn get() -> i32 { await fetch("/").status }`);
      assert.equal(await get(), 0);
    });

    const CONTRACT = `contract Tide { height: i32, state: enum { rising, falling }, note: String? }
      pub fn get() -> String { try { let t = await fetch("/") -> Tide; f"{t.height} {t.state} {t.note}" } catch e { e } }`;
    const verdicts = {
      [`{"height": 3, "state": "rising", "more": 1}`]: "3 rising None",
      [`{"state": "rising"}`]: "Tide: the field `height` is missing",
      [`{"height": 1.5, "state": "rising"}`]:
        "Tide: the field `height` must be an integer that fits i32, but is 1.5",
      [`{"height": 1, "state": "slack"}`]:
        "Tide: the field `state` must be one of rising, falling, but is a string",
    };
    for (const [body, verdict] of Object.entries(verdicts)) {
      it(`checks ${body} against a contract`, async () => {
        answer = (response) => response.end(body);
        assert.equal(await (await imported(CONTRACT)).get(), verdict);
      });
    }

    it("refuses a contract from a failed request", async () => {
      answer = (response) => response.writeHead(500).end(`{"height": 3, "state": "rising"}`);
      assert.equal(
        await (await imported(CONTRACT)).get(),
        "Tide: the request failed with status 500",
      );
    });
  });

  describe("a channel", () => {
    const program = (settings: string) => `contract Ping { n: i32 }
      store Log { signal text: String = ""; action add(&mut self, s: String) { self.text += s; } }
      channel Feed -> Ping {
        url: "${origin.replace("http", "ws")}", ${settings}
        on_connect fn() { Log::add("<"); }
        on_message fn(ping: Ping) { Log::add(f"{ping.n}"); }
        on_disconnect fn() { Log::add(">"); }
      }
      pub fn log() -> String { Log::get_text() }
      pub fn say(n: i32) { Feed::send(Ping { n: n }); }
      pub fn stop() { Feed::close(); }`;

    it("queues until it is open, and drops a message that breaks its contract", async () => {
      new WebSocketServer({ server }).on("connection", (socket) =>
        socket.on("message", (data) => ["{}", String(data)].forEach((each) => socket.send(each))),
      );
      const { error } = console;
      const logged: string[] = [];
      console.error = ({ message }) => logged.push(message);
      const { say, log, stop } = await imported(program(""));
      say(4);
      await until(() => log().includes("4"));
      stop();
      console.error = error;
      assert.deepEqual([log(), logged], ["<4>", ["Ping: the field `n` is missing"]]);
    });

    it("sends a heartbeat, and connects again when it is lost", async () => {
      const heard: string[] = [];
      new WebSocketServer({ server }).on("connection", (socket) =>
        socket.on("message", (data) => heard.push(String(data)) === 1 && socket.close()),
      );
      const { Feed, log, stop } = await imported(program("reconnect: true, heartbeat: 20,"));
      Feed();
      await until(() => log() === "<><");
      stop();
      assert.equal(heard[0], "ping");
    });
  });

  describe("an agent", () => {
    const AGENT = `struct Turn { role: String, content: String }
      agent Clerk {
        prompt system = "Be brief.";
        signal said: String = "";
        tool add(a: i32, b: i32) -> i32 { a + b }
        fn on_stream_token(&mut self, token: String) { self.said += token; }
        fn on_stream_done(&mut self) { self.said += "."; }
        fn chat(&mut self) { ai::chat_stream([Turn { role: "user", content: "sum" }]); }
        fn ask(&mut self) { self.said = (await ai::chat_complete([Turn { role: "user", content: "hi" }])).content; }
      }
      pub fn chat() -> String { await Clerk::chat(); Clerk::get_said() }
      pub fn ask() -> String { try { await Clerk::ask(); Clerk::get_said() } catch e { e } }`;
    const events = (...deltas: object[]) =>
      `${deltas.map((delta) => `data: ${JSON.stringify({ choices: [{ delta }] })}\n\n`).join("")}data: [DONE]\n\n`;

    it("leads a request with its prompt, and offers its tools", async () => {
      answer = (response) =>
        response.end(JSON.stringify({ choices: [{ message: { content: "hello" } }] }));
      assert.equal(await (await imported(AGENT)).ask(), "hello");
      const { messages, tools } = JSON.parse(requests[0].body);
      assert.equal(requests[0].url, "/api/chat");
      assert.deepEqual(messages, [
        { role: "system", content: "Be brief." },
        { role: "user", content: "hi" },
      ]);
      assert.deepEqual(tools[0].function.parameters.properties, {
        a: { type: "integer" },
        b: { type: "integer" },
      });
    });

    it("runs a tool that a stream asks for, and sends its result back", async () => {
      const call = (part: object) => ({ tool_calls: [{ index: 0, ...part }] });
      const replies = [
        events(
          call({ id: "c1", function: { name: "add", arguments: `{"a": 2,` } }),
          call({ function: { arguments: `"b": 3}` } }),
        ),
        events({ content: "fi" }, { content: "ve" }),
      ];
      answer = (response) => response.end(replies.shift());
      assert.equal(await (await imported(AGENT)).chat(), "five.");
      assert.deepEqual(JSON.parse(requests[1].body).messages.at(-1), {
        role: "tool",
        tool_call_id: "c1",
        content: "5",
      });
    });

    it("throws when the endpoint fails", async () => {
      answer = (response) => response.writeHead(429).end();
      assert.equal(await (await imported(AGENT)).ask(), "/api/chat answered with status 429");
    });
  });
});
