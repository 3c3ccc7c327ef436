#include "names.h"

#include <ctype.h>

span named_part(span heading, char separator) {
    span rest = heading;
    const span first = take_cell(&rest, separator);
    return is_empty(first) || spells(first, "Unnamed: 0") ? rest : heading;
}

bool lacks_first_cell(span heading, row_shape rows) {
    const size_t names = count_cells(heading, rows.separator).all;
    return names > 1 && (names + 1 == rows.usual || names + 1 == rows.most) &&
           rows.may_have_names && (rows.separator == '\t' || *heading.start == '"');
}

/* Takes a name from between blanks. A unit in brackets belongs to the name before it. */
static span take_spaced_name(span *line, bool are_far_apart) {
    span name = take_cell(line, ' ');
    for (bool in_unit = false; !is_empty(trimmed(*line));) {
        span rest = *line;
        const span word = take_cell(&rest, ' ');
        in_unit |= starts_with(word, "(") || starts_with(word, "[");
        if (!in_unit && !(are_far_apart && word.start == name.end + 1))
            break;
        in_unit &= !has_any_of(word, ")]");
        name.end = word.end;
        *line = rest;
    }
    return name;
}

bool next_name(name_list *names, span *name, size_t *column) {
    const char separator = names->rows.separator;
    if (is_empty(trimmed(names->rest)))
        return false;
    *name = separator == ' ' ? take_spaced_name(&names->rest, names->are_far_apart)
                             : take_cell(&names->rest, separator);
    *column = names->column;
    const size_t width =
        names->date_has_one_name ? date_width(names->rows.last, separator, *column) : 0;
    names->column += width > 0 ? width : 1;
    return true;
}

/* Whether the names, up to the last that is not empty, cover as many columns as a row has. */
static bool covers_the_rows(name_list names) {
    size_t covered = 0, column;
    const size_t widest = names.rows.usual > names.rows.most ? names.rows.usual : names.rows.most;
    for (span name; covered <= widest && next_name(&names, &name, &column);)
        covered = is_empty(name) ? covered : names.column;
    return covered > 0 && (covered == names.rows.usual || covered == names.rows.most);
}

/* Tries each way to split the line, the plainest first. */
name_list names_in(span line, row_shape rows) {
    line.start = skip_over(line.start, line.end, "#!%/ ");
    const name_list plain = {line, rows, lacks_first_cell(line, rows), false, false};
    for (int way = 0; way < 4; way++) {
        name_list names = plain;
        names.date_has_one_name = way % 2 == 1 && rows.usual <= 64; /* a bound on the work */
        names.are_far_apart = way >= 2;
        if (covers_the_rows(names))
            return names;
    }
    return rows.separator != ' ' ? plain : (name_list){span_of(""), rows, 0, false, false};
}

bool names_every_column(span line, row_shape rows) {
    name_list names = names_in(line, rows);
    /* Between separators, the columns of derivatives may outnumber those of the last row. */
    if (rows.separator == ' ' ? !covers_the_rows(names)
                              : count_cells(names.rest, rows.separator).all < 2)
        return false;
    size_t column;
    for (span name; next_name(&names, &name, &column);)
        if (!is_empty(name) && !is_one_of(*name.start, "([") &&
            skip_over(name.start, name.end, "-=_ ") < name.end)
            return true;
    return false;
}

/* Takes the next run of letters. A capital after a small letter starts a new one, as in StdDev. */
static span take_word(span *text) {
    while (!is_empty(*text) && !is_letter(*text->start))
        text->start++;
    span word = {text->start, text->start};
    while (word.end < text->end && is_letter(*word.end) &&
           !(word.end > word.start && islower((unsigned char)word.end[-1]) &&
             isupper((unsigned char)*word.end)))
        word.end++;
    text->start = word.end;
    return word;
}

static bool has_word(span name, const char *list) {
    for (span word = take_word(&name); !is_empty(word); word = take_word(&name))
        if (is_listed(word, list))
            return true;
    return false;
}

/* Whether a name has a word for an uncertainty. *of_x says whether it has the name of x too. The
 * longer words may be joined to a name of one letter, as in yerr and sigmay. */
static bool has_uncertainty_word(span name, span x_name, bool *of_x) {
    static const char short_words[] = "sd se sem sig unc dev stdv esd rms rmse noise";
    static const char long_words[] =
        "sigma err error errors errorbar uncert uncertainty uncertainties "
        "std stdev stddev stderr sdev deviation";
    const span x = take_word(&x_name);
    bool found = false;
    for (span word = take_word(&name); !is_empty(word); word = take_word(&name)) {
        const span first = {word.start, word.start + 1}, last = {word.end - 1, word.end};
        const bool is_plain = is_listed(word, short_words) || is_listed(word, long_words);
        const bool has_prefix = !is_plain && is_listed((span){first.end, word.end}, long_words);
        const bool has_suffix = !is_plain && is_listed((span){word.start, last.start}, long_words);
        found |= is_plain || has_prefix || has_suffix;
        *of_x |= !is_plain && same_text(x, has_prefix ? first : has_suffix ? last : word);
    }
    return found;
}

/* Whether a name shows an uncertainty by a sign, by initials, or by a word in its brackets. */
static bool has_uncertainty_sign(span name, span brackets) {
    static const char sigma[] = "\xcf\x83", plus_or_minus[] = "\xc2\xb1";
    return contains(name, sigma) || contains(name, plus_or_minus) || contains(name, "+/-") ||
           contains(name, "+-") || starts_with(name, "s.d") || starts_with(name, "s.e") ||
           spells(name, "u(y)") || has_word(brackets, "sigma sd std error err uncertainty");
}

/* Whether a name is that of a reciprocal, as 1/sigma is. The unit 1/s is not. */
static bool is_reciprocal(span name) {
    return starts_with(name, "1/") || has_word(name, "inv inverse") || contains(name, "1/sig") ||
           contains(name, "1/sd") || contains(name, "1/std") || contains(name, "1/err") ||
           contains(name, "1/unc") || contains(name, "1/var") || contains(name, "1/\xcf\x83");
}

static bool is_percentage(span name) {
    return has_any_of(name, "%") || has_word(name, "percent pct");
}

uncertainty uncertainty_named(span name, span x_name, span y_name) {
    static const char squared[] = "\xc2\xb2";
    const span bare = {name.start, find_any(name.start, name.end, "([")};
    bool of_x = false;
    if (is_reciprocal(name))
        return NO_UNCERTAINTY;
    if (has_word(name, "variance") || spells(trimmed(bare), "var"))
        return OTHER_UNCERTAINTY;
    if (!has_uncertainty_word(bare, x_name, &of_x) &&
        !has_uncertainty_sign(name, (span){bare.end, name.end}))
        return NO_UNCERTAINTY;
    const bool is_relative =
        has_word(name, "rel relative") || (is_percentage(name) && !is_percentage(y_name));
    const bool is_square = contains(bare, "^2") || contains(bare, squared);
    of_x &= !same_text(take_word(&x_name), take_word(&y_name)); /* as with V_in, V_out and V_err */
    return of_x || is_relative || is_square ? OTHER_UNCERTAINTY : STANDARD_DEVIATION;
}
