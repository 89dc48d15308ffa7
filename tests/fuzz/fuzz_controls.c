// The config, baseline, rule files and guides. Each input is tried as all four, on a small define.
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "controls/baseline.h"
#include "controls/config.h"
#include "definelint.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const char define[] =
    "<ODM xmlns='http://www.cdisc.org/ns/odm/v1.3' xmlns:def='http://www.cdisc.org/ns/def/v2.0' "
    "FileType='Snapshot'"
    " FileOID='F' CreationDateTime='2025-01-01T00:00:00'><Study "
    "OID='S'><GlobalVariables><StudyName>S</StudyName>"
    "<StudyDescription/><ProtocolName>S</ProtocolName></GlobalVariables><MetaDataVersion OID='M' "
    "Name='M'"
    " def:DefineVersion='2.0.0' def:StandardName='SDTM-IG' def:StandardVersion='3.2'><ItemGroupDef "
    "OID='G' Name='DM'"
    " Repeating='No' def:Structure='One'><ItemRef ItemOID='I' Mandatory='No'/></ItemGroupDef>"
    "<ItemDef OID='I' Name='DTHFL' DataType='text'/></MetaDataVersion></Study></ODM>";

static void lint_with(dl_option option, const char *path)
{
    dl_linter *linter = dl_linter_new();
    if (dl_linter_set(linter, DL_OPTION_NO_CONFIG, "true") && dl_linter_set(linter, option, path) &&
        dl_linter_add_bytes(linter, "define.xml", define, strlen(define))) {
        dl_linter_run(linter);
    }
    dl_linter_free(linter);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char path[] = "/tmp/definelint-fuzz-XXXXXX";
    const int file = mkstemp(path);
    if (file < 0 || write(file, data, size) != (ssize_t)size || close(file) != 0) {
        abort();
    }
    // Only loaded: run, a config would make the linter open the files that it names.
    Arena *arena = arena_new();
    Config config = {0};
    config_load(arena, path, &config);
    arena_free(arena);
    lint_with(DL_OPTION_BASELINE, path);
    lint_with(DL_OPTION_RULES, path);
    lint_with(DL_OPTION_GUIDE, path);
    unlink(path);
    return 0;
}
