/* Finds every .txt file under tests/examples, and runs each example in it as a test. */
#include <ftw.h>
#include <libgen.h>
#include <stdlib.h>
#include <unistd.h>

#include "check.h"
#include "unit.h"

/* The build gives the absolute path. The default serves tools that compile this file alone. */
#ifndef EXAMPLES_FOLDER
#define EXAMPLES_FOLDER "tests/examples"
#endif

/* The paths of the files. It is a global because nftw() hands its function no argument of ours. */
static text_list_t paths;

static int keep_example_file(const char *path, const struct stat *status, int kind,
                             struct FTW *position)
{
    if (kind == FTW_DNR || kind == FTW_NS) {
        return -1;
    }
    if (kind == FTW_F && text_equals(strrchr(path, '.'), ".txt")) {
        LIST_ADD(test_pool(), &paths, apr_pstrdup(test_pool(), path));
    }
    return 0;
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* A file that cannot be read counts as empty, and so fails for want of examples. */
static const char *read_file(const char *path)
{
    apr_file_t *file = NULL;
    apr_finfo_t info;
    if (apr_file_open(&file, path, APR_FOPEN_READ, 0, test_pool()) != APR_SUCCESS ||
        apr_file_info_get(&info, APR_FINFO_SIZE, file) != APR_SUCCESS) {
        return "";
    }
    char *text = apr_pcalloc(test_pool(), (size_t)info.size + 1);
    const apr_status_t status = apr_file_read_full(file, text, (size_t)info.size, NULL);
    apr_file_close(file);
    if (status != APR_SUCCESS) {
        return "";
    }
    return text;
}

/* An example runs in its own folder, so that its settings can name a file beside it. */
static void run_example(void **state)
{
    const example_t *example = *state;
    assert_int_equal(chdir(dirname(apr_pstrdup(test_pool(), example->file))), 0);
    const char *faults = example_check(example);
    assert_int_equal(chdir(EXAMPLES_FOLDER), 0);
    if (faults) {
        print_error("%s", faults);
        _fail(example->file, example->line);
    }
}

static int run_file(const char *path)
{
    apr_pool_t *pool = test_pool();
    const char *name = path + strlen(EXAMPLES_FOLDER "/");
    const example_list_t examples = examples_parse(pool, path, read_file(path));
    struct CMUnitTest *tests = apr_palloc(pool, examples.count * sizeof *tests);
    size_t count = 0;
    FOR_EACH (example_t, example, &examples) {
        tests[count++] = (struct CMUnitTest){
            .name = apr_pstrcat(pool, name, ": ", example->rule, NULL),
            .test_func = run_example,
            .initial_state = example,
        };
    }
    return _cmocka_run_group_tests(name, tests, count, NULL, NULL);
}

/* An argument such as "mods*" or "*ORCID*" chooses examples by their file and rule. */
int main(int argc, char **argv)
{
    enum { OPEN_FOLDERS = 8 };
    if (nftw(EXAMPLES_FOLDER, keep_example_file, OPEN_FOLDERS, 0) != 0 || paths.count == 0) {
        print_error("cannot read the examples in %s\n", EXAMPLES_FOLDER);
        return EXIT_FAILURE;
    }
    LIST_SORT(&paths, compare_paths);
    if (argc > 1) {
        cmocka_set_test_filter(argv[1]);
    }
    int status = EXIT_SUCCESS;
    FOR_EACH (const char, path, &paths) {
        if (run_file(path) != 0) {
            status = EXIT_FAILURE;
        }
    }
    return status;
}
