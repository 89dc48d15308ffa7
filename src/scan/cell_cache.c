#include "scan/cell_cache.h"

#include <string.h>

#include "base/text.h"

enum {
    WORD = sizeof(uint64_t),
    SHORT_FIELD = 2 * WORD,
    FIRST_SLOT_BITS = 6,
    // A column starts afresh past these, so one whose values never repeat takes little memory.
    MOST_CELLS = 7000,
    MOST_BYTES = 512 * 1024,
    // When all columns together are past this load, so does each that has more than an even share.
    MOST_LOAD = 8 * 1024 * 1024,
    LOAD_OF_CELL = 128, // besides the bytes of its field
};

// A short field's bytes, or a long one's first word and a hash of the rest.
typedef struct {
    uint64_t words[2];
} FieldKey;

typedef struct {
    FieldKey key;
    const Field *long_field; // NULL for a short one, whose key is all of it
    KnownCell *cell;
} Slot;

typedef struct {
    Arena *arena; // of the slots and the cells
    Slot *slots;
    unsigned slot_bits;
    size_t count;
    size_t bytes;
    uint64_t next_serial;
    KnownCell **rows;
    size_t row_capacity;
    size_t block_number; // that `rows` is of
    size_t padding;
    size_t padded_block_number; // that `padding` is of
} ColumnCache;

struct CellCache {
    Arena *arena;
    TextDecoder decoder;
    ColumnCache *columns;
    const RowBlock *block;
    size_t block_number;
    size_t load; // of all columns
};

CellCache *cell_cache_new(Arena *arena, const DataReader *reader)
{
    CellCache *cache = ARENA_NEW(arena, CellCache);
    *cache = (CellCache){arena,
                         {arena, reader->encoding},
                         ARENA_ARRAY(arena, ColumnCache, reader->table.columns.count)};
    return cache;
}

void cell_cache_start_block(CellCache *cache, const RowBlock *block)
{
    cache->block = block;
    cache->block_number++;
}

void cell_cache_note_padding(CellCache *cache, const Column *column, size_t size)
{
    cache->columns[column->index].padding = size;
    cache->columns[column->index].padded_block_number = cache->block_number;
}

static uint64_t word_at(const char *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

static uint64_t mix(uint64_t hash, uint64_t word)
{
    return ((hash << 29 | hash >> 35) ^ word) * UINT64_C(0x9E3779B97F4A7C15);
}

// Most of a wide column in XPT is blanks. Some may stay, as they are the same in equal fields.
static Field without_padding(Field field)
{
    const uint64_t blanks = UINT64_C(0x2020202020202020);
    for (; field.size > SHORT_FIELD; field.size -= SHORT_FIELD) {
        const char *last = field.bytes + field.size - SHORT_FIELD;
        if ((word_at(last) ^ blanks) | (word_at(last + WORD) ^ blanks)) {
            break;
        }
    }
    return field;
}

static inline FieldKey short_key(Field field)
{
    _Static_assert((int)SHORT_FIELD <= (int)FIELD_SLACK, "two words can be read from any field");
    static const char ones_then_zeros[2 * SHORT_FIELD] =
        "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF";
    const char *mask = ones_then_zeros + SHORT_FIELD - field.size;
    return (FieldKey){
        {word_at(field.bytes) & word_at(mask), word_at(field.bytes + WORD) & word_at(mask + WORD)}};
}

static FieldKey long_key(Field field)
{
    uint64_t hash = word_at(field.bytes + field.size - WORD);
    for (size_t at = WORD; at + WORD < field.size; at += WORD) {
        hash = mix(hash, word_at(field.bytes + at));
    }
    return (FieldKey){{word_at(field.bytes), hash}};
}

static inline bool holds(const Slot *slot, FieldKey key, const Field *long_field)
{
    if (slot->key.words[0] != key.words[0] || slot->key.words[1] != key.words[1]) {
        return false;
    }
    return long_field && slot->long_field
               ? slot->long_field->size == long_field->size &&
                     memcmp(slot->long_field->bytes, long_field->bytes, long_field->size) == 0
               : long_field == slot->long_field;
}

// The field's slot, or the empty one where it would go.
static inline Slot *find_slot(const ColumnCache *known, FieldKey key, const Field *long_field)
{
    size_t i = (size_t)(mix(mix(0, key.words[0]), key.words[1]) >> (64 - known->slot_bits));
    while (known->slots[i].cell && !holds(&known->slots[i], key, long_field)) {
        i = (i + 1) & (((size_t)1 << known->slot_bits) - 1);
    }
    return &known->slots[i];
}

static void grow(ColumnCache *known)
{
    const Slot *old = known->slots;
    const size_t old_count = (size_t)1 << known->slot_bits;
    known->slot_bits++;
    known->slots = ARENA_ARRAY(known->arena, Slot, old_count * 2);
    for (size_t i = 0; i < old_count; i++) {
        if (old[i].cell) {
            *find_slot(known, old[i].key, old[i].long_field) = old[i];
        }
    }
}

static KnownCell *learn(CellCache *cache, const Column *column, Slot *slot, Field field)
{
    ColumnCache *known = &cache->columns[column->index];
    KnownCell *cell = ARENA_NEW(known->arena, KnownCell);
    cell->cell = data_cell(known->arena, &cache->decoder, cache->block->table, column, field);
    cell->serial = known->next_serial++;
    if (field.size <= SHORT_FIELD) {
        *slot = (Slot){short_key(field), NULL, cell};
    } else {
        Field *kept = ARENA_NEW(known->arena, Field);
        *kept = (Field){text_copy_bytes(known->arena, field.bytes, field.size), field.size};
        *slot = (Slot){long_key(field), kept, cell};
    }
    known->bytes += field.size;
    cache->load += LOAD_OF_CELL + field.size;
    // With the table at most a quarter full, the first slot is nearly always the right one.
    if (++known->count > (size_t)1 << (known->slot_bits - 2)) {
        grow(known);
    }
    return cell;
}

static inline KnownCell *cell_of(CellCache *cache, ColumnCache *known, const Column *column,
                                 Field field)
{
    Slot *slot = NULL;
    if (field.size <= SHORT_FIELD) {
        slot = find_slot(known, short_key(field), NULL);
    } else {
        const Field long_field = field;
        slot = find_slot(known, long_key(field), &long_field);
    }
    return slot->cell ? slot->cell : learn(cache, column, slot, field);
}

static void make_room(CellCache *cache, ColumnCache *known)
{
    const size_t load = known->count * LOAD_OF_CELL + known->bytes;
    const bool crowds_others =
        cache->load > MOST_LOAD && load > MOST_LOAD / cache->block->table->columns.count;
    if (!known->arena || crowds_others || known->count > MOST_CELLS || known->bytes > MOST_BYTES) {
        cache->load -= load;
        arena_free(known->arena);
        known->arena = arena_new_child(cache->arena);
        known->slot_bits = known->slot_bits && !crowds_others ? known->slot_bits : FIRST_SLOT_BITS;
        known->slots = ARENA_ARRAY(known->arena, Slot, (size_t)1 << known->slot_bits);
        known->count = known->bytes = 0;
    }
    if (known->row_capacity < cache->block->row_count) {
        known->row_capacity = cache->block->row_count * 2;
        known->rows = ARENA_ARRAY(cache->arena, KnownCell *, known->row_capacity);
    }
}

static void convert_column(CellCache *cache, const Column *column)
{
    ColumnCache *known = &cache->columns[column->index];
    make_room(cache, known);
    known->block_number = cache->block_number;
    const RowBlock *block = cache->block;
    KnownCell **cell = known->rows;
    KnownCell **const end = cell + block->row_count;
    if (block->fields) {
        const size_t width = block->table->columns.count;
        for (size_t at = column->index; cell < end; at += width) {
            *cell++ = cell_of(cache, known, column, block->fields[at]);
        }
        return;
    }
    const size_t row_size = block->table->row_size;
    const size_t size =
        column->width - (known->padded_block_number == cache->block_number ? known->padding : 0);
    for (size_t at = column->offset; cell < end; at += row_size) {
        *cell++ = cell_of(cache, known, column, without_padding((Field){block->rows + at, size}));
    }
}

KnownCell *const *cell_cache_column(CellCache *cache, const Column *column)
{
    if (cache->columns[column->index].block_number != cache->block_number) {
        convert_column(cache, column);
    }
    return cache->columns[column->index].rows;
}
