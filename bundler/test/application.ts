import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { project } from "../../cli/test/nectar.js";
import type { Layout } from "../../files/test/scratch.js";

export const MANIFEST = '[package]\nname = "pond"\nversion = "1.0.0"\n\n[build]\ntarget = "js"\n';

export const POND = {
  "Nectar.toml": MANIFEST,
  "public/notes.txt": "from public",
  "src/main.nectar": `mod depths;
mod shore;

router Pond {
    route "/" => Shore,
    route "/about" => About,
    route "/depths" => Depths,
    route "/fish/:name" => Fish,
}

page About() {
    meta { title: "About the pond" }
    render { <h1>"A small pond"</h1> }
}

component Fish(name: String) {
    render { <h1>"Fish "{name}</h1> }
}
`,
  "src/shore.nectar": `pub store Ducks {
    signal count: i32 = 0;
    action add(&mut self) { self.count = self.count + 1; }
}

pub component Shore() {
    let mut stones: i32 = 0;
    fn skim(&mut self) { self.stones = self.stones + 1; }
    fn sink(&mut self) {
        let none: [i32] = [];
        self.stones = none[3];
    }
    style { h1 { color: "rgb(0, 0, 255)"; } }
    render {
        <div>
            <h1>"The shore"</h1>
            <button on:click={self.skim}>"Stones: "{self.stones}</button>
            <button on:click={Ducks::add()}>"Ducks: "{Ducks::get_count()}</button>
            <button on:click={self.sink}>"Sink"</button>
            <Link to="/depths">"Dive"</Link>
        </div>
    }
}
`,
  "src/depths.nectar": `pub lazy component Depths() {
    style { h1 { color: "rgb(0, 128, 0)"; } }
    render { <h1>"The depths"</h1> }
}
`,
};

/** A scratch project, with the built command to run in it. */
export function application(layout: Layout = POND) {
  const app = project(layout);
  return {
    ...app,
    dist: join(app.root, "dist"),
    edit(name: string, from: string, to: string) {
      assert(app.read(name).includes(from));
      writeFileSync(join(app.root, name), app.read(name).replace(from, to));
    },
    build(flags = "") {
      const result = app.run(`build ${flags}`);
      assert.equal(result.status, 0, result.stdout + result.stderr);
      return result;
    },
  };
}
