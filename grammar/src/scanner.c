// Tokens that need more lookahead than the generated lexer has. The scanner keeps no state.
#include "tree_sitter/parser.h"

// In the order of `externals` in grammar.js.
enum Token {
  MISSING_NAME,
  MISSING_IMPORT,
  MISSING_BEFORE_KEYWORD,
  TEMPLATE_IF,
  TEMPLATE_FOR,
  TEMPLATE_LAZY,
  TEMPLATE_MATCH,
  STRING_CONTENT,
  DOUBLED_BRACE_START,
  HOLE_START,
  PLACEHOLDER_START,
  NO_OPERAND,
  NEVER,
};

enum { WORD_SIZE = 10, LONGEST_BLOCK_HOLE = 1000 };

static bool is_word_start(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

static bool is_word_part(int32_t c) { return is_word_start(c) || (c >= '0' && c <= '9'); }

static bool is_space(int32_t c) {
  return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x85 || c == 0xa0 || c == 0x1680 ||
         (c >= 0x2000 && c <= 0x200a) || c == 0x2028 || c == 0x2029 || c == 0x202f ||
         c == 0x205f || c == 0x3000;
}

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static bool accept(TSLexer *lexer, enum Token token) {
  lexer->result_symbol = token;
  return true;
}

// Keeps the start of the word only, which is longer than any keyword.
static void read_word(TSLexer *lexer, char word[WORD_SIZE]) {
  unsigned length = 0;
  for (; is_word_part(lexer->lookahead); advance(lexer)) {
    if (length < WORD_SIZE - 1) word[length++] = (char)lexer->lookahead;
  }
  word[length] = 0;
}

static bool is(const char *word, const char *keyword) {
  for (; *word && *word == *keyword; word++) keyword++;
  return *word == *keyword;
}

static bool resumes_code(const char *word) {
  return is(word, "let") || is(word, "self") || is(word, "if") || is(word, "else") ||
         is(word, "for") || is(word, "while") || is(word, "match") || is(word, "return") ||
         is(word, "break") || is(word, "continue") || is(word, "fn") || is(word, "pub") ||
         is(word, "use") || is(word, "mod") || is(word, "struct") || is(word, "enum") ||
         is(word, "impl") || is(word, "trait");
}

// An empty name: after `.` or `::` when no name follows, and elsewhere before a keyword
// that begins a later line.
static bool scan_missing_name(TSLexer *lexer, enum Token token) {
  lexer->mark_end(lexer);
  if (is_word_part(lexer->lookahead)) return false;
  bool needs_keyword = token == MISSING_BEFORE_KEYWORD;
  bool new_line = false;
  for (;;) {
    for (; is_space(lexer->lookahead); advance(lexer)) new_line |= lexer->lookahead == '\n';
    if (lexer->lookahead != '/') break;
    advance(lexer);
    if (lexer->lookahead == '*') return false;
    if (lexer->lookahead != '/') return !needs_keyword && accept(lexer, token);
    while (!lexer->eof(lexer) && lexer->lookahead != '\n') advance(lexer);
  }
  if (token == MISSING_IMPORT && (lexer->lookahead == '*' || lexer->lookahead == '{')) return false;
  if (!is_word_start(lexer->lookahead)) return !needs_keyword && accept(lexer, token);
  if (needs_keyword && !new_line) return false;
  char word[WORD_SIZE];
  read_word(lexer, word);
  if (needs_keyword && is(word, "enum")) return false; // a contract's inline enum
  if (needs_keyword && is(word, "fn")) {
    while (lexer->lookahead == ' ') advance(lexer);
    if (!is_word_start(lexer->lookahead)) return false; // a function type
  }
  return resumes_code(word) && accept(lexer, token);
}

// After `await` or `stream`: nothing, if no expression follows or the next `key:` does.
static bool scan_no_operand(TSLexer *lexer) {
  lexer->mark_end(lexer);
  for (;;) {
    while (is_space(lexer->lookahead)) advance(lexer);
    if (lexer->lookahead != '/') break;
    advance(lexer);
    if (lexer->lookahead == '*') return false;
    if (lexer->lookahead != '/') return accept(lexer, NO_OPERAND);
    while (!lexer->eof(lexer) && lexer->lookahead != '\n') advance(lexer);
  }
  int32_t c = lexer->lookahead;
  if (c == '!' || c == '&') {
    advance(lexer);
    return lexer->lookahead == (c == '!' ? '=' : '&') && accept(lexer, NO_OPERAND);
  }
  if (!is_word_part(c)) {
    bool opens = c == '(' || c == '[' || c == '{' || c == '"' || c == '-' || c == '|';
    // Before `:` the word is itself a key.
    return !opens && c != ':' && accept(lexer, NO_OPERAND);
  }
  char word[WORD_SIZE];
  read_word(lexer, word);
  if (is(word, "as")) return accept(lexer, NO_OPERAND);
  if (lexer->lookahead != ':') return false;
  advance(lexer);
  return (is_space(lexer->lookahead) || lexer->lookahead == '"') && accept(lexer, NO_OPERAND);
}

static bool scan_template_keyword(TSLexer *lexer) {
  while (is_space(lexer->lookahead)) lexer->advance(lexer, true);
  char word[WORD_SIZE];
  read_word(lexer, word);
  if (is(word, "if")) return accept(lexer, TEMPLATE_IF);
  if (is(word, "for")) return accept(lexer, TEMPLATE_FOR);
  if (is(word, "lazy")) return accept(lexer, TEMPLATE_LAZY);
  return is(word, "match") && accept(lexer, TEMPLATE_MATCH);
}

// After `{{`: is this a hole that holds a block, as the compiler reads it, or text such as JSON
// or CSS whose author meant one brace?
static bool closes_as_block(TSLexer *lexer) {
  unsigned depth = 2;
  for (unsigned seen = 0; seen < LONGEST_BLOCK_HOLE && !lexer->eof(lexer); seen++) {
    int32_t c = lexer->lookahead;
    advance(lexer);
    if (c == ':' && lexer->lookahead == ':') advance(lexer);
    else if (c == '"' || c == '\\' || c == ':' || c == '\'' || c == '#' || c == '@') return false;
    else if (c == '{') depth++;
    else if (c == '}' && --depth == 0) return true;
  }
  return false;
}

static bool scan_hole_start(TSLexer *lexer) {
  advance(lexer);
  lexer->mark_end(lexer);
  if (lexer->lookahead != '{') return accept(lexer, HOLE_START);
  advance(lexer);
  return accept(lexer, closes_as_block(lexer) ? HOLE_START : DOUBLED_BRACE_START);
}

static bool scan_placeholder_start(TSLexer *lexer) {
  advance(lexer);
  lexer->mark_end(lexer);
  bool named = is_word_start(lexer->lookahead);
  while (is_word_part(lexer->lookahead)) advance(lexer);
  return accept(lexer, named && lexer->lookahead == '}' ? PLACEHOLDER_START : STRING_CONTENT);
}

static bool scan_string_content(TSLexer *lexer) {
  bool found = false;
  while (!lexer->eof(lexer) && lexer->lookahead != '"' && lexer->lookahead != '{') {
    if (lexer->lookahead == '\\') advance(lexer);
    if (!lexer->eof(lexer)) advance(lexer);
    found = true;
  }
  return found && accept(lexer, STRING_CONTENT);
}

bool tree_sitter_nectar_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  (void)payload;
  // Only error recovery offers both of these.
  if (valid[NEVER] && valid[HOLE_START]) return false;
  if (valid[MISSING_NAME]) return scan_missing_name(lexer, MISSING_NAME);
  if (valid[MISSING_IMPORT]) return scan_missing_name(lexer, MISSING_IMPORT);
  if (valid[MISSING_BEFORE_KEYWORD]) return scan_missing_name(lexer, MISSING_BEFORE_KEYWORD);
  if (valid[NO_OPERAND]) return scan_no_operand(lexer);
  if (valid[TEMPLATE_FOR]) return scan_template_keyword(lexer);
  if (!valid[STRING_CONTENT]) return false;
  if (lexer->lookahead != '{') return scan_string_content(lexer);
  return valid[HOLE_START] ? scan_hole_start(lexer) : scan_placeholder_start(lexer);
}

void *tree_sitter_nectar_external_scanner_create(void) { return NULL; }

void tree_sitter_nectar_external_scanner_destroy(void *payload) { (void)payload; }

unsigned tree_sitter_nectar_external_scanner_serialize(void *payload, char *buffer) {
  (void)payload;
  (void)buffer;
  return 0;
}

void tree_sitter_nectar_external_scanner_deserialize(void *payload, const char *buffer,
                                                     unsigned length) {
  (void)payload;
  (void)buffer;
  (void)length;
}
