// Finding the folders that hold datasets, but no define.
#ifndef DL_API_UNDESCRIBED_H
#define DL_API_UNDESCRIBED_H

#include "api/inputs.h"
#include "findings/result.h"

typedef struct {
    InputList folders; // new inputs of the kind INPUT_FOLDER, in order of their paths
    StringList links;  // to folders that nothing has searched
} Undescribed;

// Searches the folders in which defines were found. `results` are those of `inputs`.
Undescribed undescribed_search(Arena *arena, InputList inputs, FileResultList results);

#endif
