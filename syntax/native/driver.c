// Runs the grammar's tables over a whole text, and stops at the first error. It has neither reuse
// nor recovery, which makes it several times as fast as tree-sitter's runtime.
// syntax/src/driver.ts is its only caller, and tests hold its trees equal to tree-sitter's.
#include "lexer.h"

// A stack entry and a tree node at once. Entries never change, so readings share them.
typedef struct Entry {
  TSSymbol symbol;
  TSStateId state;
  uint16_t production, child_count;
  uint32_t start, end;
  // A node's children are its last child and those below that.
  const struct Entry *below, *last_child;
} Entry;

// One way to read the text so far. `Name {` has two, until one fails or both agree again.
typedef struct {
  const Entry *top, *last_comment;
  uint32_t offset;
  int32_t precedence;
} Reading;

typedef struct {
  Reading reading;
  uint32_t read_up_to;
  char *free;
} Checkpoint;

enum { MOST_READINGS = 32, CHECKPOINTS = 1024, PAGE = 65536 };

extern char __heap_base;
static char *free_from, *free_to;
static uint32_t text_capacity;

static Reading readings[MOST_READINGS], accepted;
static uint32_t reading_count, checkpoint_count, failed_offset;
static TSStateId failed_state;
static Checkpoint checkpoints[CHECKPOINTS];

static void *allocate(uint32_t size) {
  char *block = free_from;
  free_from += size;
  if (free_from <= free_to) return block;
  uint32_t pages = __builtin_wasm_memory_size(0), needed = (uintptr_t)free_from / PAGE + 1;
  if (needed > pages && __builtin_wasm_memory_grow(0, needed - pages + pages / 2) == SIZE_MAX) {
    __builtin_trap();
  }
  free_to = (char *)(__builtin_wasm_memory_size(0) * PAGE);
  return block;
}

static const Entry *keep(Entry entry) {
  Entry *kept = allocate(sizeof(Entry));
  *kept = entry;
  return kept;
}

static void reduce(Reading *reading, TSParseAction action) {
  const Entry *last = reading->top, *below = last;
  uint32_t start = last->end;
  for (uint32_t i = 0; i < action.reduce.child_count; i++, below = below->below) {
    start = below->start;
  }
  reading->precedence += action.reduce.dynamic_precedence;
  reading->top = keep((Entry){action.reduce.symbol, lookup(below->state, action.reduce.symbol),
                              action.reduce.production_id, action.reduce.child_count, start,
                              last->end, below, last});
}

static bool have_same_future(const Reading *a, const Reading *b) {
  if (a->offset != b->offset) return false;
  for (const Entry *x = a->top, *y = b->top; x != y; x = x->below, y = y->below) {
    if (!x || !y || x->state != y->state) return false;
  }
  return true;
}

static void go_on_with(Reading reading) {
  for (Reading *other = readings; other < readings + reading_count; other++) {
    if (!have_same_future(other, &reading)) continue;
    if (reading.precedence > other->precedence) *other = reading;
    return;
  }
  if (reading_count < MOST_READINGS) readings[reading_count++] = reading;
}

static void shift(Reading reading, Token token, TSParseAction action) {
  const Entry **top = action.shift.extra ? &reading.last_comment : &reading.top;
  *top = keep((Entry){token.symbol, action.shift.state, 0, 0, token.start, token.end, *top, NULL});
  reading.offset = token.end;
  go_on_with(reading);
}

// Follows every action that the token has, until each way has shifted it or failed.
static void consume(Reading reading, Token token) {
  for (bool reduced = true; reduced;) {
    uint16_t index = lookup(reading.top->state, token.symbol);
    if (index == 0 && token.is_keyword) {
      token = (Token){grammar->keyword_capture_token, false, token.start, token.end};
      continue;
    }
    const TSParseActionEntry *actions = grammar->parse_actions + index;
    const Reading before = reading;
    reduced = false;
    for (uint32_t i = 1; i <= actions->entry.count; i++) {
      TSParseAction action = actions[i].action;
      if (action.type == TSParseActionTypeReduce) {
        if (reduced) consume(reading, token);
        reading = before;
        reduce(&reading, action);
        reduced = true;
      } else if (action.type == TSParseActionTypeShift) {
        if (!action.shift.repetition) shift(before, token, action);
      } else if (action.type == TSParseActionTypeAccept) {
        if (!accepted.top || before.precedence > accepted.precedence) accepted = before;
      }
    }
  }
}

static Reading take_hindmost(void) {
  Reading *hindmost = readings;
  for (Reading *other = readings + 1; other < readings + reading_count; other++) {
    if (other->offset < hindmost->offset) hindmost = other;
  }
  Reading taken = *hindmost;
  *hindmost = readings[--reading_count];
  return taken;
}

// Where to write a text of this length. What is there already stays.
const uint16_t *EXPORT(reserve)(uint32_t length) {
  text = (const uint16_t *)&__heap_base;
  text_length = length;
  if (length >= text_capacity) {
    text_capacity = (length + length / 2 + PAGE) & ~3u;
    checkpoint_count = 0;
    free_from = &__heap_base;
    allocate(text_capacity * 2);
  }
  return text;
}

static void resume_before(uint32_t offset) {
  static const Entry bottom = {.state = 1};
  while (checkpoint_count > 0 && checkpoints[checkpoint_count - 1].read_up_to > offset) {
    checkpoint_count--;
  }
  Checkpoint from = {{&bottom}, 0, &__heap_base + text_capacity * 2};
  if (checkpoint_count > 0) from = checkpoints[--checkpoint_count];
  readings[0] = from.reading;
  reading_count = 1;
  read_up_to = from.read_up_to;
  free_from = from.free;
}

// False if the text fails before offset `enough`. Its first `unchanged` characters are as they
// were in the last run.
bool EXPORT(run)(uint32_t unchanged, uint32_t enough) {
  resume_before(unchanged);
  accepted.top = NULL;
  uint32_t next_checkpoint = 0;
  while (reading_count > 0) {
    Reading reading = take_hindmost();
    if (reading.offset >= enough) return true;
    bool is_due = reading.offset >= next_checkpoint && checkpoint_count < CHECKPOINTS;
    if (is_due && reading_count == 0 && !accepted.top) {
      checkpoints[checkpoint_count++] = (Checkpoint){reading, read_up_to, free_from};
      next_checkpoint = reading.offset + 64 + text_length / (CHECKPOINTS / 2);
    }
    failed_offset = reading.offset;
    failed_state = reading.top->state;
    Token token;
    if (read_token(failed_state, reading.offset, &token)) consume(reading, token);
  }
  return accepted.top != NULL;
}

uint32_t EXPORT(failedOffset)(void) { return failed_offset; }

uint32_t EXPORT(failedState)(void) { return failed_state; }

#include "flatten.h"
