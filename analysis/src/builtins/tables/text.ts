/** Strings. The notation is described in ../notation.ts. */
export const TEXT = `
type String // Text. It moves when passed by value.
  typed new() -> String // An empty text.
  typed from(text: String) -> String // A copy of the text.
  len(&self) -> i32 // The length in bytes of UTF-8.
  is_empty(&self) -> bool // Whether the text has no characters.
  contains(&self, part: String) -> bool // Whether the part occurs in the text.
  starts_with(&self, prefix: String) -> bool // Whether the text begins with the prefix.
  ends_with(&self, suffix: String) -> bool // Whether the text ends with the suffix.
  index_of(&self, part: String) -> i32 // The byte at which the part first occurs, or -1.
  find(&self, part: String) -> Option<i32> // The byte at which the part first occurs.
  rfind(&self, part: String) -> Option<i32> // The byte at which the part last occurs.
  trim(&self) -> String // The text without white space at either end.
  trim_start(&self) -> String // The text without white space at its start.
  trim_end(&self) -> String // The text without white space at its end.
  trim_matches(&self, part: String) -> String // The text without repeats of the part at either end.
  trim_start_matches(&self, part: String) -> String // The text without repeats of the part at its start.
  trim_end_matches(&self, part: String) -> String // The text without repeats of the part at its end.
  matches(&self, part: String) -> Iterator<String> // Each occurrence of the part.
  strip_prefix(&self, prefix: String) -> Option<String> // What follows the prefix, if the text begins with it.
  strip_suffix(&self, suffix: String) -> Option<String> // What precedes the suffix, if the text ends with it.
  split(&self, separator: String) -> [String] // The pieces between the separators.
  split_once(&self, separator: String) -> Option<(String, String)> // What precedes and follows the first separator.
  rsplit_once(&self, separator: String) -> Option<(String, String)> // What precedes and follows the last separator.
  splitn(&self, count: i32, separator: String) -> Iterator<String> // At most this many pieces, of which the last holds the rest.
  rsplit(&self, separator: String) -> Iterator<String> // The pieces between separators, from the last to the first.
  split_at(&self, index: i32) -> (String, String) // The text before and from an offset in bytes.
  split_whitespace(&self) -> [String] // The words between runs of white space.
  lines(&self) -> [String] // The lines, without their endings.
  chars(&self) -> Iterator<String> // Each character, as a text of its own.
  char_indices(&self) -> Iterator<(i32, String)> // Each character with its offset in bytes.
  len_utf8(&self) -> i32 // The length in bytes.
  to_digit(&self, radix: u32) -> Option<u32> // The value of one digit in a base up to 36.
  is_digit(&self, radix: u32) -> bool // Whether this is one digit in a base up to 36.
  bytes(&self) -> Iterator<i32> // Each byte of the UTF-8.
  as_bytes(&self) -> [i32] // The bytes of the UTF-8.
  char_at(&self, index: i32) -> String // The character at an index, counted in characters.
  substring(&self, start: i32, end: i32) -> String // The part between two byte positions.
  substring(&self, start: i32) -> String
  slice(&self, start: i32, end: i32) -> String // The part between two byte positions.
  slice(&self, start: i32) -> String
  to_upper(&self) -> String // The text in capitals.
  to_lower(&self) -> String // The text in small letters.
  to_uppercase(&self) -> String // The text in capitals.
  to_lowercase(&self) -> String // The text in small letters.
  to_ascii_uppercase(&self) -> String // The text with a to z in capitals.
  to_ascii_lowercase(&self) -> String // The text with A to Z in small letters.
  eq_ignore_ascii_case(&self, other: String) -> bool // Whether the texts are equal but for the case of A to Z.
  capitalize(&self) -> String // The text with a capital first letter.
  concat(&self, other: String) -> String // This text followed by another.
  repeat(&self, count: i32) -> String // The text this many times over.
  replace(&self, from: String, to: String) -> String // The text with every occurrence of one part exchanged for another.
  replacen(&self, from: String, to: String, count: i32) -> String // Replaces the first few matches.
  rev(&self) -> String // The characters from last to first.
  reverse(&self) -> String // The characters from last to first.
  as_str(&self) -> String // The same text.
  to_owned(&self) -> String // The same text.
  into(&self) -> String // The same text.
  is_alphabetic(&self) -> bool // Whether the text is not empty and has only letters.
  is_numeric(&self) -> bool // Whether the text is not empty and has only digits, of any script.
  is_alphanumeric(&self) -> bool // Whether the text is not empty and has only letters and digits.
  is_ascii_digit(&self) -> bool // Whether the text is not empty and has only the digits 0 to 9.
  is_ascii(&self) -> bool // Whether all characters are ASCII.
  is_ascii_hexdigit(&self) -> bool // Whether it consists of hexadecimal digits.
  is_ascii_punctuation(&self) -> bool // Whether it consists of ASCII punctuation.
  is_ascii_whitespace(&self) -> bool // Whether it consists of ASCII white space.
  is_ascii_alphabetic(&self) -> bool // Whether the text is not empty and has only ASCII letters.
  is_ascii_alphanumeric(&self) -> bool // Whether the text is not empty and has only ASCII letters and digits.
  is_ascii_uppercase(&self) -> bool // Whether the text is not empty and has only A to Z.
  is_ascii_lowercase(&self) -> bool // Whether the text is not empty and has only a to z.
  is_whitespace(&self) -> bool // Whether the text is not empty and has only white space.
  is_uppercase(&self) -> bool // Whether the text is not empty and has only capitals.
  is_lowercase(&self) -> bool // Whether the text is not empty and has only small letters.
  parse(&self) -> Result<N, String> // Reads the text as the number or bool that is expected.
  parse_int(&self) -> i32 // Reads the text as an integer.
  parse_float(&self) -> f64 // Reads the text as a float.
  parse_f64(&self) -> f64 // Reads the text as a float.
  push_str(&mut self, text: String) // Appends text in place.
  push(&mut self, text: String) // Appends a character in place.
  pop(&mut self) -> Option<String> // Takes off the last character, if there is one.
  insert(&mut self, index: i32, text: String) // Adds text at an offset in bytes.
  insert_str(&mut self, index: i32, text: String) // Adds text at an offset in bytes.
  remove(&mut self, index: i32) -> String // Takes out the character at an offset in bytes.
  truncate(&mut self, length: i32) // Shortens it to this many bytes.
  retain(&mut self, keep: fn(String) -> bool) // Removes the characters that fail the test.
  clear(&mut self) // Makes the text empty.
type char = String
type str = String
`;
