import { tomlString } from "@nectar/manifest";

/** The application that `nectar new` writes, by path. */
export function starterFiles(name: string): Record<string, string> {
  return {
    "Nectar.toml": `[package]
name = ${tomlString(name)}
version = "0.1.0"

[build]
entry = "src/main.nectar"
target = "js"

[format]
markup = "compact"

[dependencies]
`,
    ".gitignore": "dist/\n*.ssr.*\n.env.local\nnode_modules/\n",
    "public/favicon.svg": `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M8 1l6 3.5v7L8 15l-6-3.5v-7z" fill="#e8a020"/></svg>\n`,
    "src/main.nectar": MAIN,
    "src/pages.nectar": PAGES,
    "src/counter.nectar": COUNTER,
  };
}

const MAIN = `mod counter;
mod pages;

router App {
    layout {
        <Frame><Outlet /></Frame>
    }

    route "/" => Home,
    route "/about" => About,
    fallback => NotFound,
}

component Frame() {
    style {
        body {
            margin: "3rem auto";
            max-width: "36rem";
            padding: "0 1rem";
            font-family: "system-ui, sans-serif";
            line-height: "1.5";
        }

        nav {
            display: "flex";
            gap: "1rem";
        }
    }

    render {
        <div>
            <nav>
                <Link to="/">"Home"</Link>
                <Link to="/about">"About"</Link>
            </nav>
            <main><slot /></main>
        </div>
    }
}
`;

const PAGES = `pub page Home() {
    meta {
        title: "Home",
    }

    render {
        <div>
            <h1>"Hello from Nectar"</h1>
            <p>"Edit " <code>"src/pages.nectar"</code> " and save. The count stays."</p>
            <Counter step={1} />
        </div>
    }
}

pub page About() {
    meta {
        title: "About",
    }

    render {
        <div>
            <h1>"About"</h1>
            <p>"A store outlives its page: the count is still " {Clicks::get_count()} "."</p>
        </div>
    }
}

pub component NotFound() {
    render {
        <h1>"There is no such page"</h1>
    }
}
`;

const COUNTER = `pub store Clicks {
    signal count: i32 = 0;

    action add(&mut self, amount: i32) {
        self.count = self.count + amount;
    }
}

pub component Counter(step: i32) {
    style {
        button {
            padding: "0.5rem 1rem";
            border: "none";
            border-radius: "0.5rem";
            background: "#f5b942";
            font: "inherit";
            cursor: "pointer";
        }
    }

    render {
        <button on:click={Clicks::add(step)}>"Count: " {Clicks::get_count()}</button>
    }
}

test "a click adds one step" {
    let view = render(<Counter step={2} />);
    view.findByRole("button").click();
    assert_eq(view.findByRole("button").getText(), "Count: 2");
}
`;
