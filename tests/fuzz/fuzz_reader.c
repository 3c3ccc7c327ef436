/* Any bytes give either a consistent table of finite numbers or a message that names a line. */
#include "check.h"
#include "reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void check_table(const table *t, layout kind) {
    size_t cells = 0;
    assert_true(t->rows > 0);
    for (size_t i = 0; i < t->rows; cells += t->row[i++].count) {
        assert_true(t->row[i].cell == t->cell + cells);
        assert_true(t->row[i].count >= (kind == LAYOUT_TABLE ? 2U : 1U));
        assert_true(t->row[i].line > (i > 0 ? t->row[i - 1].line : 0));
    }
    assert_int_equal(cells, t->cells);
    for (size_t i = 0; i < cells; i++)
        assert_true(isfinite(t->cell[i]));
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static const char *const columns[] = {NULL, NULL, "3,1,1", "y,x"};
    for (int way = 0; way < COUNT(columns) && size > 0; way++) {
        const layout kind = way == 0 ? LAYOUT_NAG : LAYOUT_TABLE;
        FILE *const file =
            fmemopen(memcpy(temporary((chebport_int)size, 1), bytes, size), size, "r");
        table t;
        if (read_table(file, kind, columns[way], &t))
            check_table(&t, kind);
        else
            assert_memory_equal(t.error, t.error[0] == '-' && way == 3 ? "--col" : "line ", 5);
        free_table(&t);
        (void)fclose(file);
    }
    release_arrays();
    return 0;
}
