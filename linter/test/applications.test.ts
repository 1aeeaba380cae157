import assert from "node:assert/strict";
import { checkFile } from "../src/index.js";
import { describeAll, fixed, pathsOf, projectOf } from "./support.js";

/** Correct programs in the styles that Nectar's guides teach. */
const APPLICATIONS: Record<string, Record<string, string>> = {
  "a list with structs, enums and closures": {
    "main.nectar": `
      mod model;
      use model::{Chore, View};
      component Chores(owner: String = "you") {
        let mut chores: [Chore] = [];
        let mut serial: u32 = 0;
        let mut view: View = View::Open;
        let mut draft: String = "";
        fn add(&mut self) {
          if self.draft.trim().is_empty() { return; }
          let chore = Chore::new(self.serial, self.draft);
          self.serial += 1;
          self.chores.push(chore);
          self.draft = "";
        }
        fn tick(&mut self, id: u32) {
          for chore in &mut self.chores { if chore.id == id { chore.flip(); } }
        }
        fn shown(&self) -> [&Chore] {
          match self.view {
            View::Every => &self.chores,
            View::Open => self.chores.iter().filter(fn(c: &Chore) -> bool { !c.done }),
            View::Tagged(tag) => self.chores.iter().filter(|c| c.tags.contains(tag)).collect(),
          }
        }
        render {
          <main>
            <input aria-label="chore" bind:value={draft} on:submit={self.add} />
            {for chore in self.shown() {
              <p class={if chore.done { "done" } else { "" }} on:click={self.tick(chore.id)}>{chore.title}</p>
            }}
            <p>{f"{owner}: {model::share_done(&self.chores) * 100}%"}</p>
          </main>
        }
      }`,
    "model.nectar": `
      pub enum View { Every, Open, Tagged(String) }
      pub struct Chore { id: u32, title: String, done: bool, tags: [String] }
      impl Chore {
        fn new(id: u32, title: String) -> Self {
          let mut tags = [];
          for word in title.split(" ") { if word.starts_with("#") { tags.push(word); } }
          Chore { id: id, title: title, done: false, tags: tags }
        }
        fn flip(&mut self) { self.done = !self.done; }
      }
      pub fn share_done(chores: &[Chore]) -> f64 {
        if chores.len() == 0 { return 0.0; }
        chores.iter().filter(|c| c.done).count() * 1.0 / chores.len()
      }`,
  },
  "stores that fetch, behind a router": {
    "Nectar.toml": '[build]\nentry = "src/app.nectar"\n',
    "src/app.nectar": `
      mod pages;
      mod state;
      app Ferries {
        manifest { name: "Ferries", display: "standalone" }
        offline { precache: ["/"], fallback: Timetable }
        router Routes {
          layout { <Stack gap="8"><Bar /><Outlet /></Stack> }
          route "/" => Timetable,
          route "/trip/:id" => Trip guard { Session::signed_in() },
          fallback => Timetable,
        }
      }`,
    "src/state/mod.nectar": "mod session;\nmod sailings;",
    "src/state/session.nectar": `
      pub enum Standing { Guest, Member(String), Refused(u32, String) }
      pub store Session {
        signal standing: Standing = Standing::Guest;
        signal secret token: String = "";
        async action sign_in(&mut self, name: String, secret word: String) {
          let reply = await fetch("/in", { method: "POST", body: { name: name, word: word } });
          if reply.status == 200 {
            self.token = reply.headers.get("Token");
            self.standing = Standing::Member(name);
          } else {
            self.standing = Standing::Refused(reply.status, format("not {}", name));
          }
        }
        computed signed_in(&self) -> bool {
          match self.standing {
            Standing::Member(_) => true,
            Standing::Guest => false,
            Standing::Refused => false,
          }
        }
        effect remember(&self) { localStorage_set("in", f"{self.signed_in}"); }
      }`,
    "src/state/sailings.nectar": `
      pub contract Sailing { id: u32, port: String, cents: i64, note: String? }
      pub store Sailings {
        signal all: [Sailing] = [];
        signal failure: Option<String> = None;
        async action load() {
          try { self.all = await fetch("/sailings").json(); } catch e { self.failure = Some(e); }
        }
        selector count: self.all.len();
      }`,
    "src/pages/mod.nectar": "mod timetable;\nmod trip;",
    "src/pages/timetable.nectar": `
      pub page Timetable {
        meta { title: f"{Sailings.count} sailings" }
        fn refresh(&mut self) { Sailings::load(); }
        render {
          <section>
            {match Sailings::get_failure() { Some(why) => <p>{why}</p>, None => "" }}
            {lazy for sailing in Sailings.all {
              <Link to={f"/trip/{sailing.id}"}>{sailing.port}{sailing.note.unwrap_or("")}</Link>
            }}
            <button on:click={refresh}>"Refresh"</button>
          </section>
        }
      }`,
    "src/pages/trip.nectar": `
      fn price(cents: i64) -> String { format("{}.{}", cents / 100, cents % 100) }
      pub page Trip(id: String) {
        fn fare(&self) -> String {
          let wanted = self.id.parse_int();
          for sailing in Sailings::all() { if sailing.id == wanted { return price(sailing.cents); } }
          "unknown"
        }
        style { .fare { font-weight: "600"; } }
        render { <p class="fare" on:click={navigate("/")}>{self.fare()}</p> }
      }`,
    "src/widgets/bar.nectar": 'component Bar() { render { <Link to="/">"Ferries"</Link> } }',
  },
  "an agent with tools, a form and a channel": {
    "main.nectar": `
      mod services;
      struct Turn { role: String, content: String }
      agent Guide {
        prompt system = "You know the trails.";
        signal turns: [Turn] = [];
        signal question: String = "";
        tool weather(place: String) -> String {
          let reply = await fetch(format("/weather?at={}", place));
          return reply.json().summary;
        }
        fn ask(&mut self) {
          let turn = Turn { role: "user", content: self.question };
          Rangers.send(turn.content);
          self.turns.push(turn);
          ai::chat_stream(self.turns, self.tools);
        }
        fn on_token(&mut self, token: String) {
          let last = self.turns.len() - 1;
          self.turns[last].content = self.turns[last].content + token;
        }
        render { <div>{for turn in turns { <p class={turn.role}>{turn.content}</p> }}<Permit /></div> }
      }`,
    "services.nectar": `
      contract Alert { text: String, level: enum { Low, High } }
      channel Rangers -> Alert {
        url: "wss://rangers",
        reconnect: true,
        on_message fn(alert: Alert) { console_log(alert.text); }
      }
      fn is_trail(name: String) -> bool { name.len() > 2 }
      form Permit {
        field trail: String { required, validate: is_trail }
        async fn on_submit(&mut self) {
          if self.is_valid() { await fetch("/permit", { body: self.values() }); }
          self.reset();
        }
      }`,
  },
  "tests of a sibling file": {
    "main.nectar": `
      use stack::{Stack, Weighed, halve};
      test "keeps what it is given" {
        let mut stack = Stack::empty();
        let top = &mut stack;
        top.put(3);
        assert_eq(stack.weight(), 1, "one item");
        let triple = fn(n: i32) -> i32 { n * 3 };
        assert(triple(stack.items[0]) == 9);
      }
      test "refuses an odd number" {
        let half = try {
          match halve(3) { Result::Ok(n) => n, Result::Err(why) => { throw why; } }
        } catch problem { -1 };
        assert_eq(half, -1);
      }`,
    "stack.nectar": `
      trait Weighed { fn weight(&self) -> i32; }
      pub struct Stack<T> { items: [T] }
      impl Stack {
        fn empty() -> Stack<T> { Stack { items: [] } }
        fn put(&mut self, item: T) { self.items.push(item); }
      }
      impl Weighed for Stack { fn weight(&self) -> i32 { self.items.len() } }
      pub fn halve(n: i32) -> Result<i32, String> {
        if n % 2 == 1 { Err("odd") } else { Ok(n / 2) }
      }`,
  },
};

describe("a correct application", () => {
  for (const [title, files] of Object.entries(APPLICATIONS)) {
    it(`draws no finding and no fix: ${title}`, () => {
      for (const path of pathsOf(files)) {
        assert.deepEqual(describeAll(checkFile(projectOf(files), path)), [], path);
      }
      for (const [name, text] of Object.entries(fixed(files, { unsafe: true }))) {
        assert.equal(text, files[name]);
      }
    });
  }
});
