/** The language's own types and traits. The notation is described in ../notation.ts. */
export const CORE = `
type Option<T> // A value that may be absent.
  variant Some(value: T) // A value that is there.
  variant None // No value.
  is_some(&self) -> bool // Whether there is a value.
  is_none(&self) -> bool // Whether there is no value.
  is_some_and(&self, test: fn(T) -> bool) -> bool // Whether there is a value and it passes the test.
  is_none_or(&self, test: fn(T) -> bool) -> bool // Whether there is no value, or it passes the test.
  unwrap(&self) -> T // The value. Throws if there is none.
  expect(&self, message: String) -> T // The value. Throws the message if there is none.
  unwrap_or_else(&self, default: fn() -> T) -> T // The value, or the function's result if there is none.
  unwrap_or_default(&self) -> T // The value, or the type's zero value if there is none.
  map_or(&self, default: U, f: fn(T) -> U) -> U // The function's result for the value, or the default.
  map_or_else(&self, default: fn() -> U, f: fn(T) -> U) -> U // The second function's result for the value, or else the first's.
  zip(&self, other: Option<U>) -> Option<(T, U)> // Both values, if both are there.
  and_then(&self, f: fn(T) -> Option<U>) -> Option<U> // The function's result for the value, or None.
  filter(&self, keep: fn(T) -> bool) -> Option<T> // The value if it passes the test, or None.
  or(&self, other: Option<T>) -> Option<T> // This if it has a value, or else the other.
  or_else(&self, other: fn() -> Option<T>) -> Option<T> // This if it has a value, or else the function's result.
  ok_or(&self, error: E) -> Result<T, E> // The value as a success, or else this error.
  ok_or_else(&self, error: fn() -> E) -> Result<T, E> // The value as a success, or else the function's error.
  as_ref(&self) -> Option<T> // The same option.
  as_deref(&self) -> Option<T> // The same option.
  cloned(&self) -> Option<T> // The same option.
  copied(&self) -> Option<T> // The same option.
  take(&mut self) -> Option<T> // Takes the value out, and leaves None.
  replace(&mut self, value: T) -> Option<T> // Stores a value, and gives what was there.
  as_mut(&mut self) -> Option<&mut T> // The value, to be changed in place.
  get_or_insert(&mut self, value: T) -> &mut T // The value, which is this one if there was none.
  get_or_insert_with(&mut self, value: fn() -> T) -> &mut T // The value, which is the function's result if there was none.
  and(&self, other: Option<U>) -> Option<U> // The other if this has a value, or else None.
  xor(&self, other: Option<T>) -> Option<T> // The one that has a value, if only one has.
  flatten(&self) -> Option<U> // Of an option in an option, the inner one.
  iter(&self) -> Iterator<T> // The value as an iterator, which is empty if there is none.
  into_iter(&self) -> Iterator<T> // The value as an iterator, which is empty if there is none.
  unwrap_or(&self, default: T) -> T // The value, or the default if there is none.
  map(&self, f: fn(T) -> U) -> Option<U> // Applies a function to the value, if there is one.
type Result<T, E> // The outcome of something that can fail.
  variant Ok(value: T) // Success, with its value.
  variant Err(error: E) // Failure, with its error.
  is_ok(&self) -> bool // Whether it succeeded.
  is_err(&self) -> bool // Whether it failed.
  is_ok_and(&self, test: fn(T) -> bool) -> bool // Whether it succeeded and its value passes the test.
  is_err_and(&self, test: fn(E) -> bool) -> bool // Whether it failed and its error passes the test.
  and(&self, other: Result<U, E>) -> Result<U, E> // The other for a success, or else the same failure.
  or(&self, other: Result<T, F>) -> Result<T, F> // The same success, or else the other.
  map_or_else(&self, default: fn(E) -> U, f: fn(T) -> U) -> U // The second function's result for a success, or the first's for the error.
  expect_err(&self, message: String) -> E // The error of a failure. Throws the message for a success.
  ok(&self) -> Option<T> // The value of a success, or None.
  err(&self) -> Option<E> // The error of a failure, or None.
  unwrap(&self) -> T // The value of a success. Throws for a failure.
  unwrap_err(&self) -> E // The error of a failure. Throws for a success.
  expect(&self, message: String) -> T // The value of a success. Throws the message for a failure.
  unwrap_or_else(&self, default: fn(E) -> T) -> T // The value of a success, or the function's result for the error.
  unwrap_or_default(&self) -> T // The value of a success, or the type's zero value.
  map_or(&self, default: U, f: fn(T) -> U) -> U // The function's result for a success, or the default.
  and_then(&self, f: fn(T) -> Result<U, E>) -> Result<U, E> // The function's result for a success, or the same failure.
  or_else(&self, f: fn(E) -> Result<T, F>) -> Result<T, F> // The same success, or the function's result for the error.
  as_ref(&self) -> Result<T, E> // The same result.
  unwrap_or(&self, default: T) -> T // The value of a success, or else the default.
  map(&self, f: fn(T) -> U) -> Result<U, E> // Applies a function to the value of a success.
  map_err(&self, f: fn(E) -> F) -> Result<T, F> // Applies a function to the error of a failure.
type Channel<T> // A queue between tasks. Copies of it share the queue.
  send(&self, value: T) // Adds a value to the queue, without waiting.
  recv(&self) -> T // Waits for the oldest value, and takes it out.
type bool // Either true or false.
  then(&self, f: fn() -> T) -> Option<T> // The function's result if this is true.
  then_some(&self, value: T) -> Option<T> // The value if this is true.
trait Display // Types that can be shown as text.
  to_string(&self) -> String
trait Iterator<T> // Types that yield values one by one.
  next(&mut self) -> Option<T>
group universal-methods
  clone(&self) -> Self // A copy of the value, which leaves the original usable.
  to_string(&self) -> String // The value as text.
  cmp(&self, other: Self) -> i32 // -1, 0 or 1, as this value is below, equal to or above the other.
  send(&self, value: _) // Sends a value on a channel.
  recv(&self) -> dynamic // Receives the next value from a channel.
group keyword-forms
  checked fetch(url: String, ..) -> Response // Makes an HTTP request.
  checked navigate(path: String) // Goes to a route.
  checked assert(condition: bool, ..) // Fails the test unless the condition holds.
  checked assert_eq(left: T, right: T, ..) // Fails the test unless the two values are equal.
  env(name: String) -> String // The value of an environment variable.
  flag(name: String) -> bool // Whether a feature flag is on.
  trace(label: String) -> _ // Measures the block that follows.
  download(data: _, filename: String) // Offers data to the user as a file.
  animate(target: _, animation: String) // Plays a named animation.
  import(path: String) -> dynamic // Loads a chunk of code on demand.
  channel() -> Channel<T> // Makes a channel between tasks.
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
