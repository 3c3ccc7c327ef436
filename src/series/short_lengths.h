/* Most calls are on short series, where loops and index arithmetic take a quarter of the time.
 * Calling an inline function with each such length as a constant gives straight-line code. */
#ifndef CHEBPORT_SERIES_SHORT_LENGTHS_H
#define CHEBPORT_SERIES_SHORT_LENGTHS_H

enum { SHORT_LENGTH = 12 }; /* the last case below */

/* The cases of a switch: each makes the call WITH(length). */
// clang-format off
#define SHORT_LENGTH_CASES(WITH) \
    case 3: WITH(3); break;      \
    case 4: WITH(4); break;      \
    case 5: WITH(5); break;      \
    case 6: WITH(6); break;      \
    case 7: WITH(7); break;      \
    case 8: WITH(8); break;      \
    case 9: WITH(9); break;      \
    case 10: WITH(10); break;    \
    case 11: WITH(11); break;    \
    case 12: WITH(12); break
// clang-format on

#endif
