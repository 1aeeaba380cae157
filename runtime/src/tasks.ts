import { member } from "./conversions.js";
import { host } from "./host.js";
import { isAbsent, isList } from "./shapes.js";

/** Starts once the code that is running now has finished or waits. */
export function spawn<T>(task: () => T | Promise<T>): Promise<T> {
  return Promise.resolve().then(task);
}

/** Logs the failure of what nobody waits for, which would otherwise end a server's process. */
export function background<T>(pending: T): T {
  if (pending instanceof Promise) pending.catch(host.report);
  return pending;
}

/** Starts every task in order, even after one that throws at once. */
export function parallel(tasks: readonly (() => unknown)[]): Promise<unknown[]> {
  return Promise.all(
    tasks.map((task) => {
      try {
        return task();
      } catch (error) {
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it came
        return Promise.reject(error);
      }
    }),
  );
}

export function resolved<T>(value: T): Promise<T> {
  return Promise.resolve(value);
}

/** What `next` makes of a pending value's result, itself pending. */
export function afterwards<T, U>(pending: T | Promise<T>, next: (result: T) => U): Promise<U> {
  return Promise.resolve(pending).then(next);
}

/** An unbounded queue. Copies share it. */
export class Channel<T = unknown> {
  private arriving: T[] = [];
  /** The oldest values, the very oldest last, since `shift` is slow on a long array. */
  private leaving: T[] = [];
  private readonly receivers: ((value: T) => void)[] = [];

  send(value: T): void {
    const receiver = this.receivers.shift();
    if (receiver) receiver(value);
    else this.arriving.push(value);
  }

  recv(): Promise<T> {
    if (this.leaving.length === 0) [this.leaving, this.arriving] = [this.arriving.reverse(), []];
    if (this.leaving.length > 0) return Promise.resolve(this.leaving.pop() as T);
    return new Promise((resolve) => this.receivers.push(resolve));
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    for (;;) yield await this.recv();
  }
}

export function channel(): Channel {
  return new Channel();
}

export function send<T>(to: Pick<Channel<T>, "send">, value: T): void {
  to.send(value);
}

export function recv<T>(from: Channel<T>): Promise<T> {
  return from.recv();
}

/** What `for chunk in stream source` visits. A response's body is one chunk. */
export async function* chunks(pending: unknown): AsyncGenerator<unknown> {
  const source = await pending;
  if (isList(source)) yield* source.slice();
  else if (typeof source === "object" && source !== null && Symbol.asyncIterator in source)
    yield* source as AsyncIterable<unknown>;
  else {
    const isResponse = member(source, "status") !== undefined;
    const chunk = (isResponse ? member(source, "body") : undefined) ?? source;
    if (!isAbsent(chunk) && chunk !== "") yield chunk;
  }
}
