// export define: lints the input, and writes it as a define.xml.
#include "api/export_job.h"
#include "api/new_errors.h"
#include "base/creation_time.h"
#include "base/text.h"
#include "controls/formats.h"
#include "rewrite/upgrade.h"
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

static const char *build(const Define *define, Buffer *xml)
{
    // A workbook need not say when its define was made.
    Attribute *created = (Attribute *)xml_attribute(define->root, ATTR_CREATION_DATE_TIME);
    const char *error =
        created && created->cell == NO_CELL ? creation_time(xml->arena, &created->value) : NULL;
    if (!error) {
        xml_write(define->document, xml);
    }
    return error;
}

static const char *rewrite(const dl_linter *linter, Export *export, Buffer *xml)
{
    const Define *define = export->define;
    const Input *input = linter->inputs.items[0];
    const char *asked = options_value(&linter->given, DL_OPTION_DEFINE_VERSION);
    const DefineVersion version = asked ? version_named(asked) : define->version;
    if (version != define->version && define->other_metadata.count) {
        return text_format(export->arena,
                           "%s: it has more than one MetaDataVersion, so its version cannot be "
                           "changed; give each a file of its own",
                           input->path);
    }
    const Rewritten rewritten = rewrite_define(define, version);
    xml_write(rewritten.document, xml);
    export->warnings = options_flag(&input->profile->options, DL_OPTION_ALL)
                           ? rewritten.notes_in_full
                           : rewritten.notes;
    if (version != define->version) {
        note_new_errors(export->arena, linter, (Bytes){buffer_text(xml), xml->size},
                        &export->warnings);
    }
    return NULL;
}

// The notes come last, where they are seen; but JSON has to stay one document.
static const char *tell(const ExportJob *job, const Export *export)
{
    const dl_linter *linter = job->linter;
    const char *error = linter_write_report(linter, linter->log, export->warnings);
    if (format_named(options_value(&linter->given, DL_OPTION_FORMAT))->id != FORMAT_JSON) {
        export_job_warn(job, export);
    }
    return error;
}

const char *run_export_define(const ExportJob *job)
{
    dl_linter *linter = job->linter;
    if (linter->inputs.count != 1) {
        return text_format(job->arena, "an export takes one define, not %zu", linter->inputs.count);
    }
    const char *error = settle_format(linter);
    Export export = {.arena = job->arena};
    error = error ? error : linter_lint_and_load(linter, job->arena, &export.define);
    if (error) {
        return error;
    }
    Buffer xml = {.arena = job->arena};
    const bool is_workbook = !export.define->document->text.size;
    error = is_workbook ? build(export.define, &xml) : rewrite(linter, &export, &xml);
    error = error ? error : export_job_write(job, &(Export){.arena = job->arena}, &xml);
    return error || !linter->log ? error : tell(job, &export);
}
