// export define: lints the input, and writes it as a define.xml.
#include "api/export_job.h"
#include "api/load.h"
#include "base/creation_time.h"
#include "base/text.h"
#include "controls/formats.h"
#include "rewrite/xml_writer.h"

// The report goes to the log, so neither a config's format nor the ending of -o may choose it.
static const char *settle_format(dl_linter *linter)
{
    const Format *format = format_named(options_value(&linter->given, DL_OPTION_FORMAT));
    if (format->is_binary) {
        return text_format(linter->arena,
                           "export define prints its findings, so --format cannot be %s; lint the "
                           "input for such a report",
                           format->name);
    }
    return options_set(linter->arena, &linter->given, DL_OPTION_FORMAT, format->name);
}

// A workbook need not say when its define was made.
static const char *stamp(Arena *arena, Document *document)
{
    Attribute *created = (Attribute *)xml_attribute(document->root, ATTR_CREATION_DATE_TIME);
    const bool is_open = !document->text.size && created && created->cell == NO_CELL;
    return is_open ? creation_time(arena, &created->value) : NULL;
}

const char *run_export_define(const ExportJob *job)
{
    dl_linter *linter = job->linter;
    if (linter->inputs.count != 1) {
        return text_format(job->arena, "an export takes one define, not %zu", linter->inputs.count);
    }
    const char *error = settle_format(linter);
    if (error || !dl_linter_run(linter)) {
        return text_or(error, linter->error);
    }
    Export export = {.arena = job->arena};
    error = load_define(job->arena, linter->inputs.items[0], &linter->given, &export.define);
    error = error ? error : stamp(job->arena, export.define->document);
    if (error) {
        return error;
    }
    Buffer xml = {.arena = job->arena};
    xml_write(export.define->document, &xml);
    error = export_job_write(job, &export, &xml);
    return error || !linter->log ? error : linter_write_report(linter, linter->log);
}
