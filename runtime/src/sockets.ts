import { messageOf } from "./errors.js";
import { host } from "./host.js";
import { writeJson } from "./json.js";
import { handle, onCleanup, signal, type Signal } from "./signals.js";

export interface Settings {
  readonly url?: string;
  readonly provider?: string;
  readonly reconnect?: boolean;
  readonly heartbeat?: number;
}

export interface Hooks {
  /** Checks a message against the channel's contract, and throws if it does not fit. */
  readonly parse?: (text: string) => unknown;
  readonly on_connect?: () => unknown;
  readonly on_message?: (message: unknown) => unknown;
  readonly on_disconnect?: () => unknown;
}

const LONGEST_WAIT_SECONDS = 30;

/** The connection of a `channel` item. */
class Connection {
  readonly isOpen: Signal<boolean> = signal(false);
  private socket: WebSocket | EventSource | undefined;
  private readonly unsent: string[] = [];
  private retries = 0;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private heartbeat: ReturnType<typeof setInterval> | undefined;

  constructor(
    private url: string,
    private readonly settings: Settings,
    private readonly hooks: Hooks,
    private readonly isLive: boolean,
  ) {}

  open(url = this.url): void {
    this.close();
    this.url = url;
    if (!this.isLive || host.isServer || url === "") return;
    try {
      this.socket =
        this.settings.provider === "sse" ? new EventSource(url) : new WebSocket(socketAddress(url));
    } catch (error) {
      console.error(`cannot connect to ${url}: ${messageOf(error)}`);
      return;
    }
    const { socket } = this;
    socket.onopen = () => this.opened();
    socket.onmessage = ({ data }: MessageEvent<unknown>) => this.received(String(data));
    if ("send" in socket) socket.onclose = () => this.lost();
    else socket.onerror = () => this.lost();
  }

  send(text: string): void {
    const { socket } = this;
    if (socket && "send" in socket && this.isOpen.current) socket.send(text);
    else this.unsent.push(text);
  }

  close(): void {
    clearTimeout(this.retry);
    clearInterval(this.heartbeat);
    const { socket } = this;
    this.socket = undefined;
    if (socket)
      Object.assign(socket, {
        onopen: null,
        onmessage: null,
        onclose: null,
        onerror: () => undefined,
      }).close();
    if (!this.isOpen.current) return;
    handle(() => {
      this.isOpen.value = false;
      return this.hooks.on_disconnect?.();
    });
  }

  private opened(): void {
    this.retries = 0;
    const { heartbeat } = this.settings;
    if (heartbeat) this.heartbeat = setInterval(() => this.send("ping"), heartbeat);
    handle(() => {
      this.isOpen.value = true;
      for (const text of this.unsent.splice(0)) this.send(text);
      return this.hooks.on_connect?.();
    });
  }

  private received(text: string): void {
    const { parse, on_message: onMessage } = this.hooks;
    handle(() => {
      const message = parse ? parse(text) : text;
      return onMessage?.(message);
    });
  }

  private lost(): void {
    // The hook may close the channel for good, so the retry is set up first.
    const wasOpen = this.isOpen.current;
    this.isOpen.value = false;
    this.close();
    if (this.settings.reconnect) {
      this.retry = setTimeout(
        () => this.open(),
        1000 * Math.min(++this.retries, LONGEST_WAIT_SECONDS),
      );
    }
    if (wasOpen) handle(() => this.hooks.on_disconnect?.());
  }
}

function socketAddress(url: string): string {
  return /^wss?:/i.test(url) ? url : new URL(url, location.href).href.replace(/^http/, "ws");
}

export interface Channel {
  $connection: Connection;
}

/** In a test, a channel is not `isLive` and stays closed. */
export function define(channel: Channel, settings: Settings, hooks: Hooks, isLive: boolean): void {
  channel.$connection = new Connection(settings.url ?? "", settings, hooks, isLive);
  channel.$connection.open();
  // A hot update makes the channel again.
  onCleanup(() => channel.$connection.close());
}

export function connect({ $connection }: Channel, url?: string): void {
  $connection.open(url);
}

export function close({ $connection }: Channel): void {
  $connection.close();
}

export function isConnected({ $connection }: Channel): boolean {
  return $connection.isOpen.value;
}

export function send({ $connection }: Channel, message: unknown): void {
  $connection.send(typeof message === "string" ? message : writeJson(message));
}
