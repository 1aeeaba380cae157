// Reads the tables that tree-sitter generated, in the layout of ABI 14.
#pragma once
#include "tree_sitter/parser.h"

#define EXPORT(name) __attribute__((export_name(#name))) name

const TSLanguage *tree_sitter_nectar(void);
static const TSLanguage *grammar;

enum { KNOWN_CELLS = 4096 };

static uint16_t search_row(TSStateId state, TSSymbol symbol) {
  uint32_t row = grammar->small_parse_table_map[state - grammar->large_state_count];
  const uint16_t *data = grammar->small_parse_table + row;
  for (uint16_t groups = *data++; groups > 0; groups--) {
    uint16_t value = *data++;
    for (uint16_t symbols = *data++; symbols > 0; symbols--) {
      if (*data++ == symbol) return value;
    }
  }
  return 0;
}

// For a token, the index of its actions. For a rule, the next state. Zero for neither.
static uint16_t lookup(TSStateId state, TSSymbol symbol) {
  if (state < grammar->large_state_count) {
    return grammar->parse_table[state * grammar->symbol_count + symbol];
  }
  // The other rows must be searched, and a text asks for the same few cells again and again.
  static struct { uint32_t key; uint16_t value; } known[KNOWN_CELLS];
  uint32_t key = (uint32_t)state << 16 | symbol, slot = (state * 31u + symbol) % KNOWN_CELLS;
  if (known[slot].key != key) known[slot].key = key, known[slot].value = search_row(state, symbol);
  return known[slot].value;
}

static TSLexMode lex_mode(TSStateId state) {
  return ((const TSLexMode *)grammar->lex_modes)[state];
}

static TSSymbol alias_of(uint16_t production, uint32_t child) {
  if (production == 0) return 0;
  return grammar->alias_sequences[production * grammar->max_alias_sequence_length + child];
}

static TSFieldId field_of(uint16_t production, uint32_t child) {
  TSMapSlice slice = grammar->field_map_slices[production];
  for (uint32_t i = slice.index; i < slice.index + slice.length; i++) {
    TSFieldMapEntry entry = grammar->field_map_entries[i];
    if (!entry.inherited && entry.child_index == child) return entry.field_id;
  }
  return 0;
}

void EXPORT(initialise)(void) { grammar = tree_sitter_nectar(); }

uint32_t EXPORT(symbolCount)(void) { return grammar->symbol_count + grammar->alias_count; }

uint32_t EXPORT(fieldCount)(void) { return grammar->field_count; }

const char *EXPORT(symbolName)(uint32_t symbol) { return grammar->symbol_names[symbol]; }

const char *EXPORT(fieldName)(uint32_t field) { return grammar->field_names[field]; }

bool EXPORT(isNamed)(uint32_t symbol) { return grammar->symbol_metadata[symbol].named; }

bool EXPORT(expects)(uint32_t state, uint32_t symbol) {
  return symbol < grammar->symbol_count && lookup(state, symbol) != 0;
}
