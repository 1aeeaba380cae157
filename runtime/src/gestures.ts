// What a component listens for besides the events of its elements.
import { live } from "./dom.js";
import { type Handler, on } from "./events.js";
import { eachRoot } from "./roots.js";
import { handle, onCleanup } from "./signals.js";

type Action = () => unknown;

const SWIPE_PIXELS = 50;
const STILL_PIXELS = 10;
const PINCH_PIXELS = 20;
const LONG_PRESS_MS = 500;
const DOUBLE_TAP_MS = 300;
const NEAR_END_PIXELS = 100;

function whileMounted(type: string, listener: (event: Event) => void, capture = false): void {
  document.addEventListener(type, listener, capture);
  onCleanup(() => document.removeEventListener(type, listener, capture));
}

export interface Keys {
  /** As `KeyboardEvent.key` has it, in lower case. */
  readonly key: string;
  /** Meta or Ctrl. */
  readonly cmd?: boolean;
  readonly ctrl?: boolean;
  readonly meta?: boolean;
  readonly shift?: boolean;
  readonly alt?: boolean;
}

function isPressed(keys: Keys, event: KeyboardEvent): boolean {
  const is = (wanted: boolean | undefined, held: boolean): boolean => !wanted === !held;
  const hasCommand = keys.cmd
    ? keys.ctrl
      ? event.metaKey && event.ctrlKey
      : !event.metaKey !== !event.ctrlKey
    : is(keys.ctrl, event.ctrlKey) && is(keys.meta, event.metaKey);
  // Alt and Shift change the character that a key gives, and a sign such as `?` may need Shift.
  const code = (event.altKey || event.shiftKey) && /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  const key = (event.key as string | undefined)?.toLowerCase() ?? "";
  const isKey =
    key === keys.key || (!/^[a-z]$/.test(key) && code && code.toLowerCase() === keys.key);
  const isSign = /^[^a-z0-9 ]$/.test(keys.key) && !keys.shift;
  const hasShift = isSign || is(keys.shift, event.shiftKey);
  return Boolean(isKey) && hasCommand && hasShift && is(keys.alt, event.altKey);
}

/** A character that goes into a field is text, and no command. */
function isTyping({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey || altKey || [...key].length > 1) return false;
  const field = target as Partial<HTMLInputElement>;
  const isButton = /^(checkbox|radio|button|submit|reset|range)$/.test(field.type ?? "");
  return field.isContentEditable === true || (field.readOnly === false && !isButton);
}

export function shortcut(keys: Keys, action: Handler): void {
  whileMounted("keydown", (event) => {
    if (!isPressed(keys, event as KeyboardEvent) || isTyping(event as KeyboardEvent)) return;
    event.preventDefault();
    handle(() => action(event));
  });
}

function strokeName(dx: number, dy: number): string | undefined {
  const distance = Math.max(Math.abs(dx), Math.abs(dy));
  if (distance < SWIPE_PIXELS) return distance < STILL_PIXELS ? "tap" : undefined;
  if (Math.abs(dx) > Math.abs(dy)) return dx < 0 ? "swipe_left" : "swipe_right";
  return dy < 0 ? "swipe_up" : "swipe_down";
}

/** `actions` are by the gesture's name. */
export function gestures(root: Node, actions: Partial<Record<string, Action>>): void {
  const starts = new Map<number, PointerEvent>();
  const latest = new Map<number, PointerEvent>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** One press makes one gesture. */
  let isSpent = false;
  let lastTap = -Infinity;
  const fire = (name: string | undefined): void => {
    const action = actions[name ?? ""] ?? (name?.startsWith("swipe") ? actions.swipe : undefined);
    if (action) handle(action);
  };
  const spend = (name: string): void => {
    if (!isSpent) fire(name);
    isSpent = true;
  };
  const spread = (pointers: Map<number, PointerEvent>): number => {
    const [a, b] = pointers.values();
    return a && b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0;
  };
  const follow = (
    type: string,
    listener: (now: PointerEvent, dx: number, dy: number) => void,
  ): void =>
    whileMounted(type, (event) => {
      const now = event as PointerEvent;
      const start = starts.get(now.pointerId);
      if (start) listener(now, now.clientX - start.clientX, now.clientY - start.clientY);
    });
  const release = ({ pointerId }: PointerEvent): void => {
    clearTimeout(timer);
    starts.delete(pointerId);
    latest.delete(pointerId);
  };

  eachRoot(root, (element) => {
    on(element, "pointerdown", (event) => {
      const pointer = event as PointerEvent;
      clearTimeout(timer);
      if (starts.size === 0) isSpent = false;
      starts.set(pointer.pointerId, pointer);
      latest.set(pointer.pointerId, pointer);
      if (starts.size === 1 && actions.long_press)
        timer = setTimeout(() => spend("long_press"), LONG_PRESS_MS);
    });
  });
  follow("pointermove", (now, dx, dy) => {
    latest.set(now.pointerId, now);
    if (Math.hypot(dx, dy) > STILL_PIXELS) clearTimeout(timer);
    if (Math.abs(spread(latest) - spread(starts)) > PINCH_PIXELS) spend("pinch");
  });
  follow("pointerup", (now, dx, dy) => {
    const name = isSpent || starts.size > 1 ? undefined : strokeName(dx, dy);
    isSpent = true;
    release(now);
    fire(name);
    if (name !== "tap") return;
    const isSecond = now.timeStamp - lastTap < DOUBLE_TAP_MS;
    lastTap = isSecond ? -Infinity : now.timeStamp;
    if (isSecond) fire("double_tap");
  });
  // A browser that starts to scroll cancels the pointer, and gives no position with that.
  follow("pointercancel", (now) => {
    const [start, last] = [starts.get(now.pointerId), latest.get(now.pointerId)];
    const name =
      start && last && strokeName(last.clientX - start.clientX, last.clientY - start.clientY);
    release(now);
    if (name?.startsWith("swipe")) spend(name);
  });
  onCleanup(() => clearTimeout(timer));
}

/** Calls `action` when the component's end scrolls into view, once until it leaves or grows. */
export function loadMore(root: Node, action: Action): void {
  let roots: Element[] = [];
  eachRoot(root, (element) => {
    roots = [...roots.filter((each) => live(each).parentNode), element];
  });
  let calledAtHeight: number | undefined;
  const onScroll = ({ target }: Event): void => {
    const bottomOf = (each: Element): number => each.getBoundingClientRect().bottom;
    const shown = roots.map(live).filter((each) => each.isConnected);
    const element = shown.sort((a, b) => bottomOf(a) - bottomOf(b)).at(-1);
    if (!element) return;
    const inner = element.contains(target as Node) ? (target as Element) : undefined;
    const remaining = inner
      ? inner.scrollHeight - inner.scrollTop - inner.clientHeight
      : bottomOf(element) - innerHeight;
    const height = remaining < NEAR_END_PIXELS ? (inner ?? element).scrollHeight : undefined;
    const isNew = height !== undefined && height !== calledAtHeight;
    calledAtHeight = height;
    if (isNew) handle(action);
  };
  whileMounted("scroll", onScroll, true);
}
