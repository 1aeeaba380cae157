import type { FileAnalysis } from "@nectar/analysis";
import { type Node, type NodeOf, stringValue } from "@nectar/syntax";
import { builtin, constant, string } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { DYNAMIC, F64, UNIT } from "../../ir/types.js";
import type { Context } from "../context.js";
import { convert } from "../conversions.js";
import { type Intrinsic, operandsOf } from "../intrinsics.js";
import { textOf } from "../text.js";
import { cssRule, declarationsOf } from "./css.js";
import { entriesOf, type Fields, membersOf, record, textSetting } from "./settings.js";

type AnimationNode = NodeOf<"config_item">;

const KEYWORDS = ["keyframes", "spring", "stagger"];

/** The animations of a file, those inside its components and modules included. */
export function animationsIn(container: Node): AnimationNode[] {
  const members = container.kind === "source_file" ? container.namedChildren : membersOf(container);
  return members.flatMap((node) => {
    if (node.kind === "config_item")
      return KEYWORDS.includes(node.keyword?.text ?? "") ? [node] : [];
    return node.kind === "mod_item" || node.kind === "component_item" ? animationsIn(node) : [];
  });
}

export function keyframesCss(node: AnimationNode): string[] {
  const frames = membersOf(node).filter((each) => each.kind === "keyframe");
  if (frames.length === 0) return [];
  const rules = frames.map((frame) =>
    cssRule(`${frame.offset?.text ?? "0"}%`, declarationsOf(frame)),
  );
  return [cssRule(`@keyframes ${node.name?.text ?? ""}`, rules)];
}

function playing(name: string, keyframes: AnimationNode | undefined): string {
  return `${name} ${textSetting(keyframes, "duration") ?? "300ms"} ${textSetting(keyframes, "easing") ?? "ease-out"}`;
}

/** The motion of a released spring, as a duration and a `linear()` easing. */
function springTiming(node: AnimationNode): string {
  const setting = (key: string, usual: number): number => Number(textSetting(node, key)) || usual;
  const [stiffness, damping, mass] = [
    setting("stiffness", 120),
    setting("damping", 14),
    setting("mass", 1),
  ];
  const positions = [0];
  // Steps of a millisecond, until it rests or ten seconds have passed.
  for (let position = 0, speed = 0; positions.length < 10_000; positions.push(position)) {
    speed += (stiffness * (1 - position) - damping * speed) / mass / 1000;
    position += speed / 1000;
    if (!Number.isFinite(position) || (Math.abs(1 - position) < 0.001 && Math.abs(speed) < 0.01))
      break;
  }
  const stops = Array.from({ length: 30 }, (_, at) =>
    Number(positions[Math.floor((at * positions.length) / 30)]?.toFixed(3)),
  );
  return `${String(positions.length)}ms linear(${[...stops, 1].join(", ")})`;
}

function milliseconds(text: string): number {
  return (Number.parseFloat(text) || 0) * (/\ds$/.test(text) ? 1000 : 1);
}

/** An animation as the runtime plays it. */
function describe(node: AnimationNode, all: readonly AnimationNode[]): Expression {
  if (node.keyword?.text === "keyframes")
    return record([["animation", string(playing(node.name?.text ?? "", node))]]);
  if (node.keyword?.text === "spring") {
    const written =
      entriesOf(node).find(({ key }) => key?.text === "properties")?.value?.namedChildren ?? [];
    const properties = written.length > 0 ? written.map(stringValue) : ["all"];
    const timing = springTiming(node);
    return record([
      ["transition", string(properties.map((property) => `${property} ${timing}`).join(", "))],
    ]);
  }
  const played = textSetting(node, "animation") ?? "";
  return record([
    [
      "animation",
      string(
        playing(
          played,
          all.find(({ name }) => name?.text === played),
        ),
      ),
    ],
    ["selector", string(textSetting(node, "selector") ?? ":scope > *")],
    ["delay", constant(milliseconds(textSetting(node, "delay") ?? "50ms"), F64)],
  ]);
}

/** By name, the program's animations: all of them, or the one that is asked for. */
export function animationTable(c: Context, wanted?: string): Expression {
  const files: FileAnalysis[] = [
    c.file,
    ...c.file.program.paths.flatMap((path) => c.lowering.project.analyze(path) ?? []),
  ];
  const all = [...new Set(files)].flatMap(({ tree }) => animationsIn(tree.root));
  const fields = all.toReversed().flatMap((node): Fields => {
    const name = node.name?.text ?? "";
    return wanted === undefined || name === wanted ? [[name, describe(node, all)]] : [];
  });
  return record(fields);
}

export const animate: Intrinsic = (c, call) => {
  const [target, given] = operandsOf(c, call);
  if (!target || !given) return undefined;
  const name = textOf(c, call.node, given);
  const table = animationTable(c, name.kind === "constant" ? String(name.value) : undefined);
  return {
    ...builtin("animate", [table, convert(c, call.node, target, DYNAMIC), name], UNIT),
    at: c.at(call.node),
  };
};
