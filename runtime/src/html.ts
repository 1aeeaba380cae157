// Text as HTML.

const ENTITIES: Partial<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};

const SPECIAL = /[&<>"\r]/;
const ALL_SPECIAL = /[&<>"\r]/g;

/** For an element's content, or a quoted attribute. */
export function escape(text: string): string {
  return SPECIAL.test(text) ? text.replace(ALL_SPECIAL, (each) => ENTITIES[each] ?? each) : text;
}

export function attribute(name: string, value: string | undefined): string {
  return value === undefined ? "" : ` ${name}="${escape(value)}"`;
}

/** The content of `<script>` or `<style>`, where entities mean nothing. */
export function rawText(text: string): string {
  return text.replace(/<(?=\/|!--)/g, "<\\");
}

/** The parser drops a line break right after `<pre>` or `<textarea>`. */
export function preformatted(html: string): string {
  return html.startsWith("\n") ? `\n${html}` : html;
}

/** Marks the first option that has this value. */
export function selecting(value: string | undefined, options: string): string {
  const wanted = escape(value ?? "");
  let isFound = false;
  return options.replace(/<option\b([^>]*)>([^<]*)/g, (all, attributes: string, text: string) => {
    if (isFound || (/ value="([^"]*)"/.exec(attributes)?.[1] ?? text.trim()) !== wanted) return all;
    isFound = true;
    return / selected="/.test(attributes) ? all : `<option${attributes} selected="">${text}`;
  });
}
