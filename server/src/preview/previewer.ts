import { Project } from "@nectar/analysis";
import { compilePreview, type FileDiagnostic } from "@nectar/compiler";
import type { DependencyOptions } from "@nectar/manifest";
import { findComponents } from "../features/components.js";
import { PLACE_ATTRIBUTE, type PreviewResult } from "../protocol/preview-messages.js";
import { ObservedDisk } from "../workspace/observed-disk.js";

export interface PreviewOrder {
  readonly path: string;
  readonly id: string;
  /** The editor's texts, saved or not, by path. */
  readonly overlays: ReadonlyMap<string, string>;
  readonly dependencies?: DependencyOptions | undefined;
}

/** Keeps its project between orders, so that a keystroke rechecks only what it touched. */
export class Previewer {
  private readonly disk = new ObservedDisk([]);
  private readonly project: Project;
  private overlaid: readonly string[] = [];

  constructor(dependencies?: DependencyOptions) {
    this.project = new Project(this.disk, { dependencies, adoptsUnloadedFiles: true });
  }

  compile({ path, id, overlays }: PreviewOrder): PreviewResult {
    const { project } = this;
    this.catchUp(overlays);
    const errors = project.errorsOf(path).map((each) => ({ ...each.diagnostic, path: each.path }));
    if (errors.length > 0) return this.problems(errors);
    const component = findComponents(project, path).find((each) => each.id === id);
    if (!component) return { problems: [{ message: `the file has no component \`${id}\`` }] };
    const compiled = compilePreview(project, path, component.node, {
      placeAttribute: PLACE_ATTRIBUTE,
      env: (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined),
    });
    return "refusals" in compiled ? this.problems(compiled.refusals) : compiled;
  }

  private catchUp(overlays: PreviewOrder["overlays"]): void {
    const { project } = this;
    for (const changed of [...this.disk.survey()].flat()) project.invalidate(changed);
    for (const path of this.overlaid) if (!overlays.has(path)) project.clearOverlay(path);
    for (const [path, text] of overlays) project.setOverlay(path, text);
    this.overlaid = [...overlays.keys()];
  }

  private problems(errors: readonly FileDiagnostic[]): PreviewResult {
    const problems = errors.map(({ path, span, message }) => {
      const { line = 0, column = 0 } =
        this.project.treeOf(path)?.lines.positionAt(span.start) ?? {};
      return { message, place: `${line}:${column}:${path}` };
    });
    return { problems };
  }
}
