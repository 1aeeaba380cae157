const NUMBER = `
  abs(&self) -> Self // The number without its sign.
  signum(&self) -> Self // 1 or -1 by the sign. The integer 0 gives 0.
  min(&self, other: Self) -> Self // The smaller of the two.
  max(&self, other: Self) -> Self // The larger of the two.
  clamp(&self, low: Self, high: Self) -> Self // The number, held between two limits.
  rem_euclid(&self, divisor: Self) -> Self // The remainder that is never negative.`;

const INTEGER = `${NUMBER}
  pow(&self, exponent: u32) -> Self // The number raised to a power, wrapping on overflow.
  sqrt(&self) -> f64 // The square root.
  is_positive(&self) -> bool // Whether the number is above zero.
  is_negative(&self) -> bool // Whether the number is below zero.
  wrapping_add(&self, other: Self) -> Self // The sum, wrapping on overflow as + does.
  wrapping_sub(&self, other: Self) -> Self // The difference, wrapping on overflow as - does.
  wrapping_mul(&self, other: Self) -> Self // The product, wrapping on overflow as * does.
  saturating_add(&self, other: Self) -> Self // The sum, held within the type's range.
  saturating_sub(&self, other: Self) -> Self // The difference, held within the type's range.
  saturating_mul(&self, other: Self) -> Self // The product, held within the type's range.
  checked_add(&self, other: Self) -> Option<Self> // The sum, or None on overflow.
  checked_sub(&self, other: Self) -> Option<Self> // The difference, or None on overflow.
  checked_mul(&self, other: Self) -> Option<Self> // The product, or None on overflow.
  checked_div(&self, other: Self) -> Option<Self> // The quotient, or None where / would throw.
  checked_rem(&self, other: Self) -> Option<Self> // The remainder, or None for a division by zero or an overflow.
  checked_pow(&self, exponent: u32) -> Option<Self> // The power, or None if it does not fit.
  checked_neg(&self) -> Option<Self> // The negated number, or None if it does not fit.
  abs_diff(&self, other: Self) -> Self // The distance between the two.
  div_euclid(&self, divisor: Self) -> Self // The quotient that goes with rem_euclid.
  div_ceil(&self, divisor: Self) -> Self // The quotient, rounded up.
  isqrt(&self) -> Self // The square root, rounded down.
  count_ones(&self) -> u32 // How many of its bits are set.
  leading_zeros(&self) -> u32 // How many bits come before the highest set one.
  trailing_zeros(&self) -> u32 // How many bits come after the lowest set one.
  is_power_of_two(&self) -> bool // Whether it is 1, 2, 4, 8 and so on.`;

const FLOAT = `${NUMBER}
  floor(&self) -> Self // Rounds down to a whole number.
  ceil(&self) -> Self // Rounds up to a whole number.
  round(&self) -> Self // Rounds to the nearest whole number, halves away from zero.
  trunc(&self) -> Self // The whole part.
  fract(&self) -> Self // The part after the point.
  sqrt(&self) -> Self // The square root.
  pow(&self, exponent: Self) -> Self // The number raised to a power.
  powf(&self, exponent: Self) -> Self // The number raised to a power.
  powi(&self, exponent: i32) -> Self // The number raised to a whole power.
  exp(&self) -> Self // e raised to this power.
  ln(&self) -> Self // The natural logarithm.
  log2(&self) -> Self // The logarithm to base 2.
  log10(&self) -> Self // The logarithm to base 10.
  log(&self, base: Self) -> Self // The logarithm to a base.
  cbrt(&self) -> Self // The cube root.
  recip(&self) -> Self // One divided by the number.
  tanh(&self) -> Self // The hyperbolic tangent.
  sin(&self) -> Self // The sine of an angle in radians.
  cos(&self) -> Self // The cosine of an angle in radians.
  tan(&self) -> Self // The tangent of an angle in radians.
  asin(&self) -> Self // The angle in radians that has this sine.
  acos(&self) -> Self // The angle in radians that has this cosine.
  atan(&self) -> Self // The angle in radians that has this tangent.
  atan2(&self, x: Self) -> Self // The angle in radians of the point with this y and that x.
  hypot(&self, other: Self) -> Self // The longest side of a right triangle with these two sides.
  to_radians(&self) -> Self // An angle in degrees as radians.
  to_degrees(&self) -> Self // An angle in radians as degrees.
  is_nan(&self) -> bool // Whether this is the result of something like 0.0 / 0.0.
  is_finite(&self) -> bool // Whether the number is neither infinite nor NaN.
  is_infinite(&self) -> bool // Whether the number is infinite.
  partial_cmp(&self, other: Self) -> Option<i32> // -1, 0 or 1, or None if either is NaN.
  total_cmp(&self, other: Self) -> i32 // -1, 0 or 1, for sorting.`;

/** What `cmp` gives is an `i32`, so that has the methods of Rust's `Ordering`. */
const ORDERING = `
  then(&self, other: i32) -> i32 // Of two comparisons, the first that is not 0.
  then_with(&self, other: fn() -> i32) -> i32 // This comparison, or the function's if this is 0.
  reverse(&self) -> i32 // The opposite of a comparison.`;

/** The number types. The notation is described in ../notation.ts. */
export const NUMBERS = `
type i32 // A signed 32-bit integer, the default for integer literals.${INTEGER}${ORDERING}
type i64 // A signed 64-bit integer.${INTEGER}
type u32 // An unsigned 32-bit integer.${INTEGER}
type u64 // An unsigned 64-bit integer.${INTEGER}
type f32 // A 32-bit float.${FLOAT}
type f64 // A 64-bit float, the default for float literals.${FLOAT}
type i8 = i32
type i16 = i32
type isize = i32
type u8 = i32
type u16 = i32
type usize = i32
`;
