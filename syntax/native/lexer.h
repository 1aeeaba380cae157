// Feeds UTF-16 text to the grammar's generated lexer and its scanner, as tree-sitter does.
#include "tables.h"

typedef struct {
  TSSymbol symbol;
  bool is_keyword;
  uint32_t start, end;
} Token;

static const uint16_t *text;
static uint32_t text_length;
// No character at or past this offset has been looked at.
static uint32_t read_up_to;

static uint32_t at, width, token_start, token_end;
static TSLexer lexer;

static void seek(uint32_t offset) {
  at = offset;
  width = offset < text_length;
  int32_t c = width ? text[offset] : 0;
  // The generated lexer takes NUL for the end of the input, even in a string or comment.
  if (c == 0) c = width;
  if ((c & 0xfc00) == 0xd800 && at + 1 < text_length && (text[at + 1] & 0xfc00) == 0xdc00) {
    c = 0x10000 + ((c & 0x3ff) << 10) + (text[at + 1] & 0x3ff);
    width = 2;
  }
  lexer.lookahead = c;
}

static inline __attribute__((always_inline)) void lexer_advance(TSLexer *self, bool skip) {
  uint32_t next = at + width;
  uint16_t c = next < text_length ? text[next] : 0;
  if (c != 0 && c < 0xd800) at = next, width = 1, lexer.lookahead = c;
  else seek(next);
  if (skip) token_start = at;
}

static void lexer_mark_end(TSLexer *self) { token_end = at; }

static bool lexer_eof(const TSLexer *self) { return width == 0; }

static TSLexer lexer = {.advance = lexer_advance, .mark_end = lexer_mark_end, .eof = lexer_eof};

static void begin_token(uint32_t offset) {
  seek(offset == 0 && text_length > 0 && text[0] == 0xfeff ? 1 : offset);
  token_start = at;
  token_end = UINT32_MAX;
}

static bool end_token(bool found) {
  if (token_end == UINT32_MAX) token_end = at;
  if (token_start > token_end) token_start = token_end;
  if (at + 2 > read_up_to) read_up_to = at + 2;
  return found;
}

static bool read_external(TSStateId state, uint32_t offset, Token *token) {
  uint16_t mode = lex_mode(state).external_lex_state;
  if (mode == 0) return false;
  const bool *valid = grammar->external_scanner.states + mode * grammar->external_token_count;
  begin_token(offset);
  if (!end_token(grammar->external_scanner.scan(NULL, &lexer, valid))) return false;
  TSSymbol symbol = grammar->external_scanner.symbol_map[lexer.result_symbol];
  *token = (Token){symbol, false, token_start, token_end};
  return true;
}

// False if nothing that the state knows begins here.
static bool read_token(TSStateId state, uint32_t offset, Token *token) {
  if (read_external(state, offset, token)) return true;
  begin_token(offset);
  if (!end_token(grammar->lex_fn(&lexer, lex_mode(state).lex_state))) return false;
  *token = (Token){lexer.result_symbol, false, token_start, token_end};
  if (token->symbol != grammar->keyword_capture_token) return true;

  begin_token(token->start);
  token->is_keyword = end_token(grammar->keyword_lex_fn(&lexer, 0)) && token_end == token->end &&
                      lookup(state, lexer.result_symbol) != 0;
  if (token->is_keyword) token->symbol = lexer.result_symbol;
  return true;
}

// The generated lexer is compiled here, with direct calls in place of those through `TSLexer`.
// They run for every character.
#undef START_LEXER
#define START_LEXER()                                                                              \
  bool result = false, skip = false, eof;                                                          \
  int32_t lookahead;                                                                               \
  goto start;                                                                                      \
  next_state:                                                                                      \
  lexer_advance(lexer, skip);                                                                      \
  start:                                                                                           \
  skip = false;                                                                                    \
  lookahead = lexer->lookahead;
#undef ACCEPT_TOKEN
#define ACCEPT_TOKEN(symbol) result = true, lexer->result_symbol = symbol, token_end = at
#define eof(lexer) lookahead == 0
#include "parser.c"
#undef eof
