/** Iterators are eager arrays, so both have these methods. `list` writes the type of a new one. */
const sequence = (list: (element: string) => string): string => `
  len(&self) -> i32 // The number of elements.
  count(&self) -> i32 // The number of elements.
  is_empty(&self) -> bool // Whether there are no elements.
  checked contains(&self, value: T) -> bool // Whether any element equals the value.
  index_of(&self, value: T) -> i32 // The index of the first element that equals the value, or -1.
  starts_with(&self, prefix: [T]) -> bool // Whether the first elements equal the prefix.
  ends_with(&self, suffix: [T]) -> bool // Whether the last elements equal the suffix.
  get(&self, index: i32) -> Option<T> // The element at an index, or None outside the array.
  nth(&self, index: i32) -> Option<T> // The element at an index, or None outside the array.
  first(&self) -> Option<T> // The first element, if there is one.
  last(&self) -> Option<T> // The last element, if there is one.
  get_mut(&mut self, index: i32) -> Option<&mut T> // The element at an index, to be changed in place.
  first_mut(&mut self) -> Option<&mut T> // The first element, to be changed in place.
  last_mut(&mut self) -> Option<&mut T> // The last element, to be changed in place.
  split_first(&self) -> Option<(T, [T])> // The first element and the rest, if there is one.
  split_last(&self) -> Option<(T, [T])> // The last element and the rest, if there is one.
  next_if(&mut self, test: fn(T) -> bool) -> Option<T> // Takes off the first value if it passes the test.
  next_back(&mut self) -> Option<T> // Takes off the last value, if there is one.
  peek(&self) -> Option<T> // The value that next would give.
  peekable(&self) -> Self // The same values.
  binary_search(&self, value: T) -> Result<i32, i32> // In a sorted array, where the value is, or else where it belongs.
  partition_point(&self, test: fn(T) -> bool) -> i32 // Where the test starts to fail, found by halving.
  is_sorted(&self) -> bool // Whether no element is below the one before it.
  find(&self, test: fn(T) -> bool) -> Option<T> // The first element that passes the test.
  find_map(&self, f: fn(T) -> Option<U>) -> Option<U> // The function's first result that is not None.
  position(&self, test: fn(T) -> bool) -> Option<i32> // The index of the first element that passes the test.
  rposition(&self, test: fn(T) -> bool) -> Option<i32> // The index of the last element that passes the test.
  iter(&self) -> Iterator<T> // An iterator over the elements.
  into_iter(&self) -> Iterator<T> // An iterator over the elements.
  iter_mut(&mut self) -> Iterator<&mut T> // An iterator through which a for loop can change the elements.
  cloned(&self) -> Self // The same elements.
  copied(&self) -> Self // The same elements.
  collect(&self) -> [T] // The elements as an array, or as the text, map or set that is expected.
  to_vec(&self) -> [T] // The elements as a new array.
  to_owned(&self) -> [T] // The elements as an array.
  as_slice(&self) -> [T] // The elements as an array.
  map_while(&self, f: fn(T) -> Option<U>) -> ${list("U")} // What the function gives, up to its first None.
  scan(&self, start: S, f: fn(&mut S, T) -> Option<U>) -> ${list("U")} // Like map_while, with a state that the function may change.
  unzip(&self) -> ([A], [B]) // Of pairs, the first parts and the second parts.
  repeat(&self, count: i32) -> [T] // The elements, this many times over.
  filter_map(&self, f: fn(T) -> Option<U>) -> ${list("U")} // The function's results that are not None.
  flat_map(&self, f: fn(T) -> [U]) -> ${list("U")} // The function's results, joined into one sequence.
  flatten(&self) -> ${list("U")} // The elements of the inner arrays or options, in one sequence.
  for_each(&self, f: fn(T)) // Calls the function with each element.
  reduce(&self, start: U, f: fn(U, T) -> U) -> U // Combines the elements into one value, from a start or else from the first.
  reduce(&self, f: fn(T, T) -> T) -> T
  sum(&self) -> T // The elements added up, or 0 if there are none.
  product(&self) -> T // The elements multiplied, or 1 if there are none.
  min(&self) -> Option<T> // The smallest element, the first of equals.
  max(&self) -> Option<T> // The largest element, the last of equals.
  min_by_key(&self, key: fn(T) -> K) -> Option<T> // The element with the smallest key, the first of equals.
  max_by_key(&self, key: fn(T) -> K) -> Option<T> // The element with the largest key, the last of equals.
  min_by(&self, compare: fn(T, T) -> N) -> Option<T> // The smallest element by the sign of a comparison.
  max_by(&self, compare: fn(T, T) -> N) -> Option<T> // The largest element by the sign of a comparison.
  take_while(&self, test: fn(T) -> bool) -> Self // The elements before the first that fails the test.
  skip_while(&self, test: fn(T) -> bool) -> Self // The elements from the first that fails the test.
  step_by(&self, step: i32) -> Self // The first element, and then every step-th.
  slice(&self, start: i32, end: i32) -> Self // The elements from start up to but not including end.
  slice(&self, start: i32) -> Self
  rev(&self) -> Self // The elements from last to first.
  chain(&self, other: [T]) -> Self // These elements followed by the others.
  concat(&self, other: [T]) -> Self // These elements followed by the others.
  concat(&self) -> U // The arrays or texts that it holds, joined into one.
  enumerate(&self) -> Iterator<(i32, T)> // Each element with its index.
  zip(&self, other: [U]) -> Iterator<(T, U)> // Pairs of elements, as many as the shorter side has.
  partition(&self, test: fn(T) -> bool) -> ([T], [T]) // The elements that pass the test, and the rest.
  split_at(&self, index: i32) -> ([T], [T]) // The elements before an index, and the rest.
  chunks(&self, size: i32) -> Iterator<[T]> // Pieces of this size, of which the last may be shorter.
  chunks_exact(&self, size: i32) -> Iterator<[T]> // The same, without a shorter last one.
  windows(&self, size: i32) -> Iterator<[T]> // Every run of this many neighbours.
  join(&self, separator: String) -> String // The text of the elements, with the separator between them.
  checked push(&mut self, value: T) // Adds a value at the end.
  pop(&mut self) -> Option<T> // Takes off the last element, if there is one.
  next(&mut self) -> Option<T> // Takes off the first element, if there is one.
  insert(&mut self, index: i32, value: T) // Puts a value at an index and shifts the later ones up.
  remove(&mut self, index: i32) -> T // Takes out the element at an index, which must exist.
  swap_remove(&mut self, index: i32) -> T // Takes out the element at an index, and puts the last one there.
  swap(&mut self, a: i32, b: i32) // Exchanges the elements at two indexes.
  extend(&mut self, values: [T]) // Adds the values at the end.
  extend_from_slice(&mut self, values: [T]) // Adds copies of the values at the end.
  append(&mut self, other: &mut [T]) // Moves all elements of the other array to the end.
  drain(&mut self, range: [i32]) -> Iterator<T> // Takes out the elements at a range of indexes.
  split_off(&mut self, index: i32) -> [T] // Takes out the elements from an index on.
  rotate_left(&mut self, count: i32) // Moves this many elements from the start to the end.
  rotate_right(&mut self, count: i32) // Moves this many elements from the end to the start.
  resize(&mut self, length: i32, value: T) // Cuts the array to this length, or fills it up with the value.
  clear(&mut self) // Removes every element.
  truncate(&mut self, length: i32) // Removes the elements past this length.
  retain(&mut self, keep: fn(T) -> bool) // Removes the elements that fail the test.
  dedup(&mut self) // Removes each element that equals the one before it.
  dedup_by_key(&mut self, key: fn(T) -> K) // Removes each element whose key equals that of the one before it.
  fill(&mut self, value: T) // Sets every element to the value.
  reverse(&mut self) // Reverses the order in place.
  sort(&mut self) // Sorts in place, smallest first or by the sign of a comparison.
  sort(&mut self, compare: fn(T, T) -> N)
  sort_by(&mut self, compare: fn(T, T) -> N) // Sorts in place by the sign of a comparison.
  sort_by_key(&mut self, key: fn(T) -> K) // Sorts in place, smallest key first.
  sort_unstable(&mut self) // The same as sort.
  sort_unstable_by(&mut self, compare: fn(T, T) -> N) // The same as sort_by.
  sort_unstable_by_key(&mut self, key: fn(T) -> K) // The same as sort_by_key.
  sort_asc(&mut self, field: String) // Sorts in place by the named field, smallest first.
  sort_asc(&mut self)
  sort_desc(&mut self, field: String) // Sorts in place by the named field, largest first.
  sort_desc(&mut self)
  sort_str_asc(&mut self, field: String) // Sorts in place by the named text field, from A to Z.
  sort_str_desc(&mut self, field: String) // Sorts in place by the named text field, from Z to A.`;

/** The reference compiler checks these on iterators only, so there a mismatch is an error. */
const adapters = (marker: string, list: (element: string) => string): string => `
  ${marker}map(&self, f: fn(T) -> U) -> ${list("U")} // The function's result for each element.
  ${marker}filter(&self, keep: fn(T) -> bool) -> Self // The elements that pass the test.
  ${marker}fold(&self, start: U, f: fn(U, T) -> U) -> U // Combines the elements into one value, from a start.
  ${marker}any(&self, test: fn(T) -> bool) -> bool // Whether some element passes the test.
  ${marker}all(&self, test: fn(T) -> bool) -> bool // Whether every element passes the test.
  ${marker}take(&self, n: i32) -> Self // The first n elements.
  ${marker}skip(&self, n: i32) -> Self // All but the first n elements.`;

const array = (element: string): string => `[${element}]`;
const iterator = (element: string): string => `Iterator<${element}>`;

/** Arrays, iterators, maps and sets. The notation is described in ../notation.ts. */
export const COLLECTIONS = `
type Vec<T> = [T] // A growable list, also written as an element type in square brackets.
  typed new() -> [T] // An empty array.
  typed with_capacity(capacity: i32) -> [T] // An empty array.${sequence(array)}${adapters("", array)}
type Iterator<T> // A sequence of values, from a range or an array.${sequence(iterator)}${adapters("checked ", iterator)}
type HashMap<K, V> // Values looked up by key, kept in the order of their insertion.
  typed new() -> HashMap<K, V> // An empty map.
  typed from(entries: [(K, V)]) -> HashMap<K, V> // A map of these keys and values.
  insert(&mut self, key: K, value: V) -> Option<V> // Stores a value, and gives back the one it replaces.
  get(&self, key: K) -> Option<V> // The value under a key, if there is one.
  get_mut(&mut self, key: K) -> Option<&mut V> // The value under a key, to be changed in place.
  entry(&mut self, key: K) -> HashMapEntry<K, V> // The place of a key, which may have no value yet.
  extend(&mut self, entries: [(K, V)]) // Stores each of these keys and values.
  remove(&mut self, key: K) -> Option<V> // Takes out the value under a key.
  contains_key(&self, key: K) -> bool // Whether a value is stored under the key.
  keys(&self) -> Iterator<K> // An iterator over the keys.
  values(&self) -> Iterator<V> // An iterator over the values.
  into_keys(&self) -> Iterator<K> // An iterator over the keys.
  into_values(&self) -> Iterator<V> // An iterator over the values.
  values_mut(&mut self) -> Iterator<&mut V> // The values, to be changed in place.
  iter_mut(&mut self) -> Iterator<(K, &mut V)> // Each key with its value, to be changed in place.
  iter(&self) -> Iterator<(K, V)> // Each key with its value.
  into_iter(&self) -> Iterator<(K, V)> // Each key with its value.
  len(&self) -> i32 // The number of entries.
  is_empty(&self) -> bool // Whether there are no entries.
  clear(&mut self) // Removes every entry.
  retain(&mut self, keep: fn(K, V) -> bool) // Removes the entries that fail the test.
type HashMapEntry<K, V> // The place of a key in a map, as its entry method gives it.
  or_insert(self, value: V) -> &mut V // The key's value, which is this one if it had none.
  or_insert_with(self, value: fn() -> V) -> &mut V // The key's value, which is the function's result if it had none.
  or_default(self) -> &mut V // The key's value, which is the type's zero value if it had none.
  and_modify(self, change: fn(&mut V)) -> HashMapEntry<K, V> // Changes the key's value, if it has one.
type HashSet<T> // Values without repeats, kept in the order of their insertion.
  typed new() -> HashSet<T> // An empty set.
  typed from(values: [T]) -> HashSet<T> // A set of these values.
  extend(&mut self, values: [T]) // Adds each of these values.
  retain(&mut self, keep: fn(T) -> bool) // Removes the values that fail the test.
  insert(&mut self, value: T) -> bool // Adds a value, and tells whether it was new.
  remove(&mut self, value: T) -> bool // Takes out a value, and tells whether it was there.
  contains(&self, value: T) -> bool // Whether the value is in the set.
  iter(&self) -> Iterator<T> // An iterator over the values.
  into_iter(&self) -> Iterator<T> // An iterator over the values.
  len(&self) -> i32 // The number of values.
  is_empty(&self) -> bool // Whether there are no values.
  clear(&mut self) // Removes every value.
  union(&self, other: HashSet<T>) -> Iterator<T> // The values that are in either set.
  intersection(&self, other: HashSet<T>) -> Iterator<T> // The values that are in both sets.
  difference(&self, other: HashSet<T>) -> Iterator<T> // The values that the other set lacks.
  is_subset(&self, other: HashSet<T>) -> bool // Whether the other set has all of these values.
  is_superset(&self, other: HashSet<T>) -> bool // Whether this has all values of the other set.
  is_disjoint(&self, other: HashSet<T>) -> bool // Whether no value is in both sets.
  symmetric_difference(&self, other: HashSet<T>) -> Iterator<T> // The values that are in one set only.
`;
