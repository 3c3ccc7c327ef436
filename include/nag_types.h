/* The types and error codes of the by-value interface. Not affiliated with NAG. */
#ifndef CHEBPORT_NAG_TYPES_H
#define CHEBPORT_NAG_TYPES_H

#include "nagmk26.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The conversion for an Integer in printf and scanf, without the per cent sign. */
#if !defined(CHEBPORT_ILP64)
#define NAG_IFMT "d"
#elif defined(_WIN64)
#define NAG_IFMT "lld"
#else
#define NAG_IFMT "ld"
#endif

#define NAG_CALL

/* Not an enum, so that C++ can assign true and false to it. */
typedef int Nag_Boolean;
enum { Nag_FALSE = 0, Nag_TRUE = 1 };

typedef enum { Nag_RowMajor = 101, Nag_ColMajor = 102 } Nag_OrderType;
typedef enum { Nag_LeftDerivs = 201, Nag_RightDerivs = 202 } Nag_DerivType;
typedef enum { Nag_Cold = 301, Nag_Warm = 302 } Nag_Start;

/* What a smoothing spline keeps for a warm start: two small arrays. */
typedef struct {
    double *nag_w;
    Integer *nag_iw;
} Nag_Comm;

/* A cubic spline: n knots, and the coefficients of its n - 4 B-splines. */
typedef struct {
    Integer n;
    double *lamda, *c;
} Nag_Spline;

/* A bicubic spline: nx knots in x, ny in y, and (nx - 4)(ny - 4) coefficients, y fastest. */
typedef struct {
    Integer nx;
    double *lamda;
    Integer ny;
    double *mu, *c;
} Nag_2dSpline;

/* How a call ended. After an error or warning, the message is printed if print is set, and then the
 * handler is called if there is one. */
typedef struct {
    int code;
    Nag_Boolean print;
    char message[512];
    void (*handler)(const char *message, int code, const char *function);
    Integer errnum;
} NagError;

#define INIT_FAIL(fail)                                                                            \
    ((void)((fail).code = NE_NOERROR, (fail).print = Nag_FALSE, (fail).handler = 0,                \
            (fail).errnum = 0))
#define SET_FAIL(fail) ((void)(INIT_FAIL(fail), (fail).print = Nag_TRUE))

/* In place of a NagError: an error or warning prints its message and ends the program. */
#define NAGERR_DEFAULT ((NagError *)0)

/* The numbers above 10000 are chebport's own, so compare a code with these names. */
/* src/api/derive writes the error codes from src/api/interface.ini. */
/* clang-format off */
#define NE_NOERROR 0
#define NE_BAD_PARAM 70
#define NE_NOT_MONOTONIC 245
#define NE_ALLOC_FAIL 10001
#define NE_INTERNAL_ERROR 10002
#define NE_NO_LICENCE 10003
#define NE_INT 10004
#define NE_INT_2 10005
#define NE_INT_ARRAY 10006
#define NE_INT_ARG_LT 10007
#define NE_2_INT_ARG_LT 10008
#define NE_2_INT_ARG_GT 10009
#define NE_REAL_2 10010
#define NE_REAL_3 10011
#define NE_REAL_ARRAY 10012
#define NE_INVALID_XCAP 10013
#define NE_NOT_ACC 10014
#define NE_ITER_FAIL 10015
#define NE_ILL_CONDITIONED 10016
#define NE_WEIGHTS_NOT_POSITIVE 10017
#define NE_NOT_NON_DECREASING 10018
#define NE_NO_NORMALISATION 10019
#define NE_NOT_STRICTLY_INCREASING 10020
#define NE_NOT_INCREASING 10021
#define NE_KNOTS_OUTSIDE_DATA_INTVL 10022
#define NE_KNOTS_DISTINCT_ABSCI_CONS 10023
#define NE_SW_COND_FAIL 10024
#define NE_ABSCI_OUTSIDE_KNOT_INTVL 10025
#define NE_SPLINE_RANGE_INVALID 10026
#define NE_END_KNOTS_CONS 10027
#define NW_EXTRAPOLATE 10028
#define NW_INTERVAL_EXTRAPOLATE 10029
#define NE_DATA_ILL_CONDITIONED 10030
#define NE_POINT_OUTSIDE_RECT 10031
#define NE_KNOTS_COORD_CONS 10032
#define NE_KNOTS_CONS 10033
#define NE_KNOTS_COINCIDE 10034
#define NE_PANEL_ORDER 10035
#define NE_WEIGHT_ZERO 10036
#define NE_ENUMTYPE_WARM 10037
#define NE_SPLINE_COEFF_CONV 10038
#define NE_REAL_ARG_LT 10039
#define NE_REAL_ARG_LE 10040
#define NE_SF_D_K_CONS 10041
#define NE_NUM_KNOTS_1D_GT 10042
#define NE_NUM_KNOTS_2D_GT_RECT 10043
#define NE_NUM_KNOTS_2D_GT_SCAT 10044
#define NE_NON_ZERO_WEIGHTS 10045
#define NE_ALL_ELEMENTS_EQUAL 10046
#define NE_NUM_COEFF_GT 10047
#define NE_NO_ADDITIONAL_KNOTS 10048
#define NE_ALL_DATA_COLLINEAR 10049
#define NE_DATA_NOT_UNIQUE 10050
#define NE_TRIANG_INVALID 10051
#define NW_VALUE_EXTRAPOLATED 10052
#define NE_DUPLICATE_NODE 10053
#define NE_DATA_COPLANAR 10054
#define NE_DATA_HYPERSURFACE 10055
#define NE_BAD_POINT 10056
/* clang-format on */
/* End of the error codes. */

#ifdef __cplusplus
}
#endif

#endif
