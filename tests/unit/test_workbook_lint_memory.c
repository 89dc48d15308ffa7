#include "failing_heap.h"
#include "harness.h"

TEST(linting_a_folder_of_sheets)
{
    const char *folder = temporary_folder(arena);
    write_test_file(arena, folder, "Datasets.csv", "Dataset,Label\nDM,TBD\n");
    write_test_file(arena, folder, "Variables.csv",
                    "Dataset,Variable,Data Type,Length,Codelist\nDM,SEX,text,,SEX\nAE,X,text,x,\n");
    const Setting settings[] = {{DL_OPTION_SELECT, "spec,ref,item,text"}, {0}};
    fail_each_allocation((Scenario){folder, settings, lint, DL_FINDINGS});
}
