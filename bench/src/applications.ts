// An application of 200 components under `dev` and `build`, against Vite with Svelte.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { type Browser, chromium } from "playwright-core";
import {
  type Figure,
  inTurn,
  medians,
  NECTAR,
  type Pair,
  ratio,
  type Setting,
  timeNode,
} from "./measure.js";
import { installPeers, SVELTE_TOOLS } from "./peers.js";
import { type Files, repeated, write } from "./sources.js";

const COMPONENTS = 200;
const SAVES = 15;

interface Application {
  readonly folder: string;
  readonly dev: readonly string[];
  readonly build: readonly string[];
  /** A component's file, whose heading has this word. */
  readonly card: (index: number, word: string) => Files;
}

const ourCard = (i: number, word: string): Files => ({
  [`src/card${i}.nectar`]: `pub component Card${i}(title: String) {
    let mut count: i32 = 0;
    let mut notes: [String] = ["first", "second"];
    fn add(&mut self) { self.count += 1; self.notes.push(f"note {self.count}"); }
    style { .card { color: "#334155"; } }
    render {
      <section class="card">
        <h2>"${word} " {title}</h2>
        {if self.count > 2 { <p>"Many"</p> }}
        <ul>{for note in self.notes { <li>{note}</li> }}</ul>
        <button on:click={self.add}>"Add " {self.count}</button>
      </section>
    }
  }\n`,
});

const theirCard = (i: number, word: string): Files => ({
  [`src/Card${i}.svelte`]: `<script>
    let { title } = $props();
    let count = $state(0);
    let notes = $state(["first", "second"]);
    function add() { count += 1; notes.push(\`note \${count}\`); }
  </script>
  <section class="card">
    <h2>${word} {title}</h2>
    {#if count > 2}<p>Many</p>{/if}
    <ul>{#each notes as note}<li>{note}</li>{/each}</ul>
    <button onclick={add}>Add {count}</button>
  </section>
  <style>.card { color: #334155; }</style>\n`,
});

function applications(scratch: string): [Application, Application] {
  const tags = repeated(COMPONENTS, (i) => `<Card${i} title="${i}" />\n`);
  const ours = write(join(scratch, "cards"), {
    "Nectar.toml":
      '[package]\nname = "cards"\nversion = "0.1.0"\n[build]\nentry = "src/main.nectar"\ntarget = "js"\n',
    "src/main.nectar": `${repeated(COMPONENTS, (i) => `mod card${i};\n`)}component App() { render { <main>${tags}</main> } }\n`,
  });
  const theirs = write(installPeers("svelte", SVELTE_TOOLS).folder, {
    "cards.config.mjs":
      'import { svelte } from "@sveltejs/vite-plugin-svelte";\nexport default { plugins: [svelte()], build: { sourcemap: true } };',
    "index.html": '<div id="app"></div><script type="module" src="/src/main.js"></script>',
    "src/main.js":
      'import { mount } from "svelte";\nimport App from "./App.svelte";\nmount(App, { target: document.getElementById("app") });',
    "src/App.svelte": `<script>${repeated(COMPONENTS, (i) => `import Card${i} from "./Card${i}.svelte";\n`)}</script><main>${tags}</main>`,
  });
  const vite = ["node_modules/vite/bin/vite.js", "--config", "cards.config.mjs"];
  const both: [Application, Application] = [
    {
      folder: ours,
      dev: [NECTAR, "dev", "-p", "5391"],
      build: [NECTAR, "build", "-O2"],
      card: ourCard,
    },
    {
      folder: theirs,
      dev: [...vite, "--host", "127.0.0.1", "--port", "5392"],
      build: [...vite, "build"],
      card: theirCard,
    },
  ];
  for (const { folder, card } of both)
    for (let i = 0; i < COMPONENTS; i++) write(folder, card(i, "Card"));
  return both;
}

interface Screen {
  /** The milliseconds from writing a file to the page showing it. */
  save(round: number): Promise<number>;
  stop(): Promise<unknown>;
}

async function open(browser: Browser, { folder, dev, card }: Application): Promise<Screen> {
  const server = spawn(process.execPath, dev, {
    cwd: folder,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const url = await new Promise<string>((found, fail) => {
    server.stdout.on("data", (data: Buffer) => {
      const [address] = /http:\/\/\S+/.exec(stripVTControlCharacters(String(data))) ?? [];
      if (address) found(address);
    });
    server.on("exit", () => fail(new Error(`${dev.join(" ")} ended`)));
  });
  const page = await browser.newPage();
  await page.goto(url);
  await page.getByText(`Card ${COMPONENTS - 1}`).waitFor({ timeout: 120_000 });
  return {
    async save(round) {
      const word = `Saved${round}.`;
      await page.evaluate(`void (window.shown = new Promise((done) => new MutationObserver(() => {
        if (document.body.textContent.includes("${word}")) done(Date.now());
      }).observe(document.body, { subtree: true, childList: true, characterData: true })))`);
      await page.waitForTimeout(1000);
      const start = Date.now();
      write(folder, card(round * 13, word));
      return (await page.evaluate<number>("window.shown")) - start;
    },
    stop: async () => server.kill() && once(server, "exit"),
  };
}

export async function* application({ scratch }: Setting): AsyncGenerator<Figure> {
  const [ours, theirs] = applications(scratch);
  const coldBuild =
    ({ folder, build }: Application) =>
    (): number => {
      for (const made of ["dist", "node_modules/.vite"])
        rmSync(join(folder, made), { recursive: true, force: true });
      return timeNode(build, folder, true);
    };
  yield ratio(
    "A cold build of 200 components, against Vite with Svelte",
    inTurn(5, coldBuild(ours), coldBuild(theirs)),
    1,
  );

  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  });
  const screens: Screen[] = [];
  try {
    for (const each of [ours, theirs]) screens.push(await open(browser, each));
    const rounds: Pair[] = [];
    for (let round = 0; round < SAVES; round++) {
      rounds.push([(await screens[0]?.save(round)) ?? NaN, (await screens[1]?.save(round)) ?? NaN]);
    }
    yield ratio("Save to changed screen among them, against Vite with Svelte", medians(rounds), 1);
  } finally {
    await Promise.all([browser.close(), ...screens.map((screen) => screen.stop())]);
  }
}
