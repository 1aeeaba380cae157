// The tags that a page's `meta` stands for, the same in a browser and on a server.
import { safeUrl } from "./attributes.js";

/** By the keys as written. The value of `structured_data` is dynamic, and the others are text. */
export type Meta = Readonly<Record<string, unknown>>;

export interface HeadTag {
  readonly tag: "meta" | "link" | "script";
  /** The first one tells the tag from others of its kind. */
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly text?: string;
}

/** Marks the tags that a server wrote, for the browser to take over. */
export const SERVER_MARK = "data-nectar-meta";

/** The id of the script in which a server hands over its state. */
export const STATE_ID = "nectar-state";

/** JSON that can stand in a `<script>`. */
export function embeddedJson(value: unknown): string {
  let json: string;
  try {
    json = JSON.stringify(value);
  } catch {
    // A replacer is several times as slow, and only a wide integer needs one.
    json = JSON.stringify(value, (_, each: unknown) =>
      typeof each === "bigint" ? String(each) : each,
    );
  }
  return json.replace(
    /[<>&\u2028\u2029]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function titleOf(meta: Meta): string | undefined {
  return typeof meta.title === "string" ? meta.title : undefined;
}

export function headTags(meta: Meta): HeadTag[] {
  const tags = new Map<string, HeadTag>();
  const add = (kind: string, name: string, content: string): void => {
    tags.set(name, {
      tag: "meta",
      attributes: [
        [kind, name],
        ["content", content],
      ],
    });
  };
  const imply = (property: string, content: string): void => {
    if (!tags.has(property)) add("property", property, content);
  };
  for (const [key, value] of Object.entries(meta)) {
    if (key === "structured_data") {
      const attributes = [["type", "application/ld+json"]] as const;
      tags.set(key, { tag: "script", attributes, text: embeddedJson(value) });
    } else if (typeof value !== "string") continue;
    else if (key === "title") imply("og:title", value);
    else if (key === "canonical") {
      tags.set(key, {
        tag: "link",
        attributes: [
          ["rel", key],
          ["href", safeUrl(value) ?? ""],
        ],
      });
      imply("og:url", value);
    } else if (key.startsWith("og_")) add("property", `og:${key.slice(3)}`, value);
    else {
      add("name", key, value);
      if (key === "description") imply("og:description", value);
    }
  }
  return [...tags.values()];
}
