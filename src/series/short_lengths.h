/* Most calls are on short series, where loops and index arithmetic would add from a tenth to a half
 * to the time. Calling an inline function with each such length as a constant gives straight-line
 * code. */
#ifndef CHEBPORT_SERIES_SHORT_LENGTHS_H
#define CHEBPORT_SERIES_SHORT_LENGTHS_H

enum { SHORT_LENGTH = 16 }; /* the last case below */

/* The cases of a switch: each calls function(length, ...). */
// clang-format off
#define SHORT_LENGTH_CASES(function, ...)      \
    case 3: function(3, __VA_ARGS__); break;   \
    case 4: function(4, __VA_ARGS__); break;   \
    case 5: function(5, __VA_ARGS__); break;   \
    case 6: function(6, __VA_ARGS__); break;   \
    case 7: function(7, __VA_ARGS__); break;   \
    case 8: function(8, __VA_ARGS__); break;   \
    case 9: function(9, __VA_ARGS__); break;   \
    case 10: function(10, __VA_ARGS__); break; \
    case 11: function(11, __VA_ARGS__); break; \
    case 12: function(12, __VA_ARGS__); break; \
    case 13: function(13, __VA_ARGS__); break; \
    case 14: function(14, __VA_ARGS__); break; \
    case 15: function(15, __VA_ARGS__); break; \
    case 16: function(16, __VA_ARGS__); break
// clang-format on

#endif
