// A row is its size, then a code for each key. An even code is twice the number of a known value,
// 0 being missing. An odd code holds the kind and the size of a value whose bytes follow: that is
// for a column with so many distinct values that numbering them would take more room than it saves.
#include "scan/key_store.h"

#include <string.h>

#include "base/buffer.h"
#include "base/file.h"
#include "base/map.h"
#include "base/text.h"

enum {
    MOST_NUMBERED_VALUES = 80000,
    BLOCK_SIZE = 64 * 1024,
    LONGEST_CODE = 10,
    IS_LITERAL = 1,
    IS_NUMBER = 2,
    FLAG_BITS = 2,
};

typedef struct {
    Cell cell;
    size_t code;
} Known;

typedef struct {
    Map texts;
    Map numbers;
    LIST(Known) known;
    Buffer packed; // this key of the next row
} Key;

struct KeyStore {
    Arena *arena;
    Key *keys;
    size_t key_count;
    LIST(Buffer) blocks;
    size_t row_count;
};

// Seven bits to a byte; the eighth says that another follows.
static void put_code(Buffer *buffer, size_t code)
{
    char *start = buffer_reserve(buffer, LONGEST_CODE);
    char *at = start;
    for (; code >= 0x80; code >>= 7) {
        *at++ = (char)(code | 0x80);
    }
    *at++ = (char)code;
    buffer->size += (size_t)(at - start);
}

static size_t take_code(const char **at)
{
    size_t code = 0;
    for (unsigned shift = 0;; shift += 7) {
        const unsigned char byte = (unsigned char)*(*at)++;
        code |= (size_t)(byte & 0x7F) << shift;
        if (byte < 0x80) {
            return code;
        }
    }
}

KeyStore *key_store_new(Arena *arena, size_t key_count)
{
    KeyStore *store = ARENA_NEW(arena, KeyStore);
    *store = (KeyStore){arena, ARENA_ARRAY(arena, Key, key_count), key_count};
    for (size_t i = 0; i < key_count; i++) {
        store->keys[i].packed.arena = arena;
        put_code(&store->keys[i].packed, 0);
    }
    return store;
}

static Bytes bytes_of(const Cell *cell)
{
    return cell->kind == CELL_TEXT ? (Bytes){cell->text, cell->size}
                                   : (Bytes){(const char *)&cell->number, sizeof cell->number};
}

// NULL if the value has no number, and none is left.
static const Known *number_value(Arena *arena, Key *key, const Cell *cell)
{
    Map *map = cell->kind == CELL_TEXT ? &key->texts : &key->numbers;
    Bytes bytes = bytes_of(cell);
    Known *known = map_get_bytes(map, bytes.data, bytes.size);
    if (!known && key->known.count < MOST_NUMBERED_VALUES) {
        known = ARENA_NEW(arena, Known);
        *known = (Known){cell_keep(arena, cell), (key->known.count + 1) * 2};
        bytes = bytes_of(&known->cell);
        map_add_bytes(arena, map, bytes.data, bytes.size, known);
        LIST_PUSH(arena, key->known, known);
    }
    return known;
}

void key_store_set(KeyStore *store, size_t key, const Cell *cell)
{
    Buffer *packed = &store->keys[key].packed;
    const bool is_missing = cell->kind == CELL_MISSING;
    const Known *known = is_missing ? NULL : number_value(store->arena, &store->keys[key], cell);
    packed->size = 0;
    if (known || is_missing) {
        put_code(packed, known ? known->code : 0);
        return;
    }
    const Bytes bytes = bytes_of(cell);
    put_code(packed,
             bytes.size << FLAG_BITS | IS_LITERAL | (cell->kind == CELL_NUMBER ? IS_NUMBER : 0));
    buffer_add_bytes(packed, bytes.data, bytes.size);
}

void key_store_add_row(KeyStore *store)
{
    size_t size = 0;
    for (size_t i = 0; i < store->key_count; i++) {
        size += store->keys[i].packed.size;
    }
    Buffer *block = store->blocks.count ? store->blocks.items[store->blocks.count - 1] : NULL;
    if (!block || block->size + LONGEST_CODE + size >= block->capacity) {
        block = ARENA_NEW(store->arena, Buffer);
        block->arena = store->arena;
        buffer_reserve(block, BLOCK_SIZE + size);
        LIST_PUSH(store->arena, store->blocks, block);
    }
    put_code(block, size);
    for (size_t i = 0; i < store->key_count; i++) {
        buffer_add_bytes(block, store->keys[i].packed.bytes, store->keys[i].packed.size);
    }
    store->row_count++;
}

// The codes of the row that starts there.
static Bytes row_at(const char *start)
{
    const size_t size = take_code(&start);
    return (Bytes){start, size};
}

static const char *row_after(const char *start)
{
    const Bytes row = row_at(start);
    return row.data + row.size;
}

static Cell *unpack(const KeyStore *store, Arena *arena, const char *at)
{
    Cell *cells = ARENA_ARRAY(arena, Cell, store->key_count);
    for (size_t i = 0; i < store->key_count; i++) {
        const size_t code = take_code(&at);
        const size_t size = code >> FLAG_BITS;
        if (!(code & IS_LITERAL)) {
            cells[i] =
                code ? cell_keep(arena, &store->keys[i].known.items[code / 2 - 1]->cell) : cells[i];
            continue;
        }
        if (code & IS_NUMBER) {
            cells[i].kind = CELL_NUMBER;
            memcpy(&cells[i].number, at, sizeof cells[i].number);
        } else {
            cells[i] = (Cell){CELL_TEXT, text_copy_bytes(arena, at, size), size};
        }
        at += size;
    }
    return cells;
}

static size_t number_of_row(const KeyStore *store, const char *start)
{
    size_t number = 1;
    FOR_EACH (const Buffer, block, store->blocks) {
        for (const char *at = block->bytes; at < block->bytes + block->size; at = row_after(at)) {
            if (at == start) {
                return number;
            }
            number++;
        }
    }
    return 0;
}

// The slot of the earlier row with these keys, or the empty one where they belong. A Map would
// take three times the memory, and more while it grows.
static const char **find_slot(const char **slots, size_t capacity, Bytes row)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < row.size; i++) {
        hash = (hash ^ hash >> 29 ^ (unsigned char)row.data[i]) * UINT64_C(0x9E3779B97F4A7C15);
    }
    size_t slot = (size_t)((hash >> 16) % capacity);
    for (; slots[slot]; slot = slot + 1 == capacity ? 0 : slot + 1) {
        const Bytes other = row_at(slots[slot]);
        if (other.size == row.size && memcmp(other.data, row.data, row.size) == 0) {
            break;
        }
    }
    return &slots[slot];
}

Repeats key_store_repeats(const KeyStore *store, Arena *arena)
{
    const size_t capacity = store->row_count + store->row_count / 2 + 1;
    const char **slots = ARENA_ARRAY(store->arena, const char *, capacity);
    Repeats repeats = {0};
    size_t number = 0;
    FOR_EACH (const Buffer, block, store->blocks) {
        for (const char *at = block->bytes; at < block->bytes + block->size; at = row_after(at)) {
            const char **slot = find_slot(slots, capacity, row_at(at));
            number++;
            if (!*slot) {
                *slot = at;
                continue;
            }
            if (!repeats.keys) {
                repeats.original_row = number_of_row(store, *slot);
                repeats.keys = unpack(store, arena, row_at(at).data);
            }
            tally_add(arena, &repeats.rows, number, NULL);
        }
    }
    return repeats;
}
