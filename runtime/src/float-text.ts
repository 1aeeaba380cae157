/** As Rust shows an `f64`: the shortest digits that read back, and never an exponent. */
export function floatText(value: number): string {
  if (value === 0) return Object.is(value, -0) ? "-0" : "0";
  const size = Math.abs(value);
  if ((size >= 1e-6 && size < 1e21) || Number.isNaN(value)) return String(value);
  const sign = value < 0 ? "-" : "";
  if (size === Infinity) return `${sign}inf`;
  const [mantissa = "", power] = size.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const exponent = Number(power);
  return exponent < 0
    ? `${sign}0.${"0".repeat(-exponent - 1)}${digits}`
    : sign + digits.padEnd(exponent + 1, "0");
}

/** The `f64` with the fewest digits that rounds to this `f32`. */
export function shortestSingle(value: number): number {
  for (let digits = 1; digits <= 9 && value !== 0; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

export function singleText(value: number): string {
  return floatText(shortestSingle(value));
}

/** Rounds the exact value to that many decimals, with ties to even. */
export function fixedText(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return floatText(value);
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  let size = Math.abs(value);
  // `toFixed` is exact too, but rounds ties up, and has limits.
  const isTie = (size * 2 ** (decimals + 1)) % 2 === 1;
  if (!isTie && size < 1e21 && decimals <= 100) return sign + size.toFixed(decimals);
  let divisor = 1n;
  for (; !Number.isInteger(size); size *= 2) divisor *= 2n;
  return sign + pointed(roundedQuotient(BigInt(size) * 10n ** BigInt(decimals), divisor), decimals);
}

/** Of numbers that are not negative, with ties to even. */
export function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twiceRest = (dividend % divisor) * 2n;
  return quotient + (twiceRest === divisor ? quotient % 2n : twiceRest > divisor ? 1n : 0n);
}

/** The digits of a number that is not negative, with a point before the last `decimals`. */
export function pointed(units: bigint, decimals: number): string {
  const digits = String(units).padStart(decimals + 1, "0");
  return decimals > 0 ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
}
