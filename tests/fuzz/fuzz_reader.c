/* Any bytes give either a consistent table of finite numbers or a message that names a line. A date
 * that is read must also come back from the form in which it is printed. */
#include "check.h"
#include "reading/reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void check_date(double days, bool is_utc) {
    char text[64];
    written_date date;
    double again;
    /* A zone can take a date out of the years 0 to 9999. */
    if (days < first_of_month(0, 1) || days >= first_of_month(10000, 1))
        return;
    format_date(text, sizeof text, days, decimals_needed(days), is_utc);
    assert_true(parse_date(span_of(text), &date));
    assert_null(date_to_days(date, ORDER_UNKNOWN, &again));
    assert_true(again == days);
}

static void check_table(const table *t, layout kind) {
    size_t cells = 0;
    assert_true(t->rows > 0);
    for (size_t i = 0; i < t->rows; cells += t->row[i++].count) {
        assert_true(t->row[i].cell == t->cell + cells);
        assert_true(t->row[i].count >= (kind == LAYOUT_TABLE ? 2U : 1U));
        assert_true(t->row[i].line > (i > 0 ? t->row[i - 1].line : 0));
        if (t->notation.is_date)
            check_date(t->row[i].cell[0], t->notation.is_utc);
    }
    assert_int_equal(cells, t->cells);
    for (size_t i = 0; i < cells; i++)
        assert_true(isfinite(t->cell[i]));
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static const reader_options ways[] = {
        {.kind = LAYOUT_NAG},
        {.kind = LAYOUT_TABLE},
        {.kind = LAYOUT_TABLE, .skips_missing = true, .leaves_out_uncertainties = true},
        {.kind = LAYOUT_TABLE, .columns = "3,1,1", .third_is_sigma = true},
        {.kind = LAYOUT_TABLE, .columns = "y,x", .skips_missing = true}};
    for (int way = 0; way < COUNT(ways) && size > 0; way++) {
        FILE *const file =
            fmemopen(memcpy(temporary((chebport_int)size, 1), bytes, size), size, "r");
        table t;
        if (read_table(file, ways[way], &t))
            check_table(&t, ways[way].kind);
        else
            assert_memory_equal(t.error, t.error[0] == '-' && way == 4 ? "--col" : "line ", 5);
        free_table(&t);
        (void)fclose(file);
    }
    release_arrays();
    return 0;
}
