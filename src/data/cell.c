#include "data/cell.h"

#include <math.h>
#include <string.h>

#include "base/hash.h"
#include "base/text.h"

Cell cell_of_number(double number)
{
    // Adding 0 turns -0 into 0, so that equal numbers have equal bytes.
    return isnan(number) ? (Cell){0} : (Cell){.kind = CELL_NUMBER, .number = number + 0.0};
}

Cell cell_of_text(Arena *arena, const char *text)
{
    size_t size = strlen(text);
    while (size && text[size - 1] == ' ') {
        size--;
    }
    if (!size) {
        return (Cell){0};
    }
    return (Cell){CELL_TEXT, text[size] ? text_copy_bytes(arena, text, size) : text, size};
}

Cell cell_keep(Arena *arena, const Cell *cell)
{
    Cell copy = *cell;
    copy.text = cell->text ? text_copy_bytes(arena, cell->text, cell->size) : NULL;
    copy.stored = text_copy(arena, cell->stored);
    return copy;
}

bool cell_to_number(const Cell *cell, double *number)
{
    *number = cell->number;
    return cell->kind == CELL_TEXT ? text_to_double(cell->text, number) : cell->kind == CELL_NUMBER;
}

int cell_compare(const Cell *left, const Cell *right)
{
    if (left->kind != right->kind) {
        return left->kind < right->kind ? -1 : 1;
    }
    return left->kind == CELL_TEXT
               ? strcmp(left->text, right->text)
               : (left->number > right->number) - (left->number < right->number);
}

int cell_compare_stored(const Cell *left, const Cell *right)
{
    return left->kind == CELL_TEXT && right->kind == CELL_TEXT
               ? strcmp(text_or(left->stored, left->text), text_or(right->stored, right->text))
               : cell_compare(left, right);
}

uint64_t cell_hash(const Cell *cell)
{
    if (cell->kind != CELL_TEXT) {
        uint64_t bits = 0;
        memcpy(&bits, &cell->number, sizeof bits);
        return hash_add(hash_add(0, cell->kind), bits);
    }
    uint64_t hash = hash_add(cell->size, CELL_TEXT);
    uint64_t word = 0;
    for (size_t i = 0; i < cell->size; i++) {
        word = word << 8 | (unsigned char)cell->text[i];
        if (i % sizeof word == sizeof word - 1) {
            hash = hash_add(hash, word);
        }
    }
    return hash_add(hash, word);
}

const char *cell_describe(Arena *arena, const Cell *cell)
{
    return cell->text                  ? text_quote(arena, cell->text)
           : cell->kind == CELL_NUMBER ? text_format(arena, "%.15g", cell->number)
                                       : "(missing)";
}
