// Instants, dates and time zones, on the host's own time zone data.
import { fail } from "./errors.js";

export interface Instant {
  unix_ms: bigint;
}

export interface Duration {
  ms: bigint;
}

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

export interface WallClock extends CalendarDate {
  hour: number;
  minute: number;
  second: number;
}

export interface ZonedDateTime extends WallClock {
  timezone: string;
  /** Tells apart the two times that read the same when the clocks go back. */
  unix_ms?: bigint;
}

export type Moment = Instant | CalendarDate | ZonedDateTime;

const DAY = 86_400_000;
const clocks = new Map<string, Intl.DateTimeFormat>();

export const performanceNow = (): number => performance.now();
export const now = (): Instant => ({ unix_ms: BigInt(Date.now()) });

export const millis = (count: bigint | number): Duration => ({ ms: BigInt(count) });
export const seconds = (count: bigint | number): Duration => millis(BigInt(count) * 1000n);
export const minutes = (count: bigint | number): Duration => seconds(BigInt(count) * 60n);
export const hours = (count: bigint | number): Duration => minutes(BigInt(count) * 60n);
export const days = (count: bigint | number): Duration => hours(BigInt(count) * 24n);

function clockOf(timeZone: string): Intl.DateTimeFormat {
  let clock = clocks.get(timeZone);
  try {
    clock ??= new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    fail(`unknown time zone: ${timeZone}`);
  }
  clocks.set(timeZone, clock);
  return clock;
}

/** How many milliseconds the zone is ahead of UTC at that time. */
export function offsetAt(time: number, zone: string): number {
  if (zone === "UTC") return 0;
  const [, sign, hour = 0, minute = 0, second = 0] =
    /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?/.exec(clockOf(zone).format(time)) ?? [];
  const size = ((Number(hour) * 60 + Number(minute)) * 60 + Number(second)) * 1000;
  return sign === "+" ? size : 0 - size;
}

/** The time at which a clock in UTC reads this. */
export function utcTime(clock: CalendarDate & Partial<WallClock>): number {
  const date = new Date(0);
  date.setUTCFullYear(clock.year, clock.month - 1, clock.day);
  return date.setUTCHours(clock.hour ?? 0, clock.minute ?? 0, clock.second ?? 0);
}

function dateAt(time: number): CalendarDate {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) fail("the time is out of range");
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function zonedAt(time: number, timezone: string): ZonedDateTime {
  const local = new Date(time + offsetAt(time, timezone));
  return {
    ...dateAt(local.getTime()),
    hour: local.getUTCHours(),
    minute: local.getUTCMinutes(),
    second: local.getUTCSeconds(),
    timezone,
    unix_ms: BigInt(time),
  };
}

/** A reading that occurs twice is the earlier time. One that the clocks skip moves forward. */
function resolve(local: number, zone: string): number {
  const candidates = [local - DAY, local + DAY].map((near) => local - offsetAt(near, zone));
  return candidates.find((time) => time + offsetAt(time, zone) === local) ?? Number(candidates[0]);
}

/** Milliseconds since 1970. A date stands for its start in UTC. */
export function timeOf(moment: Moment): number {
  if (!("year" in moment)) return Number(moment.unix_ms);
  const local = utcTime(moment);
  if (!("timezone" in moment)) return local;
  const known = Number(moment.unix_ms);
  const isCurrent = known && utcTime(zonedAt(known, moment.timezone)) === local;
  return isCurrent ? known : resolve(local, moment.timezone);
}

function readLocal(text: string): number {
  const match =
    /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?)?$/.exec(text) ?? [];
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, fraction = 0] = match
    .slice(1)
    .map((part) => Number(part) || 0);
  const time = utcTime({ year, month, day, hour, minute, second });
  const read = dateAt(time);
  if (read.month !== month || read.day !== day || minute > 59 || second > 59)
    fail(`"${text}" is not a date such as 2026-03-15 or 2026-03-15T14:00`);
  return time + Math.round(fraction * 1000);
}

export const date = (text: string): CalendarDate => dateAt(readLocal(text));

export function zoned(local: string, zone: string): ZonedDateTime {
  return zonedAt(resolve(readLocal(local), zone), zone);
}

export function inTimezone(moment: Moment, zone: string): ZonedDateTime {
  return zonedAt(timeOf(moment), zone);
}

/** A day is always 24 hours. */
export function add(moment: Moment, { ms }: Duration): Moment {
  if (!("year" in moment)) return { unix_ms: moment.unix_ms + ms };
  const time = timeOf(moment) + Number(ms);
  return "timezone" in moment ? zonedAt(time, moment.timezone) : dateAt(time);
}
