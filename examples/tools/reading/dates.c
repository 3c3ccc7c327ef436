/* Each take_ function reads something from the front of a span, and moves the span past it. */
#include "dates.h"

#include <math.h>
#include <stdio.h>

/* Counting years from March puts the leap day last. The months from March on then have 153 days in
 * every five. Adding 400 years, which are 146097 days, keeps the quotients positive. */
double first_of_month(int year, int month) {
    const long months = 12L * (year + 400) + month - 3, y = months / 12, m = months % 12;
    const long days = 365 * y + y / 4 - y / 100 + y / 400 + (153 * m + 2) / 5;
    return (double)(days - 146097 - 719468);
}

/* Sets the year, the month and the day from a whole number of days. */
static void set_day(written_date *date, double days) {
    date->year = 1971 + (int)floor(days / 365.2425); /* which is never too early */
    while (first_of_month(date->year, 1) > days)
        date->year--;
    for (date->month = 12; first_of_month(date->year, date->month) > days;)
        date->month--;
    date->day = 1 + (int)(days - first_of_month(date->year, date->month));
}

static bool take(span *text, const char *set) {
    const bool is_there = !is_empty(*text) && is_one_of(*text->start, set);
    text->start += is_there;
    return is_there;
}

static size_t digits_ahead(span text) {
    return (size_t)(skip_over(text.start, text.end, DIGITS) - text.start);
}

/* Takes as many digits as there are, up to `most`, if there are at least `least`. */
static bool take_number(span *text, size_t least, size_t most, int *number) {
    const size_t digits = digits_ahead(*text);
    if (digits < least)
        return false;
    *number = 0;
    for (size_t i = 0; i < digits && i < most; i++)
        *number = 10 * *number + (*text->start++ - '0');
    return true;
}

/* Takes an English name of a month, or at least its first three letters. */
static bool take_month_name(span *text, int *month) {
    static const char *const names[] = {"january",   "february", "march",    "april",
                                        "may",       "june",     "july",     "august",
                                        "september", "october",  "november", "december"};
    span word = {text->start, text->start};
    while (word.end < text->end && is_letter(*word.end))
        word.end++;
    for (int i = 0; i < 12 && length_of(word) >= 3; i++) {
        const span name = span_of(names[i]);
        if (length_of(word) <= length_of(name) &&
            same_text(word, (span){name.start, name.start + length_of(word)})) {
            text->start = word.end;
            *month = i + 1;
            return true;
        }
    }
    return false;
}

/* Takes what stands between the parts of a date that names its month. */
static bool take_break(span *text) {
    const char *const start = text->start;
    text->start = skip_over(start, text->end, " -/.,");
    return text->start > start;
}

static bool take_last_year(span *text, written_date *date) {
    date->has_short_year = digits_ahead(*text) == 2;
    return take_number(text, date->has_short_year ? 2 : 4, 4, &date->year);
}

/* Takes the "05-3" of 2024-W05-3. Week 1 is the one with 4 January, day 1 is Monday, and a week
 * belongs to the year of its Thursday. 1970-01-01 was a Thursday. */
static bool take_week(span *text, written_date *date) {
    int week, weekday = 1;
    if (!take_number(text, 2, 2, &week))
        return false;
    if (take(text, "-") ? !take_number(text, 1, 1, &weekday)
                        : digits_ahead(*text) > 0 && !take_number(text, 1, 1, &weekday))
        return false;
    const double thursday = 7 * (ceil(first_of_month(date->year, 1) / 7) + week - 1);
    date->is_impossible =
        week < 1 || thursday >= first_of_month(date->year, 13) || weekday < 1 || weekday > 7;
    set_day(date, thursday + weekday - 4);
    return true;
}

/* Takes 2024-01-31, 2024/1/31, 2024-Jan-31, 20240131, 2024-01, 2024-031 or 2024-W05-3. */
static bool take_year_first(span *text, written_date *date) {
    const bool is_compact = digits_ahead(*text) == 8;
    take_number(text, 4, 4, &date->year);
    if (is_compact)
        return take_number(text, 2, 2, &date->month) && take_number(text, 2, 2, &date->day);
    const bool is_iso = take(text, "-");
    if (take(text, "W"))
        return take_week(text, date);
    if (!is_iso && !take(text, "/."))
        return false;
    const size_t digits = digits_ahead(*text);
    if (is_iso && digits == 3 && take_number(text, 3, 3, &date->day)) {
        const double days = first_of_month(date->year, 1) + date->day - 1;
        date->is_impossible = date->day < 1 || days >= first_of_month(date->year, 13);
        set_day(date, days);
        return true;
    }
    if (!take_number(text, 1, 2, &date->month) && !take_month_name(text, &date->month))
        return false;
    if (is_empty(*text))
        return is_iso && digits != 1;
    return take(text, "-/.") && take_number(text, 1, 2, &date->day);
}

/* Takes 31/01/2024, 1/31/2024, 31.01.2024, 31 Jan 2024 or Jan 31, 2024, or a month alone, as in
 * January 2024, 01/2024 or a spreadsheet's Jan-24. */
static bool take_year_last(span *text, written_date *date) {
    if (take_month_name(text, &date->month)) {
        const bool has_no_day = length_of(*text) == 3 && starts_with(*text, "-");
        return take_break(text) &&
               (has_no_day || digits_ahead(*text) == 4 ||
                (take_number(text, 1, 2, &date->day) && take_break(text))) &&
               take_last_year(text, date);
    }
    if (!take_number(text, 1, 2, &date->day))
        return false;
    if (length_of(*text) == 5 && *text->start == '/' &&
        digits_ahead((span){text->start + 1, text->end}) == 4) {
        date->month = date->day;
        date->day = 1;
        return take(text, "/") && take_last_year(text, date);
    }
    span named = *text;
    if (take_break(&named) && take_month_name(&named, &date->month)) {
        *text = named;
        return take_break(text) && take_last_year(text, date);
    }
    date->needs_order = true;
    return take(text, "-/.") && take_number(text, 1, 2, &date->month) && take(text, "-/.") &&
           take_last_year(text, date);
}

/* Takes a word, and any blank before it. */
static bool take_word(span *text, const char *word) {
    const span rest = {skip_over(text->start, text->end, " "), text->end};
    if (!starts_with(rest, word))
        return false;
    text->start = rest.start + length_of(span_of(word));
    return true;
}

/* Takes Z, UTC, GMT, +01, +0100 or +01:00, if one is there. The last two may follow a blank. */
static bool take_zone(span *text, written_date *date) {
    date->has_zone = take_word(text, "Z") || take_word(text, "UTC") || take_word(text, "GMT");
    if (length_of(*text) >= sizeof " +0100" - 1)
        take(text, " ");
    const int sign = take(text, "+") ? 1 : take(text, "-") ? -1 : 0;
    int hours, minutes = 0;
    if (sign == 0)
        return true;
    if (!take_number(text, 2, 2, &hours) ||
        ((take(text, ":") || !is_empty(*text)) && !take_number(text, 2, 2, &minutes)))
        return false;
    date->has_zone = true;
    date->is_impossible |= hours > 23 || minutes > 59;
    date->seconds -= sign * (3600 * hours + 60 * minutes);
    return true;
}

/* Takes 9:30, 09:30:15.25 or 9:30 PM. After a T, ISO 8601 also allows 09, 0930 and 093015, and a
 * fraction of the hour or the minute. */
static bool take_time(span *text, written_date *date, bool follows_t) {
    int part[3] = {0, 0, 0}, parts = 1; /* the hours, the minutes and the seconds */
    if (!take_number(text, 1, 2, &part[0]))
        return false;
    for (; parts < 3 && (take(text, ":") || (follows_t && digits_ahead(*text) > 0)); parts++)
        if (!take_number(text, 2, 2, &part[parts]))
            return false;
    static const long long seconds_in[] = {3600, 60, 1};
    long long fraction = 0; /* of the last part, in nanoseconds */
    if ((parts == 3 || follows_t) && take(text, ".,"))
        for (long long unit = seconds_in[parts - 1] * 100000000; digits_ahead(*text) > 0;
             unit /= 10)
            fraction += unit * (*text->start++ - '0');
    const bool is_pm = take_word(text, "PM");
    if (is_pm || take_word(text, "AM")) {
        date->is_impossible |= part[0] < 1 || part[0] > 12;
        part[0] = part[0] % 12 + (is_pm ? 12 : 0);
    }
    date->seconds = 3600 * part[0] + 60 * part[1] + part[2] + (int)(fraction / 1000000000);
    date->nanoseconds = (long)(fraction % 1000000000);
    /* 24:00 is the end of the day, and a leap second runs into the next minute. */
    date->is_impossible |= part[1] > 59 || part[2] > 60 || date->seconds > SECONDS_IN_A_DAY;
    return (parts > 1 || follows_t) && take_zone(text, date);
}

bool parse_date(span text, written_date *date) {
    *date = (written_date){.day = 1};
    if (!(digits_ahead(text) >= 4 ? take_year_first : take_year_last)(&text, date))
        return false;
    if (is_empty(text))
        return true;
    const bool follows_t = take(&text, "Tt");
    const char *const after_date = text.start;
    text.start = skip_over(text.start, text.end, ", ");
    return (follows_t || text.start > after_date) && take_time(&text, date, follows_t) &&
           is_empty(text);
}

date_order order_shown_by(written_date date) {
    if (!date.needs_order || (date.day > 12) == (date.month > 12))
        return ORDER_UNKNOWN;
    return date.day > 12 ? DAY_FIRST : MONTH_FIRST;
}

static double instant_of(written_date date) {
    const double seconds = date.seconds + (double)date.nanoseconds / 1e9;
    /* Whole days go first, so that an instant has the same value in every zone. */
    const double carry = floor(seconds / SECONDS_IN_A_DAY);
    const double rest = date.seconds - carry * SECONDS_IN_A_DAY + (double)date.nanoseconds / 1e9;
    return first_of_month(date.year, date.month) + (date.day - 1) + carry + rest / SECONDS_IN_A_DAY;
}

const char *date_to_days(written_date date, date_order order, double *days) {
    const date_order shown = order_shown_by(date);
    if (date.has_short_year)
        return "has a year of two digits; write the year in full";
    if (shown != ORDER_UNKNOWN && order != ORDER_UNKNOWN && shown != order)
        return shown == DAY_FIRST ? "has the day first, but the table has the month first"
                                  : "has the month first, but the table has the day first";
    if (date.needs_order && order == ORDER_UNKNOWN && date.day != date.month && date.day <= 12 &&
        date.month <= 12)
        return "could be day-first or month-first, and no date in the table settles which; write "
               "the dates as YYYY-MM-DD";
    if (date.needs_order && (order == MONTH_FIRST || shown == MONTH_FIRST)) {
        const int month = date.day;
        date.day = date.month;
        date.month = month;
    }
    if (date.is_impossible || date.month < 1 || date.month > 12 || date.day < 1 ||
        date.day >
            first_of_month(date.year, date.month + 1) - first_of_month(date.year, date.month))
        return "is not a date or a time that exists";
    *days = instant_of(date);
    return NULL;
}

written_date date_of(double days, int decimals) {
    double ticks_in_a_second = 1;
    for (int i = 0; i < decimals; i++)
        ticks_in_a_second *= 10;
    const double ticks_in_a_day = SECONDS_IN_A_DAY * ticks_in_a_second;
    const double ticks = round((days - floor(days)) * ticks_in_a_day);
    written_date date = {0};
    set_day(&date, floor(days) + (ticks == ticks_in_a_day));
    date.seconds = (int)(fmod(ticks, ticks_in_a_day) / ticks_in_a_second);
    date.nanoseconds = (long)(fmod(ticks, ticks_in_a_second) * (1e9 / ticks_in_a_second));
    return date;
}

double rounded_instant(double days, int decimals) { return instant_of(date_of(days, decimals)); }

int decimals_needed(double days) {
    int decimals = 0;
    while (decimals < 9 && rounded_instant(days, decimals) != days)
        decimals += 3;
    return days == floor(days) ? DATE_ALONE : decimals;
}

void format_date(char *text, size_t size, double days, int decimals, bool is_utc) {
    const written_date date = date_of(days, decimals);
    char fraction[24];
    (void)snprintf(fraction, sizeof fraction, ".%09ld", date.nanoseconds);
    if (decimals == DATE_ALONE)
        (void)snprintf(text, size, "%04d-%02d-%02d", date.year, date.month, date.day);
    else
        (void)snprintf(text, size, "%04d-%02d-%02dT%02d:%02d:%02d%.*s%s", date.year, date.month,
                       date.day, date.seconds / 3600, date.seconds / 60 % 60, date.seconds % 60,
                       decimals > 0 ? decimals + 1 : 0, fraction, is_utc ? "Z" : "");
}
