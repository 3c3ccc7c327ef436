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

/* Words for an uncertainty. The long ones may be joined to another name, as in yerr and sigmay. */
static const char short_words[] = "sd se sem sig unc dev stdv esd rms rmse noise";
static const char long_words[] =
    "sigma err error errors errbar errorbar uncert uncertainty uncertainties "
    "std stdev stddev stderr sdev deviation "
    "erreur errore erro fehler incertitude incertidumbre unsicherheit";

/* Takes a name from between blanks. A unit in brackets belongs to the name before it, and "error in
 * V" is one name. */
static span take_spaced_name(span *line, bool are_far_apart) {
    span name = take_cell(line, ' ');
    if (is_listed(name, long_words) && is_listed(cell_at(*line, ' ', 0), "in of on") &&
        !is_empty(cell_at(*line, ' ', 1))) {
        take_cell(line, ' ');
        name.end = take_cell(line, ' ').end;
    }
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
    bool has_a_name = false;
    for (span name; next_name(&names, &name, &column);) {
        if (rows.separator == ' ' && !is_empty(name) && name.end[-1] == ':' && column < 2)
            return false;
        has_a_name |= !is_empty(name) && !is_one_of(*name.start, "([") &&
                      skip_over(name.start, name.end, "-=_ ") < name.end;
    }
    return has_a_name;
}

bool is_list_of_names(span line, row_shape rows) {
    enum { MOST_WORDS = 5 };
    name_list names = names_in(line, rows);
    if (!covers_the_rows(names))
        return false;
    size_t column;
    for (span name; next_name(&names, &name, &column);)
        if (is_connective(cell_at(name, ' ', 0)) || count_cells(name, ' ').all > MOST_WORDS)
            return false;
    return true;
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

/* Whether a name has a word for an uncertainty, perhaps joined to a name of one letter. *of_x says
 * whether it has the name of x too. */
static bool has_uncertainty_word(span name, span x_name, bool *of_x) {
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

/* What a name adds before or after that of another column, as "e" in e_mag and "u" in u(T). It is
 * empty if the name is not made in that way. */
static span affix_of(span name, span other) {
    static const char joints[] = " _-.()";
    other = trimmed((span){other.start, find_any(other.start, other.end, "([")});
    const size_t length = length_of(other);
    for (const char *at = name.start; name.end - at > 1; at++)
        if (*at == ' ' && is_one_of(at[1], "(["))
            name.end = at; /* which cuts off a unit */
    if (is_listed(name, short_words) || is_listed(name, long_words))
        return span_of("");
    for (const char *at = name.start; length > 0 && length <= (size_t)(name.end - at); at++) {
        const char *const end = at + length;
        if (!same_text((span){at, end}, other))
            continue;
        if (at == name.start) {
            const char *const start = skip_over(end, name.end, joints);
            return (span){start, find_any(start, name.end, joints)};
        }
        if (end == name.end || is_one_of(*end, " ()["))
            return (span){name.start, find_any(name.start, at, joints)};
    }
    return span_of("");
}

/* Whether a name is that of another column with a mark of uncertainty, as fluxerr is. */
static bool marks_uncertainty_of(span name, span other) {
    const span affix = affix_of(name, other);
    return is_listed(affix, long_words) || is_listed(affix, short_words) ||
           (affix.start == name.start && is_listed(affix, "e u delta \xce\x94 \xce\xb4"));
}

bool is_differential(span name, span y_name) {
    const span affix = affix_of(name, y_name);
    return affix.start == name.start && spells(affix, "d");
}

/* Whether a name is that of an interval that is wider than one standard deviation. */
static bool is_wide_interval(span name) {
    for (const char *at = name.start; at < name.end; at++) {
        const span rest = {skip_over(at + 1, name.end, " -*_"), name.end};
        if (is_one_of(*at, "23") && (at == name.start || is_one_of(at[-1], " ([")) &&
            (starts_with(rest, "sig") || starts_with(rest, "sd") || starts_with(rest, "\xcf\x83")))
            return true;
    }
    return has_word(name, "ci confidence tolerance iqr moe") || contains(name, "margin of err");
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
    bool of_x = marks_uncertainty_of(name, x_name);
    if (is_reciprocal(name))
        return NO_UNCERTAINTY;
    if (has_word(name, "variance rsd") || spells(trimmed(bare), "var") ||
        spells(affix_of(name, y_name), "var") || is_wide_interval(name))
        return OTHER_UNCERTAINTY;
    if (!of_x && !marks_uncertainty_of(name, y_name) &&
        !has_uncertainty_word(bare, x_name, &of_x) &&
        !has_uncertainty_sign(name, (span){bare.end, name.end}))
        return NO_UNCERTAINTY;
    const bool is_relative =
        has_word(name, "rel relative") || (is_percentage(name) && !is_percentage(y_name));
    const bool is_square = contains(bare, "^2") || contains(bare, squared);
    const bool is_expanded =
        has_word(name, "expanded") || contains(name, "k=2") || contains(name, "k = 2");
    of_x &= !same_text(take_word(&x_name), take_word(&y_name)); /* as with V_in, V_out and V_err */
    return of_x || is_relative || is_square || is_expanded ? OTHER_UNCERTAINTY : STANDARD_DEVIATION;
}

/* An error may itself be the y of a table, so only the plainest names count here, and a weight or
 * a slope in the third column clears them. */
bool stands_before_its_values(span name, span other, span third) {
    const span bare = trimmed((span){name.start, find_any(name.start, name.end, "([")});
    if (is_empty(third) || has_word(third, "w wt weight weights slope derivative") ||
        has_any_of(third, "'") || contains(third, "/d") || is_differential(third, name))
        return false;
    return is_listed(bare, long_words) || is_listed(bare, "sd \xcf\x83") ||
           is_listed(affix_of(name, other), long_words) ||
           is_listed(affix_of(name, third), long_words);
}
