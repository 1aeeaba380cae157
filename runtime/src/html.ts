// Text as HTML.

function entityOf(code: number): string | undefined {
  switch (code) {
    case 0x26:
      return "&amp;";
    case 0x3c:
      return "&lt;";
    case 0x3e:
      return "&gt;";
    case 0x22:
      return "&quot;";
    case 0x0d:
      return "&#13;";
    default:
      return undefined;
  }
}

/** For an element's content, or a quoted attribute. Most texts are too short for a regular expression to pay. */
export function escape(text: string): string {
  let html = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const entity = code > 0x3e ? undefined : entityOf(code);
    if (entity === undefined) continue;
    html += text.slice(copied, at) + entity;
    copied = at + 1;
  }
  return copied === 0 ? text : html + text.slice(copied);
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
