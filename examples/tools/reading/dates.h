/* Dates and times. As a number, a date is the days since the start of 1970-01-01 in the Gregorian
 * calendar, and its fraction is the time of day. A time that names its zone is converted to UTC. */
#ifndef TOOLS_DATES_H
#define TOOLS_DATES_H

#include "span.h"

enum { SECONDS_IN_A_DAY = 86400 };

/* How to read a date such as 01/02/2024. */
typedef enum { ORDER_UNKNOWN, DAY_FIRST, MONTH_FIRST } date_order;

/* A date as it is written, which need not be in the calendar. */
typedef struct {
    int year, month, day;
    bool needs_order;    /* it is like 01/02/2024, and `day` holds the first number for now */
    bool has_short_year; /* of two digits, so that the century is unknown */
    bool has_zone;
    bool is_impossible; /* its time, its zone, its week or its day of the year is out of range */
    int seconds;        /* from midnight, less the offset of the zone */
    long nanoseconds;
} written_date;

/* Whether the whole text has the form of a date, with or without a time. Eight digits do. */
bool parse_date(span text, written_date *date);

/* The order that this date proves by a number above 12, if it proves one. */
date_order order_shown_by(written_date date);

/* Sets *days and returns NULL, or returns the rest of a sentence that says what is wrong. */
const char *date_to_days(written_date date, date_order order, double *days);

/* The days up to the first of a month, which may be beyond 12. */
double first_of_month(int year, int month);

/* The date of an instant, with its time rounded to so many decimals of a second, from 0 to 9. */
written_date date_of(double days, int decimals);

/* The instant that such a rounded date stands for. */
double rounded_instant(double days, int decimals);

/* The fewest decimals of a second, out of 0, 3, 6 and 9, with which an instant reads back exactly.
 * It is DATE_ALONE for midnight. */
enum { DATE_ALONE = -1 };
int decimals_needed(double days);

/* Writes the ISO 8601 form, such as 2024-01-31T09:30:00, with Z after a time in UTC. */
void format_date(char *text, size_t size, double days, int decimals, bool is_utc);

#endif
