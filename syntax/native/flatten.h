// Writes the accepted tree as records that JavaScript can read without calling back.

typedef struct {
  uint32_t symbol, field, start, end, child_count;
} Record;

// The visible nodes in pre-order, from the root, and then the comments, from the last.
typedef struct {
  uint32_t node_count, comment_count;
  Record records[];
} FlatTree;

typedef struct {
  const Entry *entry;
  Record *parent;
  TSSymbol alias;
  TSFieldId field;
} Visit;

const FlatTree *EXPORT(flatten)(void) {
  uint32_t most = (free_from - &__heap_base - text_capacity * 2) / sizeof(Entry);
  FlatTree *flat = allocate(sizeof(FlatTree) + most * sizeof(Record));
  Visit *pending = allocate(most * sizeof(Visit)), *top = pending;
  Record *next = flat->records;

  *top++ = (Visit){accepted.top};
  while (top > pending) {
    Visit visit = *--top;
    const Entry *entry = visit.entry;
    if (visit.alias || grammar->symbol_metadata[entry->symbol].visible) {
      if (visit.parent) visit.parent->child_count++;
      TSSymbol symbol = visit.alias ? visit.alias : entry->symbol;
      *next = (Record){symbol, visit.field, entry->start, entry->end, 0};
      visit.parent = next++;
      visit.field = 0;
    }
    // A hidden node hands its parent and its field on to its children.
    const Entry *child = entry->last_child;
    for (uint32_t i = entry->child_count; i-- > 0; child = child->below) {
      TSFieldId field = field_of(entry->production, i);
      TSSymbol alias = alias_of(entry->production, i);
      *top++ = (Visit){child, visit.parent, alias, field ? field : visit.field};
    }
  }
  flat->node_count = next - flat->records;
  for (const Entry *comment = accepted.last_comment; comment; comment = comment->below) {
    *next++ = (Record){comment->symbol, 0, comment->start, comment->end, 0};
  }
  flat->comment_count = next - flat->records - flat->node_count;
  return flat;
}
