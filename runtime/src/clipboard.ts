// A browser may refuse any of these, which is no error.
import { host } from "./host.js";
import { handle } from "./signals.js";

function clipboard(): Clipboard | undefined {
  return host.isServer ? undefined : navigator.clipboard;
}

/** Tells whether there is a clipboard to write to, without waiting for the write. */
export function copy(text: string): boolean {
  return clipboard()?.writeText(text).catch(console.warn) !== undefined;
}

/** Browsers take only PNG, so the image is drawn anew. */
async function pngAt(url: string): Promise<Blob> {
  const image = await createImageBitmap(await (await fetch(url)).blob());
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  return canvas.convertToBlob();
}

export function copyImage(url: string): boolean {
  if (typeof ClipboardItem === "undefined" || !clipboard()) return false;
  // Safari wants the write to start within the click, before the image is there.
  clipboard()
    ?.write([new ClipboardItem({ "image/png": pngAt(url) })])
    .catch(console.warn);
  return true;
}

export async function paste(): Promise<string> {
  return (
    (await clipboard()
      ?.readText()
      .catch(() => "")) ?? ""
  );
}

export function pasteTo(callback: ((text: string) => unknown) | undefined): void {
  if (!host.isServer) void paste().then((text) => handle(() => callback?.(text)));
}
