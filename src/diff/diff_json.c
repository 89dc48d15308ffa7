#include "base/json_writer.h"
#include "diff/diff_formats.h"
#include "diff/outline.h"

static void write_input(JsonWriter *json, const char *key, const DiffInput *input)
{
    const bool is_workbook = define_is_workbook(input->define);
    json_open_object(json, key);
    json_put_string(json, "path", input->path);
    json_put_string(json, "define_version", version_name(input->define->version));
    json_put_bool(json, "is_workbook", is_workbook);
    json_put_number(json, "faulty_cells", input->faulty_cells);
    json_put_string(json, "study", input->define->study_name);
    json_close_object(json);
}

static void write_change(Arena *arena, JsonWriter *json, const Change *change)
{
    json_open_object(json, NULL);
    json_put_string(json, "change", change_type_name(change->type));
    json_put_string(json, "kind", change->place.kind);
    json_put_string(json, "dataset", change->place.dataset);
    json_put_string(json, "variable", change->place.variable);
    json_put_string(json, "name", change->place.name);
    json_put_string(json, "entry", change->place.entry);
    json_put_string(json, "field", change->field);
    json_put_string(json, "old", change->values[OLD]);
    json_put_string(json, "new", change->values[NEW]);
    json_put_strings(json, "used_by", change->used_by);
    json_put_number(json, "user_count", change->user_count);
    json_open_array(json, "details");
    FOR_EACH (const Field, field, change->details) {
        json_open_object(json, NULL);
        json_put_string(json, "field", field_title(arena, field));
        json_put_string(json, "value", field->value);
        json_close_object(json);
    }
    json_close_array(json);
    json_close_object(json);
}

const char *diff_as_json(const DiffReport *report)
{
    const Diff *diff = report->diff;
    JsonWriter json = {.stream = report->stream};
    json_open_object(&json, NULL);
    json_put_number(&json, "format", 1);
    json_open_object(&json, "tool");
    json_put_string(&json, "name", "definelint");
    json_put_string(&json, "version", PACKAGE_VERSION);
    json_close_object(&json);
    write_input(&json, "old", &diff->inputs[OLD]);
    write_input(&json, "new", &diff->inputs[NEW]);
    json_open_array(&json, "changes");
    FOR_EACH (const Change, change, diff->changes) {
        write_change(report->arena, &json, change);
    }
    json_close_array(&json);
    json_put_strings(&json, "not_compared", diff->not_compared);
    json_open_object(&json, "summary");
    for (ChangeType type = 0; type < CHANGE_TYPE_COUNT; type++) {
        json_put_number(&json, change_type_name(type), diff->counts[type]);
    }
    json_close_object(&json);
    json_close_object(&json);
    return NULL;
}
