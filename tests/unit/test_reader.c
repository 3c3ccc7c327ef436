/* The reader that the examples share. */
#include "check.h"
#include "reader.h"

#include <stdlib.h>

static bool read_bytes(const char *bytes, size_t size, layout kind, table *t) {
    FILE *const file = tmpfile();
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    rewind(file);
    const bool read = read_table(file, kind, t);
    (void)fclose(file);
    return read;
}

/* Every accepted text holds these two rows. */
static void expect_rows(const char *text, layout kind) {
    const double want[] = {1, 2.5, -3, 4, 0.5};
    table t;
    if (!read_bytes(text, strlen(text), kind, &t))
        fail_msg("%s: %s", text, t.error);
    if (t.rows != 2 || t.cells != 5 || t.row[0].count != 3 || t.row[1].cell != t.cell + 3)
        fail_msg("%s: wrong shape", text);
    assert_all_near(t.cell, 1, want, 0);
    free_table(&t);
}

static void expect_error(const char *bytes, size_t size, layout kind, const char *message) {
    table t;
    if (read_bytes(bytes, size, kind, &t) || strstr(t.error, message) == NULL)
        fail_msg("%.60s: wanted \"%s\", got \"%s\"", bytes, message, t.error);
    free_table(&t);
}

TEST(tables_as_people_save_them) {
    static const char *const texts[] = {
        "1 2.5 -3\n4 0.5\n",
        "  1   2.5  -3  \n\n\n\t4 .5",
        "1 2.5 -3\r\n4 0.5\r\n\x1a",
        "1 2.5 -3\r4 0.5\r",
        ("\xef\xbb\xbf"
         "1,2.5,-3\n4,0.5\n"),
        "x,y,y'\n1, 2.5,\t-3\n4,0.5,,\n,,\n",
        "\"x\",\"y\"\n\"1\",\"2.5\",\"-3\"\n\"4\",\"0.5\",\"\"\n",
        "x\ty\td1\n1\t2.5\t-3\n4\t0.5\t\t\n",
        "sep=;\nx;y\n1;2,5;-3\n4;0,5;\n",
        "1;2.5;-3\n4;0.5\n",
        "1.0D+00 25d-1 -3.0E0\n+4. 5e-1\n",
        "# 7 8\n% 7 8\n1 2.5 -3 # 9\n! 7\n4 0.5 // 9\n",
        "Table 1\nx y dy\n1 2.5 -3\n4 0.5\n",
        "y against x, from run 3\n1 2.5 -3\n4 0.5\n",
        "Plot of y against x\n# y vs x\n1 2.5 -3\n4 0.5\n",
        "Data: x (s) y (m) slope\n1 2.5 -3\n4 0.5\n",
        ("1 25e\xe2\x88\x92"
         "1 \xe2\x88\x92"
         "3\n4 0.5\n"),
        "Table 1,,\nt,x,v\n1,2.5,-3\n4,0.5,\n",
        "2024 results\nx,y\n1,2.5,-3\n4,0.5\n",
    };
    for (int i = 0; i < COUNT(texts); i++)
        expect_rows(texts[i], LAYOUT_TABLE);
}

TEST(tables_that_could_be_misread) {
    static const char *const cases[][2] = {
        {"", "line 1: the file ends without"},
        {"x y\n\n", "line 2: the file ends without"},
        {"1,2\r\n3,,4\r\n", "line 2: \"4\" follows an empty cell"},
        {"1\t2\n\t3\t4\n", "line 2: \"3\" follows an empty cell"},
        {"1 2\n3\n", "line 2: a row needs at least two"},
        {"1 2\nend\n", "line 2: \"end\" is not"},
        {"1 2\n3 4 five\n", "line 2: \"five\" is not"},
        {"O.5 2\n3 4\n", "line 1: \"O.5\" is not"},
        {"abc,1,2\n3,4\n", "line 1: \"abc\" is not"},
        {"0 n/a n/a\n3 4\n", "line 1: \"n/a\" is not"},
        {"NaN NaN\n3 4\n", "line 1: \"NaN\" is not"},
        {"1 0x10\n", "\"0x10\" is not"},
        {"1 1e999\n", "\"1e999\" is not"},
        {"1 1.#INF\n", "\"1.#INF\" is not"},
        {"1,2,#DIV/0!\n", "\"#DIV/0!\" is not"},
        {"1,2,######\n", "\"######\" is not"},
        {"1 5 %\n", "\"%\" is not"},
        {"1,5 2,5\n", "\"5 2\" is not"},
        {"1,5\t2,5\n", "decimal commas need semicolons"},
        {"1;1,5\n2;1.234\n", "line 2: \"1.234\" has a different decimal mark"},
        {"1;1.234,5\n", "\"1.234,5\" is not"},
        {"1;2\n3,5\n", "line 2: a row needs at least two"},
        {"y x weight\n1 2 3\n", "line 1: the first two columns"},
        {"y x slope\n1 2\n", "line 1: the first two columns"},
        {"Run 7 results\nData: y x\n1 2\n", "line 2: the first two columns"},
        {"Data: Y X\n1,5;2\n", "line 1: the first two columns"},
        {"y weight x\n1 2 3\n", "line 1: the first two columns"},
        {"y (m),x [s]\n1,2\n", "line 1: the first two columns"},
        {"# y x\n1 2\n", "line 1: the first two columns"},
        {"y,x\n1,2\n", "line 1: the first two columns must be x and y"},
    };
    for (int i = 0; i < COUNT(cases); i++)
        expect_error(cases[i][0], strlen(cases[i][0]), LAYOUT_TABLE, cases[i][1]);
    expect_error("\xff\xfe\x31\0 \0\x32\0", 8, LAYOUT_TABLE, "UTF-16");
    expect_error("\x31\0 \0\x32\0", 6, LAYOUT_TABLE, "UTF-16");
}

TEST(nag_layout) {
    expect_rows("E01AEF Example 1 2 3\n1 2.5 -3 : m, 7\n4 0.5 x, y\n", LAYOUT_NAG);
    expect_rows("2024\n1,2.5,-3: text\n\n4 0.5\n", LAYOUT_NAG);
    expect_rows("1 2.5 -3\n4 0.5\n", LAYOUT_NAG);
    expect_error("t\n1 2.O\n", 8, LAYOUT_NAG, "line 2: \"2.O\" is not");
    expect_error("t\n1 2\nx 3\n", 10, LAYOUT_NAG, "line 3: \"x\" is not");
}

TEST(size_limit) {
    char *const bytes = memset(temporary(MOST_BYTES + 1, 1), '1', MOST_BYTES + 1);
    expect_error(bytes, MOST_BYTES + 1, LAYOUT_TABLE, "larger than the limit of 16 MiB");
    expect_error(bytes, 100000, LAYOUT_TABLE, "is not a finite number");
}

RUN_CASES(CASE(tables_as_people_save_them), CASE(tables_that_could_be_misread), CASE(nag_layout),
          CASE(size_limit))
