import { basename, dirname, normalize } from "node:path";
import type { Project } from "@nectar/analysis";
import { diskFileSystem, kindOfFile } from "@nectar/files";
import { LOCKFILE_NAME } from "@nectar/manifest";
import type { Plugin, ViteDevServer } from "vite";
import type { Problem } from "../errors.js";
import { idOf } from "./modules.js";
import { overlayOf } from "./overlay.js";
import type { LiveProgram } from "./programs.js";
import { framesOf, THROWN_EVENT } from "./thrown.js";

export interface HotHost {
  readonly project: Project;
  readonly programs: ReadonlyMap<string, LiveProgram>;
  /** Compiles every program again, and returns the ids of the modules that changed. */
  readonly update: () => string[];
  readonly onThrown: (frames: readonly Problem[]) => void;
}

/** The watcher drops a change that follows another within 50 ms, as a format on save does. */
const SECOND_LOOK_MS = 80;
/** After a draft, the page has this long to fetch it before the whole program is compiled. */
const DRAFT_MS = 120;

/** Turns saved files into hot updates, and mistakes into the overlay. */
export function hotPlugin({ project, programs, update, onThrown }: HotHost): Plugin {
  let server: ViteDevServer;
  const all = (): LiveProgram[] => [...programs.values()];
  const errors = (): Problem[] => all().flatMap((program) => program.errors);

  // An update closes the overlay. It also keeps Vite's client from reloading the page at the next.
  const closeOverlay = (): void => server.ws.send({ type: "update", updates: [] });
  const show = ([first, ...others]: readonly Problem[]): void => {
    if (!first) return;
    closeOverlay();
    server.ws.send({ type: "error", err: overlayOf(first, others) });
  };

  function watchOutsideRoot(): void {
    const folders = new Set(all().flatMap(({ paths }) => paths.map((path) => idOf(dirname(path)))));
    const outside = [...folders].filter((path) => !`${path}/`.startsWith(`${server.config.root}/`));
    server.watcher.add(outside);
  }

  function lookAgain(path: string): void {
    const seen = project.textOf(path);
    const look = (): unknown =>
      diskFileSystem.readFile(path) !== seen && server.watcher.emit("change", path);
    setTimeout(look, SECOND_LOOK_MS).unref();
  }

  /** Shows the edited file first. Its second, unedited change then compiles all. */
  function draft(path: string): string[] | undefined {
    const [program, other] = all();
    const changed = other ? undefined : program?.draft(path);
    if (changed) setTimeout(() => server.watcher.emit("change", path), DRAFT_MS).unref();
    return changed;
  }

  return {
    name: "nectar:hot",
    apply: "serve",
    configureServer(given) {
      server = given;
      server.ws.on("connection", () => {
        watchOutsideRoot();
        show(errors());
      });
      server.ws.on(THROWN_EVENT, (report: unknown) => {
        const frames = framesOf(report, ({ pathname }) => {
          const url = pathname.slice(server.config.base.length - 1);
          const { urlToModuleMap } = server.environments.client.moduleGraph;
          const node = [...urlToModuleMap].find(([key]) => sameFile(key, url))?.[1];
          return all().flatMap(({ modules }) => modules.get(node?.id ?? "") ?? [])[0];
        });
        show(frames);
        if (frames.length > 0) onThrown(frames);
      });
    },
    transform: { filter: { id: /\.nectar($|\?)/i }, handler: () => watchOutsideRoot() },

    async hotUpdate({ file, type, read, modules }) {
      const path = normalize(file);
      if (this.environment.name !== "client" || !matters(path, type)) return undefined;
      // This waits for an editor that empties the file first.
      if (type === "update") await Promise.resolve(read()).catch(() => "");
      const wasBroken = errors().length > 0;
      const wasEmpty = all().filter((program) => program.modules.size === 0);
      // Reading a new file before it is announced would hide from the project that it is new.
      const seen = type === "update" ? project.textOf(path) : undefined;
      project.invalidate(path);
      const isEdited = type === "update" && project.textOf(path) !== seen;
      const changed = (isEdited ? draft(path) : undefined) ?? update();
      lookAgain(path);
      watchOutsideRoot();

      const { moduleGraph } = this.environment;
      const nodes = changed.flatMap((id) => moduleGraph.getModuleById(id) ?? []);
      if (errors().length > 0) {
        for (const node of nodes) moduleGraph.invalidateModule(node);
        show(errors());
      } else if (wasEmpty.length > 0) {
        moduleGraph.invalidateAll();
        server.ws.send({ type: "full-reload" });
      } else {
        if (wasBroken) closeOverlay();
        return kindOfFile(basename(path)) ? nodes : [...modules, ...nodes];
      }
      return [];
    },
  };
}

function sameFile(key: string, url: string): boolean {
  const spelled = (text: string): string => new URL(text, "http://localhost").pathname;
  return !key.endsWith(".css") && key.startsWith("/") && spelled(key) === spelled(url);
}

function matters(path: string, type: string): boolean {
  const name = basename(path);
  if (kindOfFile(name) || name === LOCKFILE_NAME) return true;
  // Vite follows changes to a provider that is linked already.
  return type !== "update" && basename(dirname(path)) === "providers";
}
