/* The ifail modes, the error unit, and the routines without ifail. */
#include "api/rules/checks.h"
#include "check.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#define COMPLAINT                                                                                  \
    " ** On entry, nplus1 = 1; it must be at least 2.\n ** ABNORMAL EXIT from chebport routine "   \
    "e02aff: IFAIL =     1\n"
#define SOFT COMPLAINT " ** soft failure - control returned\n"
#define HARD COMPLAINT " ** hard failure - execution terminated\n"

enum { RETURNED = 40 };

static const nag_routine any_routine = {"e01aef", BY_REFERENCE};

static void assert_holds(FILE *file, const char *want) {
    char text[512] = "";
    rewind(file);
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    assert_string_equal(text, want);
    (void)fclose(file);
}

/* Makes a bad call in a child, which leaves without flushing unless the library stops it. */
static void expect(chebport_int ifail, chebport_int unit, int status, const char *out,
                   const char *err) {
    FILE *const out_file = tmpfile(), *const err_file = tmpfile();
    (void)fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        const chebport_int one = 1;
        double a = 0;
        dup2(fileno(out_file), STDOUT_FILENO);
        dup2(fileno(err_file), STDERR_FILENO);
        chebport_set_message_handler(NULL, NULL);
        x04aaf_(&one, &unit);
        e02aff_(&one, &a, &a, &ifail);
        _exit(RETURNED + (int)ifail);
    }
    int ending;
    assert_true(waitpid(child, &ending, 0) == child && WIFEXITED(ending));
    assert_int_equal(WEXITSTATUS(ending), status);
    assert_holds(out_file, out);
    assert_holds(err_file, err);
}

TEST(ifail_chooses_between_stopping_printing_and_silence) {
    expect(0, 6, EXIT_FAILURE, HARD, "");
    expect(-1, 6, RETURNED + 1, SOFT, "");
    expect(-13, 6, RETURNED + 1, SOFT, "");
    expect(1, 6, RETURNED + 1, "", "");
    expect(3, 6, RETURNED + 1, "", "");
}

TEST(the_unit_chooses_the_stream) {
    expect(-1, 0, RETURNED + 1, "", SOFT);
    expect(-1, 17, RETURNED + 1, "", SOFT);
    expect(-1, -1, RETURNED + 1, "", "");
    expect(0, -1, EXIT_FAILURE, "", "");
}

TEST(x04aaf_reads_and_sets_the_unit) {
    const chebport_int get = 0, set = 1, other = 2;
    chebport_int unit = 0, nine = 9, six = 6;
    x04aaf_(&get, &unit);
    assert_int_equal(unit, 6);
    x04aaf_(&set, &nine);
    x04aaf_(&other, &six);
    x04aaf_(&get, &unit);
    assert_true(unit == 9 && six == 6);
    x04aaf_(&set, &six);
}

TEST(long_messages_wrap_and_keep_every_digit) {
    const series_call ok = prepare_series((double[]){1}, 1, 1, 1, 1, -DBL_MAX, -DBL_MIN);
    assert_refused(run_e02akf, ok, 2,
                   "x = 0.30000000000000004; it must lie in [-1.7976931348623157e+308, "
                   "-2.2250738585072014e-308].",
                   c.x = 0.1 + 0.2);
}

TEST(a_word_longer_than_a_line_is_broken) {
    chebport_int ifail = -1;
    chebport_fail(with_ifail(&any_routine, &ifail), FAULT(2, NE_INT), "%0200d", 7);
    assert_failure(ifail, 2, "0007");
}

TEST(a_positive_ifail_keeps_the_handler_silent_too) {
    chebport_int count = 0, ifail = 1;
    e02aff_(&count, NULL, NULL, &ifail);
    assert_true(ifail == 1 && last_message[0] == '\0');
}

TEST(sizes_saturate_and_never_wrap) {
    const extent large = UINT64_C(1) << 32;
    chebport_int ifail = -1;
    assert_true(extent_sum(UINT64_MAX - 1, 2) == UINT64_MAX && extent_sum(large, 1) == large + 1);
    assert_true(extent_product(large, large) == UINT64_MAX && extent_product(large, 0) == 0);
    assert_true(extent_product(large, large - 1) == 0 - large && extent_product(3, 5) == 15);
    assert_false(check_size(with_ifail(&any_routine, &ifail), SHORT_ARRAY, "n", LARGEST_INT, "m",
                            UINT64_MAX));
    assert_failure(ifail, 1, "or more");
}

static void expect_largest(chebport_int n, chebport_int increment, int position, int largest) {
    const chebport_int x[] = {-3, 9, -2, 9, -7};
    chebport_int k = -1, i = -1;
    f16dnf_(&n, integer_input(x, 5), &increment, &k, &i);
    assert_true(k == position && i == largest);
}

TEST(f16dnf_finds_the_first_largest) {
    expect_largest(5, 1, 2, 9);
    expect_largest(3, 2, 2, -2);
    expect_largest(4, -1, 1, 9);
    expect_largest(2, -4, 2, -3);
    expect_largest(1, -LARGEST_INT - 1, 1, -3);
    expect_largest(0, 1, 0, 0);
    expect_largest(-1, 1, 0, 0);
}

TEST(facts_about_the_library) {
    const char *const wanted = getenv("CHEBPORT_BACKEND");
    assert_true(x02ajf_() == DBL_EPSILON / 2 && x01aaf_(NULL) == PI);
    assert_string_equal(chebport_version(), CHEBPORT_VERSION);
    if (wanted != NULL)
        assert_string_equal(chebport_backend(), wanted);
}

TEST(f16dnf_reports_an_increment_of_0) {
    expect_largest(5, 0, 0, 0);
    assert_non_null(strstr(last_message, "f16dnf, incx = 0"));
}

TEST(an_unchanged_ifail_is_not_stored) {
    const chebport_int terms = 2, *const literals = integer_input((chebport_int[]){0, 1}, 2);
    chebport_int *ifail;
    memcpy(&ifail, &literals, sizeof ifail);
    const double a[] = {2, 2}, inside = 0.5, outside = 2;
    double p;
    e02aef_(&terms, a, &inside, &p, ifail);
    assert_true(p == 2);
    e02aef_(&terms, a, &outside, &p, ifail + 1);
    assert_true(p == 0);
}

RUN_CASES(CASE(ifail_chooses_between_stopping_printing_and_silence),
          CASE(the_unit_chooses_the_stream), CASE(x04aaf_reads_and_sets_the_unit),
          CASE(long_messages_wrap_and_keep_every_digit), CASE(a_word_longer_than_a_line_is_broken),
          CASE(a_positive_ifail_keeps_the_handler_silent_too), CASE(sizes_saturate_and_never_wrap),
          CASE(f16dnf_finds_the_first_largest), CASE(facts_about_the_library),
          CASE(f16dnf_reports_an_increment_of_0), CASE(an_unchanged_ifail_is_not_stored))
