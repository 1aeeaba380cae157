/** The language's own types and traits. The notation is described in ../notation.ts. */
export const CORE = `
type HashMap<K, V> // Values looked up by key.
  insert(&mut self, key: K, value: V) -> Option<V> // Stores a value, and gives back the one it replaces.
  get(&self, key: K) -> Option<V> // The value under a key, if there is one.
  remove(&mut self, key: K) -> Option<V> // Takes out the value under a key.
  contains_key(&self, key: K) -> bool // Whether a value is stored under the key.
  keys(&self) -> Iterator<K> // An iterator over the keys.
  values(&self) -> Iterator<V> // An iterator over the values.
  len(&self) -> i32 // The number of entries.
type Iterator<T> // A sequence of values, from a range or an array.
  next(&mut self) -> Option<T> // The next value, or None at the end.
  checked map(self, f: fn(T) -> U) -> Iterator<U> // Applies a function to each value.
  checked filter(self, keep: fn(T) -> bool) -> Iterator<T> // Keeps the values that pass the test.
  checked fold(self, start: U, f: fn(U, T) -> U) -> U // Combines the values into one, from a start.
  reduce(self, ..) -> _ // Combines the values into one.
  collect(self) -> [T] // Gathers the values into an array.
  enumerate(self) -> Iterator<(i32, T)> // Each value with its index.
  zip(self, other: Iterator<U>) -> Iterator<(T, U)> // Pairs the values with those of another iterator.
  checked take(self, n: i32) -> Iterator<T> // The first n values.
  checked skip(self, n: i32) -> Iterator<T> // All but the first n values.
  count(self) -> i32 // The number of values.
  checked any(self, test: fn(T) -> bool) -> bool // Whether some value passes the test.
  checked all(self, test: fn(T) -> bool) -> bool // Whether every value passes the test.
  find(self, test: fn(T) -> bool) -> _ // The first value that passes the test.
  len(&self) -> i32 // The number of values.
  is_empty(&self) -> bool // Whether there are no values.
  checked contains(&self, value: T) -> bool // Whether any value equals this one.
  rev(self) -> Iterator<T> // The values from last to first.
type Option<T> // A value that may be absent.
  variant Some(value: T) // A value that is there.
  variant None // No value.
  is_some(&self) -> bool // Whether there is a value.
  is_none(&self) -> bool // Whether there is no value.
  unwrap(&self) -> T // The value, which must be there.
  unwrap_or(&self, default: T) -> T // The value, or the default if there is none.
  map(&self, f: fn(T) -> U) -> Option<U> // Applies a function to the value, if there is one.
type Result<T, E> // The outcome of something that can fail.
  variant Ok(value: T) // Success, with its value.
  variant Err(error: E) // Failure, with its error.
  is_ok(&self) -> bool // Whether it succeeded.
  is_err(&self) -> bool // Whether it failed.
  unwrap(&self) -> T // The value of a success, which this must be.
  unwrap_or(&self, default: T) -> T // The value of a success, or else the default.
  map(&self, f: fn(T) -> U) -> Result<U, E> // Applies a function to the value of a success.
  map_err(&self, f: fn(E) -> F) -> Result<T, F> // Applies a function to the error of a failure.
type String // Text. It moves when passed by value.
  len(&self) -> i32 // The length of the text.
  is_empty(&self) -> bool // Whether the text has no characters.
  contains(&self, part: String) -> bool // Whether the part occurs in the text.
  starts_with(&self, prefix: String) -> bool // Whether the text begins with the prefix.
  ends_with(&self, suffix: String) -> bool // Whether the text ends with the suffix.
  trim(&self) -> String // The text without white space at either end.
  split(&self, separator: String) -> [String] // The pieces between the separators.
  to_upper(&self) -> String // The text in capitals.
  to_lower(&self) -> String // The text in small letters.
  to_uppercase(&self) -> String // The text in capitals.
  to_lowercase(&self) -> String // The text in small letters.
  capitalize(&self) -> String // The text with a capital first letter.
  push_str(&mut self, text: String) // Appends text in place.
  chars(&self) -> Iterator<_> // An iterator over the characters.
  char_at(&self, index: i32) -> String // The character at an index.
  concat(&self, other: String) -> String // This text followed by another.
  substring(&self, start: i32, end: i32) -> String // The part between two indexes.
  slice(&self, start: i32, end: i32) -> String // The part between two indexes.
  replace(&self, from: String, to: String) -> String // The text with one part exchanged for another.
  index_of(&self, part: String) -> i32 // Where the part first occurs.
  parse_int(&self) -> i32 // Reads the text as an integer.
  parse_float(&self) -> f64 // Reads the text as a float.
  parse_f64(&self) -> f64 // Reads the text as a float.
  rev(&self) -> String // The text backwards.
  reverse(&self) -> String // The text backwards.
type Vec<T> = [T] // A growable list, also written as an element type in square brackets.
  len(&self) -> i32 // The number of elements.
  is_empty(&self) -> bool // Whether there are no elements.
  checked push(&mut self, value: T) // Adds a value at the end.
  pop(&mut self) -> Option<T> // Takes off the last element, if there is one.
  insert(&mut self, index: i32, value: T) // Puts a value at an index and shifts the later ones up.
  remove(&mut self, index: i32) -> T // Takes out the element at an index.
  swap(&mut self, a: i32, b: i32) // Exchanges the elements at two indexes.
  get(&self, index: i32) -> Option<T> // The element at an index, or None past the end.
  first(&self) -> _ // The first element.
  last(&self) -> _ // The last element.
  checked contains(&self, value: T) -> bool // Whether any element equals the value.
  iter(&self) -> Iterator<T> // An iterator over the elements.
  map(&self, f: fn(T) -> U) -> [U] // A new array with the function's result for each element.
  filter(&self, keep: fn(T) -> bool) -> [T] // A new array of the elements that pass the test.
  fold(&self, start: U, f: fn(U, T) -> U) -> U // Combines the elements into one value, from a start.
  reduce(&self, ..) -> _ // Combines the elements into one value.
  find(&self, test: fn(T) -> bool) -> _ // The first element that passes the test.
  any(&self, test: fn(T) -> bool) -> bool // Whether some element passes the test.
  all(&self, test: fn(T) -> bool) -> bool // Whether every element passes the test.
  count(&self) -> i32 // The number of elements.
  take(&self, n: i32) -> [T] // The first n elements.
  skip(&self, n: i32) -> [T] // All but the first n elements.
  enumerate(&self) -> Iterator<(i32, T)> // Each element with its index.
  zip(&self, other: [U]) -> Iterator<(T, U)> // Pairs the elements with those of another array.
  collect(&self) -> [T] // The elements as an array.
  rev(&self) -> _ // The elements from last to first.
  reverse(&mut self) -> _ // Reverses the order in place.
  sort(&mut self) -> _ // Sorts in place.
  sort_asc(&mut self, ..) -> _ // Sorts in place, smallest first.
  sort_desc(&mut self, ..) -> _ // Sorts in place, largest first.
  sort_str_asc(&mut self, ..) -> _
  sort_str_desc(&mut self, ..) -> _
  sort_by(&mut self, compare: fn(T, T) -> _) -> _ // Sorts in place by a comparison.
type bool // Either true or false.
type char = _
type f32 // A 32-bit float.
type f64 // A 64-bit float, the default for float literals.
type i16 = i32
type i32 // A signed 32-bit integer, the default for integer literals.
type i64 // A signed 64-bit integer.
type i8 = i32
type isize = i32
type str = String
type u16 = i32
type u32 // An unsigned 32-bit integer.
type u64 // An unsigned 64-bit integer.
type u8 = i32
type usize = i32
trait Display // Types that can be shown as text.
  to_string(&self) -> String
trait Iterator<T> // Types that yield values one by one.
  next(&mut self) -> Option<T>
group universal-methods
  clone(&self) -> Self // A copy of the value, which leaves the original usable.
  to_string(&self) -> String // The value as text.
  cmp(&self, other: _) -> _ // Compares two values, for sorting.
  send(&self, value: _) // Sends a value on a channel.
  recv(&self) -> _ // Receives the next value from a channel.
group keyword-forms
  checked fetch(url: String, ..) -> _ // Makes an HTTP request.
  checked navigate(path: String) // Goes to a route.
  checked assert(condition: bool, ..) // Fails the test unless the condition holds.
  checked assert_eq(left: T, right: T, ..) // Fails the test unless the two values are equal.
  env(name: String) -> String // The value of an environment variable.
  flag(name: String) -> bool // Whether a feature flag is on.
  trace(label: String) -> _ // Measures the block that follows.
  download(data: _, filename: String) // Offers data to the user as a file.
  animate(target: _, animation: String) // Plays a named animation.
  import(path: String) -> _ // Loads a chunk of code on demand.
  channel() -> _ // Makes a channel between tasks.
group test-functions
  render(view: _) -> TestElement // Renders an element, for a test to look into.
group tags
  tag Fragment // Groups children without an element of its own.
  tag Link // A link to a route, given by its first attribute, to.
  tag Outlet // Where a router's layout shows the current route.
  tag Stack // Lays children out from top to bottom.
  tag Row // Lays children out side by side.
  tag Grid // Lays children out in columns and rows.
  tag Center // Centres its children, up to a greatest width.
  tag Cluster // Lays children out in rows that wrap.
  tag Sidebar // Puts a side panel beside the main content.
  tag Switcher // A row that becomes a stack below a threshold.
`;
