// Unicode date patterns, such as `MMMM d, yyyy h:mm a z`, in English.
import { type Moment, offsetAt, timeOf, zonedAt } from "./time.js";

const padded = (value: number, width: number): string => String(value).padStart(width, "0");

function offsetText(offset: number, separator: string): string {
  const size = Math.round(Math.abs(offset) / 60_000);
  const sign = offset < 0 ? "-" : "+";
  return sign + padded(Math.floor(size / 60), 2) + separator + padded(size % 60, 2);
}

/** An instant and a date are shown in UTC. */
export function format(moment: Moment, pattern: string): string {
  const time = timeOf(moment);
  const timeZone = "timezone" in moment ? moment.timezone : "UTC";
  const { year, month, day, hour, minute, second } = zonedAt(time, timeZone);

  function named(part: "month" | "weekday" | "timeZoneName", width: number): string {
    const names = new Intl.DateTimeFormat("en-US", {
      timeZone,
      [part]: width > 3 ? "long" : "short",
    });
    return names.formatToParts(time).find(({ type }) => type === part)?.value ?? "";
  }

  function field(letters: string): string {
    const width = letters.length;
    switch (letters.charAt(0)) {
      case "y":
      case "Y":
        return padded(width === 2 ? year % 100 : year, width);
      case "M":
      case "L":
        return width > 2 ? named("month", width) : padded(month, width);
      case "d":
        return padded(day, width);
      case "E":
        return named("weekday", width);
      case "H":
        return padded(hour, width);
      case "h":
        return padded(hour % 12 || 12, width);
      case "m":
        return padded(minute, width);
      case "s":
        return padded(second, width);
      case "S":
        return padded(new Date(time).getUTCMilliseconds(), 3).padEnd(width, "0").slice(0, width);
      case "a":
        return hour < 12 ? "AM" : "PM";
      case "z":
        return named("timeZoneName", width);
      case "Z":
        return offsetText(offsetAt(time, timeZone), width > 4 ? ":" : "");
      case "X":
      case "x": {
        const offset = offsetAt(time, timeZone);
        if (offset === 0 && letters.startsWith("X")) return "Z";
        return offsetText(offset, width % 2 === 1 ? ":" : "");
      }
      case "V":
        return timeZone;
      default:
        return letters;
    }
  }

  return pattern.replace(/'((?:[^']|'')*)'|([a-z])\2*/gi, (letters, quoted?: string) =>
    quoted === undefined ? field(letters) : quoted.replaceAll("''", "'") || "'",
  );
}
