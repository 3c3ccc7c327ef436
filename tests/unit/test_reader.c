/* The reader that the tools share. */
#include "check.h"
#include "reading/reader.h"

#include <stdlib.h>

static reader_options options;

static bool read_bytes(const char *bytes, size_t size, layout kind, table *t) {
    FILE *const file = tmpfile();
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    rewind(file);
    options.kind = kind;
    const bool read = read_table(file, options, t);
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
        "1\t2,5\t-3\n4\t0,5\n",
        "1\t2,500\t-3\n4\t0,500\n",
        "1 2.5\t-3\n4 0.5\n",
        "1,\"2,5\",-3\n4,\"0,5\"\n",
        ">>>>>Begin<<<<<\n1 2.5 -3\n4 0.5\n>>>>>End<<<<<\n\n# done\n",
        "1,2.5,-3\n4,0.5\n=====\n",
        "Date: 01-31-2020, 09:30:00\nPixels=2 of 4 8\n1,2.5,-3\n4,0.5\n",
        "1234567A1-\n2020-01-31 09:30\n1 2.5 -3\n4 0.5\n",
        "E mu\n(MeV) (cm2/g)\neV 1/cm\n______\n1 2.5 -3\n4 0.5\n",
        "a\tb\tc\n1\t1\t2.5\t-3\n2\t4\t0.5\n",
        "Iron\n2\nx y\n1 2.5 -3\n4 0.5\n",
        ",x,y,dy\n0,1,2.5,-3\n1,4,0.5,\n",
        "\t0\t1\t2\n0\t1\t2.5\t-3\n1\t4\t0.5\n",
        "\"\";\"a\";\"b\";\"c\"\n\"1\";1;2,5;-3\n\"2\";4;0,5\n",
        "\"a\" \"b\" \"c\"\n\"1\" 1 2.5 -3\n\"2\" 4 0.5\n",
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
        {"1 2\nend\n3 4\n", "line 2: \"end\" is not"},
        {"1 2\nthree four\n", "line 2: \"three\" is not"},
        {"1 2\n--- ---\n", "line 2: \"---\" is not"},
        {"1 2\n3 end\n", "line 2: \"end\" is not"},
        {"3\n1 2\n3 4\n",
         "line 1: \"3\" is neither a row of x and y nor the number of rows, which is 2"},
        {"2.0\n1 2\n3 4\n", "line 1: a row needs at least two"},
        {"1.5x2\n3 4\n", "line 1: \"1.5x2\" is not"},
        {",a,b\n0,1,2\n2,3,4\n",
         "line 1: \",a,b\" does not name column 1, which may be row numbers; --columns"},
        {",x,y\n0.5,1,2\n2,3,4\n", "does not name column 1"},
        {",a,b\n0,1,2\nl,3,4\n1,5,6\n", "line 3: \"l\" is not a row number"},
        {",y,x\n0,1,2\n1,3,4\n", "line 1: the first two columns"},
        {"a,b,c,1,2\nd,e,f,3,4\n", "without a row of numbers alone; --columns"},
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
        {"1\t2\n1,500\t-12,250\n", "line 2: \"1,500\" could be thousands"},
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
    expect_error("1 2\0003\n", 6, LAYOUT_TABLE, "binary");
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

TEST(utf16_and_padding) {
    static const struct {
        char bytes[24];
        size_t size;
    } files[] = {{"\xff\xfe\xb5\0\r\0\n\0\x31\0\t\0\x12\x22\x32\0", 16},
                 {"\xfe\xff\0\x31\0 \x22\x12\0\x32", 10},
                 {"a\0\0b\0\0\r\n1 -2\n\0\0", 15}};
    for (int i = 0; i < COUNT(files); i++) {
        table t;
        assert_true(read_bytes(files[i].bytes, files[i].size, LAYOUT_TABLE, &t));
        assert_true(t.cells == 2 && t.cell[0] == 1 && t.cell[1] == -2);
        free_table(&t);
    }
}

TEST(what_is_passed_over_is_noted) {
    static const char text[] = "Iron\n12A1-\n,a,b\n1,5,6\n2,7,8\nEND\n";
    table t;
    assert_true(read_bytes(text, strlen(text), LAYOUT_TABLE, &t) && column_at(&t.columns, 0) == 1);
    assert_string_equal(
        t.notes,
        "note: line 2: \"12A1-\" is taken as a title\n"
        "note: line 3: \",a,b\" does not name column 1, which counts the rows, so it is skipped\n"
        "note: line 6: \"END\" is taken as the end of the table\n");
    free_table(&t);
}

TEST(chosen_columns) {
    static const char *const accepted[][2] = {
        {"3,1,4", "2.5 a 1 -3\n0.5 b 4 # 7\n"},
        {"3,4,5", "Table 2\nname,kind,x,y,z\n\"Fe, pure\",,1,2.5,-3\nCu,#3; 4,4,0.5,\n"},
        {"3,4,5", "Fe\tcast iron, grey\t1\t2,5\t-3\tsee note\n\t\t4\t0,5\n"},
        {"E,mu,4", "Range,1,4\nmu [1/cm],note,e (eV),z\n2.5,n/a,1,-3 # 7\n0.5,,4\nEND\n"},
        {"energy,mu,z", "energy and mu and z of iron\n# mu (per cm) energy z\n2.5 1 -3\n0.5 4\n"},
        {"x,y,3", "x,y\n1,2.5,-3\n4,0.5\n"},
        {"photon energy,b,c", ",b,photon energy,c\n7,2.5,1,-3\n3,0.5,4,\n"}};
    for (int i = 0; i < COUNT(accepted); i++) {
        options.columns = accepted[i][0];
        expect_rows(accepted[i][1], LAYOUT_TABLE);
    }
    static const char *const refused[][3] = {
        {"1", "1 2\n", "at least two columns"},
        {"0,1", "1 2\n", "numbers from 1"},
        {"1,,2", "1 2\n", "numbers from 1"},
        {"1,3", "1 2\n", "line 1: the row ends before"},
        {"a,c", "a,b\n1,2\n", "\"c\" is not the heading"},
        {"a,b", "a,b,b\n1,2,3\n", "\"b\" is not the heading of exactly one"},
        {"energy,mu", "photon energy mu\n1 2\n", "is not the heading"},
        {"3,4", "Fe,a,1.O,2\nCu,b,3,4\n", "line 1: \"1.O\" is not"},
        {"2,3", "a,1,2\nb,,4\n", "line 2: \"4\" follows an empty cell"},
        {"2,3", "1 2 3\nK 4 5 6\n", "line 2: its columns do not line up"}};
    for (int i = 0; i < COUNT(refused); i++) {
        options.columns = refused[i][0];
        expect_error(refused[i][1], strlen(refused[i][1]), LAYOUT_TABLE, refused[i][2]);
    }
    options.columns = NULL;
}

/* Reads a table with the options in force, and compares its cells in order. */
static table expect_cells(const char *text, size_t count, const double *want) {
    table t;
    if (!read_bytes(text, strlen(text), LAYOUT_TABLE, &t))
        fail_msg("%s: %s", text, t.error);
    if (t.cells != count || largest_difference(t.cell, 1, want, (chebport_int)count) != 0)
        fail_msg("%s: wrong cells", text);
    free_table(&t);
    return t;
}

static void expect_refusal(const char *text, const char *message) {
    expect_error(text, strlen(text), LAYOUT_TABLE, message);
}

/* 2024-01-01 is 54 years of 365 days and 13 leap days after 1970-01-01. */
enum { JANUARY_31 = 54 * 365 + 13 + 30, MARCH_1 = JANUARY_31 + 30 };

TEST(dates_as_people_write_them) {
    static const char *const days[] = {"2024-01-31,5\n2024-03-01,6\n",
                                       "Rain\n2020-05-06\nday mm\n2024/1/31 5\n2024/3/1 6\n",
                                       "2024-031 5\n2024-03 6\n",
                                       "2024-W05-3 5\n2024W095 6\n",
                                       "20240131 5\n20240301 6\n",
                                       "31/01/2024\t5\n01/03/2024\t6\n",
                                       "1/31/2024,5\n3/1/2024,6\n",
                                       "31.01.2024;5,0\n01.03.2024;6,0\n",
                                       "31-Jan-2024,5\nMarch 2024,6\n",
                                       "31/01/2024,5\n03/2024,6\n",
                                       "date y\n31 Jan 2024 5\n1 MAR 2024 6\n",
                                       "\"Jan 31, 2024\",5\n\"March 1, 2024\",6\n",
                                       "Jan 31, 2024 5\nMar 1, 2024 6\n",
                                       ",date,y\n0,2024-01-31,5\n1,2024-03-01,6\n",
                                       ",y\n2024-01-30T24:00,5\n2024-03-01 12:00 AM,6\n"};
    for (int i = 0; i < COUNT(days); i++)
        assert_true(
            expect_cells(days[i], 4, (double[]){JANUARY_31, 5, MARCH_1, 6}).notation.is_date);
    static const char *const times[] = {"2024-01-31T06:00,5\n2024-03-01T18:00:00.000,6\n",
                                        "2024-01-31 06:00 5\n2024-03-01 18:00:00 6\n",
                                        "date,time,y\n2024-01-31,06:00,5\n2024-03-01,18:00,6\n",
                                        "1/31/2024 6:00 AM 5\n3/1/2024 6:00:00 PM 6\n",
                                        "2024-01-31 07:00:00 +0100,5\n2024-03-01 08:00 -1000,6\n",
                                        "2024-01-31 16:00 +1000 5\n2024-03-01 10:00 -0800 6\n",
                                        "2024-01-31 07:00 +01:00 5\n2024-03-01 18:00 +00:00 6\n",
                                        "20240131T06Z 5\n20240302T033000+0930 6\n",
                                        "2024-01-30 22:00-08:00,5\n2024-03-01 18:00 UTC,6\n"};
    for (int i = 0; i < COUNT(times); i++)
        expect_cells(times[i], 4, (double[]){JANUARY_31 + 0.25, 5, MARCH_1 + 0.75, 6});
    expect_cells("1970-01-01T01.5,5\n1970-01-01T00:22.5,6\n", 4,
                 (double[]){1. / 16, 5, 1. / 64, 6});
    /* These signed numbers are not zones. */
    expect_cells("1970-01-01 06:00,+0100,5\n", 3, (double[]){0.25, 100, 5});
    expect_cells("1970-01-01 06:00 -1000 5\n", 3, (double[]){0.25, -1000, 5});
    expect_cells("1970-01-01 06:00 +0100\n", 2, (double[]){0.25, 100});
    expect_cells("date (dd/mm/yyyy),y\n01/03/2024,6\n", 2, (double[]){MARCH_1, 6});
    expect_cells("01/01/1970,6\n02/02/1970,7\n", 4, (double[]){0, 6, 32, 7});
    expect_cells("20000101 5\n20000102 6\n", 4, (double[]){20000101, 5, 20000102, 6});
}

TEST(dates_that_could_be_misread) {
    static const char *const cases[][2] = {
        {"01/02/2024,1\n01/03/2024,2\n",
         "line 1: \"01/02/2024\" could be day-first or month-first"},
        {"13/02/2024,1\n02/14/2024,2\n", "line 2: \"02/14/2024\" has the month first, but"},
        {"t,y\n2024-01-31 09:30:00 CET,1\n", "If x is a time, write it as"},
        {"31/01/24,1\n", "a year of two digits"},
        {"month,y\nJan-24,1\nFeb-24,2\n", "line 2: \"Jan-24\" has a year of two digits"},
        {"2023-02-29,1\n2023-03-01,2\n", "line 1: \"2023-02-29\" is not a date or a time that"},
        {"1900-02-29,1\n", "that exists"},
        {"2024-01-01T24:01,1\n", "that exists"},
        {"2023-W53-1,1\n", "that exists"},
        {"2023-366,1\n", "that exists"},
        {"2024-01-01,1\n2024-01-02,2\n3,3\n", "line 3: \"3\" is not a date"},
        {"2024-01-01,one\n2024-01-02,2\n", "line 1: \"one\" is not"},
        {"2024-01-01T00:00Z,1\n2024-01-02T00:00,2\n", "has no time zone"}};
    for (int i = 0; i < COUNT(cases); i++)
        expect_refusal(cases[i][0], cases[i][1]);
}

/* The calendar is counted here one day at a time, from 1600-01-01, which is day -135140. */
TEST(calendar) {
    static const int lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    double days = -135140;
    for (int year = 1600; year <= 2400; year++)
        for (int month = 1; month <= 12; month++) {
            const bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
            const int length = lengths[month - 1] + (month == 2 && is_leap);
            assert_true(first_of_month(year, month) == days);
            days += length;
            const written_date last = date_of(days - 0.5, 0);
            assert_true(last.year == year && last.month == month && last.day == length &&
                        last.seconds == 43200);
        }
    static const char *const texts[] = {"1969-12-31T23:59:59", "2024-02-29T09:30:15.123",
                                        "0001-01-01", "2024-02-29T09:30:15.123456",
                                        "9999-12-31T23:59:59"};
    for (int i = 0; i < COUNT(texts); i++) {
        written_date date;
        char text[64];
        assert_true(parse_date(span_of(texts[i]), &date));
        assert_null(date_to_days(date, ORDER_UNKNOWN, &days));
        format_date(text, sizeof text, days, decimals_needed(days), false);
        assert_string_equal(text, texts[i]);
    }
}

TEST(missing_cells) {
    static const char *const marks[] = {"", "NA", "NaN", "nan", "#N/A", "null", "--"};
    static const char *const forms[] = {"x,y\n1,2\n7,%s\n3,4\n", "x,y\n7,%s\n1,2\n3,4\n",
                                        "x;y\n%s;7\n1;2\n3;4\n", "x\ty\n1\t2\n3\t4\n%s\t7\n",
                                        "x y\n%s 7\n1 2\n3 4\n", "1 2\n7 %s\n3 4\n"};
    for (int i = 0; i < COUNT(marks) * COUNT(forms); i++) {
        char text[40];
        (void)snprintf(text, sizeof text, forms[i % COUNT(forms)], marks[i / COUNT(forms)]);
        options.skips_missing = false;
        expect_refusal(text, "--skip-missing");
        options.skips_missing = true;
        assert_int_equal(expect_cells(text, 4, (double[]){1, 2, 3, 4}).dropped, 1);
    }
    expect_refusal("1,NA\n", "every row had a missing cell");
    expect_refusal("1,2\nthree,NA\n", "\"three\" is not");
    options.columns = "1,3";
    assert_int_equal(expect_cells("1,NA,2\n3,,4\n5,6,\n", 4, (double[]){1, 2, 3, 4}).dropped, 1);
    options = (reader_options){0};
    expect_refusal("1,2\n3,NA\n",
                   "line 2: \"NA\" is not a finite number but a missing value in column 2");
}

TEST(shifted_cells) {
    static const char *const refused[][3] = {
        {"1,2", "1   10   7\n2        8\n3   30   9\n", "line 2: its columns do not line up"},
        {"1,3", "1        7   5\n2   20   8   6\n", "line 1: its columns"},
        {"t,b", "t   a    b   c\n1   10   7   5\n2        8   6\n", "line 3: its columns"},
        {"1,2", "1   10   7\n2        8   doubtful\n", "line 2: its columns"},
        {"1,2", "1   10   7\n    20   8\n", "line 2: its columns"},
        {"2,3", "Fe   10   7   5\n     20   8   6\n", "line 2: its columns"},
        {"1,2", "1   10   7\n2        8   6\n", "line 2: its columns"},
        {"1,3", "1        7   5\n2   20   8\n", "line 2: its columns"},
        {"1,2", "1 10 7\n2 8\n", "line 2: its columns"}};
    for (int i = 0; i < COUNT(refused); i++) {
        options.columns = refused[i][0];
        expect_refusal(refused[i][1], refused[i][2]);
    }
    static const char *const accepted[] = {
        "1   10   7   5\n2   20       6\n",  "1   10   7\n2   20\n",
        "1 10\n2.000 20 doubtful\n",         "1 10 7\n2.000 20 NA\n",
        "1    10    7\n2.0000    20    8\n", "1.000    10    7\n2    20    8.000\n"};
    options.columns = "1,2";
    for (int i = 0; i < COUNT(accepted); i++)
        expect_cells(accepted[i], 4, (double[]){1, 10, 2, 20});
    options = (reader_options){.leaves_out_uncertainties = true};
    expect_refusal("x   y    sigma\n1   10   7\n2        8\n", "line 3: its columns");
    expect_refusal("1   10   7\n2        8\n", "line 2: its columns");
    expect_cells("1  2  3\n1000  4\n5  6\n", 7, (double[]){1, 2, 3, 1000, 4, 5, 6});
    options = (reader_options){0};
}

static uncertainty third_column_under(const char *heading, const char *cells) {
    char text[100];
    (void)snprintf(text, sizeof text, "%s\n%s\n", heading, cells);
    table t;
    if (!read_bytes(text, strlen(text), LAYOUT_TABLE, &t))
        fail_msg("%s: %s", text, t.error);
    free_table(&t);
    return t.holds[2];
}

TEST(headings_of_uncertainties) {
    static const char *const names[][24] = {
        {"weight", "w", "yes", "delta", "slope", "1/sigma", "weight (1/sigma)", "terrain",
         "rate (1/s)"},
        {"sigma",
         "err",
         "Error",
         "uncertainty",
         "std",
         "SD",
         "stdev",
         "StdErr",
         "std. dev.",
         "y_err",
         "yerr",
         "sigma_y",
         "Standard Deviation",
         "unc",
         "\xcf\x83",
         "\xb1",
         "+/-",
         "error (1/s)",
         "s.d.",
         "errors",
         "1sigma",
         "dy (1 sigma)"},
        {"variance", "sigma^2", "x_err", "xerr", "error (%)", "rel. error", "dy", "e_x", "2sigma",
         "err (2\xcf\x83)", "95% CI", "y_var", "RSD", "uncertainty (k=2)", "margin of error"}};
    for (int kind = 0; kind < COUNT(names); kind++)
        for (const char *const *name = names[kind]; *name != NULL; name++) {
            char heading[40];
            (void)snprintf(heading, sizeof heading, "x,y,%s", *name);
            if ((int)third_column_under(heading, "1,2,3") != kind)
                fail_msg("%s", heading);
        }
}

TEST(layouts_of_headings) {
    static const char *const headings[][2] = {{"# x y sigma", "1 2 3"},
                                              {"# x y sigma", "1,2,3"},
                                              {"t (s) h (m) err (m)", "1 2 3"},
                                              {"x y std dev", "1 2 3"},
                                              {"t,h,error\ns,m,m", "1,2,3"},
                                              {"t h error\n--- --- ---", "1 2 3"},
                                              {"t,x,x_err", "1,2,3"},
                                              {"t,flux,fluxerr", "1,2,3"},
                                              {"t,mag,e_mag", "1,2,3"},
                                              {"Zeit;Weg;Fehler", "1;2;3"},
                                              {"s,y,errors", "1,2,3"},
                                              {"V,U (V),error (V)", "1,2,3"},
                                              {"t (s),T (K),u(T)", "1,2,3"},
                                              {"x,y,\xce\x94y", "1,2,3"},
                                              {"# time in s, y, error of y", "1,2,3"},
                                              {"# t (s) U (V) error in V", "1 2 3"},
                                              {"# column 3: error", "1 2 3"},
                                              {"when y sigma", "2024-01-31 09:30 2 3"},
                                              {"date time y sigma", "2024-01-31 09:30 2 3"}};
    for (int i = 0; i < COUNT(headings); i++)
        if (third_column_under(headings[i][0], headings[i][1]) != STANDARD_DEVIATION)
            fail_msg("%s", headings[i][0]);
    assert_int_equal(third_column_under("Table of values without error", "1 2 3"), NO_UNCERTAINTY);
    assert_int_equal(third_column_under("# smoothed, sorted, and free of error", "1,2,3"),
                     NO_UNCERTAINTY);
    assert_string_equal(expect_cells("# Source: NOAA\n1 2\n", 2, (double[]){1, 2}).x_name, "");
}

TEST(errors_in_the_place_of_x_or_y) {
    expect_refusal("t,t_err,T,T_err\n1,2,3,4\n",
                   "\"t_err\" heads the column that would be taken as y");
    expect_refusal("t sigma T\n1 2 3\n", "\"sigma\" heads the column that would be taken as y");
    expect_refusal("err,T,t\n1,2,3\n", "\"err\" heads the column that would be taken as x");
    expect_cells("h,error\n1,2\n", 2, (double[]){1, 2});
    assert_int_equal(third_column_under("t,u(t),v(t)", "1,2,3"), NO_UNCERTAINTY);
    assert_int_equal(third_column_under("h,error,weight", "1,2,3"), NO_UNCERTAINTY);
    assert_int_equal(third_column_under("h,error,sigma", "1,2,3"), STANDARD_DEVIATION);
}

RUN_CASES(CASE(tables_as_people_save_them), CASE(tables_that_could_be_misread), CASE(nag_layout),
          CASE(size_limit), CASE(utf16_and_padding), CASE(what_is_passed_over_is_noted),
          CASE(chosen_columns), CASE(dates_as_people_write_them), CASE(dates_that_could_be_misread),
          CASE(calendar), CASE(missing_cells), CASE(shifted_cells), CASE(headings_of_uncertainties),
          CASE(layouts_of_headings), CASE(errors_in_the_place_of_x_or_y))
