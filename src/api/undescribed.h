// Finding the folders that hold datasets, but no define.
#ifndef DL_API_UNDESCRIBED_H
#define DL_API_UNDESCRIBED_H

#include "api/inputs.h"
#include "findings/result.h"

// Searches the folders in which defines were found. `results` are those of `inputs`. Returns new
// inputs of the kind INPUT_FOLDER, in order of their paths.
InputList undescribed_folders(Arena *arena, InputList inputs, FileResultList results);

#endif
