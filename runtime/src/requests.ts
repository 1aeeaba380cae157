import { host } from "./host.js";
import { readJson, writeJson } from "./json.js";
import { isAbsent, isFields } from "./shapes.js";

type HeaderSource = Pick<Headers, "get">;

/** The answer to a request, with its body already read. Status 0 means that none came. */
export class Reply {
  readonly ok: boolean;

  constructor(
    readonly status = 0,
    readonly body = "",
    readonly headers: HeaderSource = { get: () => null },
  ) {
    this.ok = status >= 200 && status < 300;
  }
}

export const text = (reply: Reply): string => reply.body;

export function json({ body }: Reply): unknown {
  return body.trim() === "" ? undefined : readJson(body);
}

export function header(headers: HeaderSource, name: string): string {
  try {
    return headers.get(name) ?? "";
  } catch {
    // No header can have a name that is not valid.
    return "";
  }
}

function requestFrom(options: unknown): RequestInit {
  const {
    method,
    headers: given,
    body,
  } = isFields(options) ? options : ({} as Record<string, unknown>);
  const headers = Object.entries(isFields(given) ? given : {}).map(
    ([name, value]): [string, string] => [name, String(value)],
  );
  const verb = typeof method === "string" && method !== "" ? method.toUpperCase() : "GET";
  if (isAbsent(body) || verb === "GET" || verb === "HEAD") return { method: verb, headers };
  if (typeof body === "string") return { method: verb, headers, body };
  if (!headers.some(([name]) => name.toLowerCase() === "content-type"))
    headers.push(["Content-Type", "application/json"]);
  return { method: verb, headers, body: writeJson(body) };
}

/** On a server it stays pending, since a render makes no request and waits for nothing. */
export async function request(url: string, options?: unknown): Promise<Reply> {
  if (host.isServer) return new Promise<never>(() => undefined);
  try {
    const response = await fetch(url, requestFrom(options));
    return new Reply(response.status, await response.text(), response.headers);
  } catch {
    return new Reply();
  }
}
