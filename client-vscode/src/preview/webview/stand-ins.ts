// What a program needs in order to run in a sandboxed frame, from text that is still being typed.

const LOOP_SECONDS = 1;
const TURNS_BETWEEN_LOOKS = 256;

let turns = 0;
let busySince: number | undefined;

/** Each turn of a loop calls it. Once loops have held the page too long, it throws until they end. */
export function turn(): void {
  if (++turns < TURNS_BETWEEN_LOOKS) return;
  if (busySince === undefined) {
    busySince = performance.now();
    // Not a timer, which a browser delays in a frame that is out of sight.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      busySince = undefined;
      port1.close();
    };
    port2.postMessage(null);
  }
  if (performance.now() - busySince > LOOP_SECONDS * 1000)
    throw new Error(`a loop ran for over ${LOOP_SECONDS} second, and was stopped`);
  turns = 0;
}

/** A sandboxed frame has no storage. This lasts until the preview restarts. */
export function provideStorage(): void {
  for (const name of ["localStorage", "sessionStorage"]) {
    const items = new Map<string, string>();
    const value = {
      getItem: (key: string) => items.get(key) ?? null,
      setItem: (key: string, text: string) => void items.set(key, text),
      removeItem: (key: string) => void items.delete(key),
    };
    Object.defineProperty(window, name, { value });
  }
}
