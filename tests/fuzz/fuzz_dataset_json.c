#include "data_reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_data_reader(".json", data, size);
    fuzz_data_reader(".ndjson", data, size);
    fuzz_data_reader(".dsjc", data, size);
    return 0;
}
