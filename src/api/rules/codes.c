/* The name of each error code, which opens the message in a NagError. */
#include "api/rules/call.h"

typedef struct {
    int code;
    const char *name;
} named_code;

static const named_code codes[] = {
    /* src/api/derive writes the names from src/api/interface.ini. */
    /* clang-format off */
    {NE_NOERROR, "NE_NOERROR"},
    {NE_BAD_PARAM, "NE_BAD_PARAM"},
    {NE_NOT_MONOTONIC, "NE_NOT_MONOTONIC"},
    {NE_ALLOC_FAIL, "NE_ALLOC_FAIL"},
    {NE_INTERNAL_ERROR, "NE_INTERNAL_ERROR"},
    {NE_NO_LICENCE, "NE_NO_LICENCE"},
    {NE_INT, "NE_INT"},
    {NE_INT_2, "NE_INT_2"},
    {NE_INT_ARRAY, "NE_INT_ARRAY"},
    {NE_INT_ARG_LT, "NE_INT_ARG_LT"},
    {NE_2_INT_ARG_LT, "NE_2_INT_ARG_LT"},
    {NE_2_INT_ARG_GT, "NE_2_INT_ARG_GT"},
    {NE_REAL_2, "NE_REAL_2"},
    {NE_REAL_3, "NE_REAL_3"},
    {NE_REAL_ARRAY, "NE_REAL_ARRAY"},
    {NE_INVALID_XCAP, "NE_INVALID_XCAP"},
    {NE_NOT_ACC, "NE_NOT_ACC"},
    {NE_ITER_FAIL, "NE_ITER_FAIL"},
    {NE_ILL_CONDITIONED, "NE_ILL_CONDITIONED"},
    {NE_WEIGHTS_NOT_POSITIVE, "NE_WEIGHTS_NOT_POSITIVE"},
    {NE_NOT_NON_DECREASING, "NE_NOT_NON_DECREASING"},
    {NE_NO_NORMALISATION, "NE_NO_NORMALISATION"},
    {NE_NOT_STRICTLY_INCREASING, "NE_NOT_STRICTLY_INCREASING"},
    {NE_NOT_INCREASING, "NE_NOT_INCREASING"},
    {NE_KNOTS_OUTSIDE_DATA_INTVL, "NE_KNOTS_OUTSIDE_DATA_INTVL"},
    {NE_KNOTS_DISTINCT_ABSCI_CONS, "NE_KNOTS_DISTINCT_ABSCI_CONS"},
    {NE_SW_COND_FAIL, "NE_SW_COND_FAIL"},
    {NE_ABSCI_OUTSIDE_KNOT_INTVL, "NE_ABSCI_OUTSIDE_KNOT_INTVL"},
    {NE_SPLINE_RANGE_INVALID, "NE_SPLINE_RANGE_INVALID"},
    {NE_END_KNOTS_CONS, "NE_END_KNOTS_CONS"},
    {NW_EXTRAPOLATE, "NW_EXTRAPOLATE"},
    {NW_INTERVAL_EXTRAPOLATE, "NW_INTERVAL_EXTRAPOLATE"},
    {NE_DATA_ILL_CONDITIONED, "NE_DATA_ILL_CONDITIONED"},
    {NE_POINT_OUTSIDE_RECT, "NE_POINT_OUTSIDE_RECT"},
    {NE_KNOTS_COORD_CONS, "NE_KNOTS_COORD_CONS"},
    {NE_KNOTS_CONS, "NE_KNOTS_CONS"},
    {NE_KNOTS_COINCIDE, "NE_KNOTS_COINCIDE"},
    {NE_PANEL_ORDER, "NE_PANEL_ORDER"},
    {NE_WEIGHT_ZERO, "NE_WEIGHT_ZERO"},
    {NE_ENUMTYPE_WARM, "NE_ENUMTYPE_WARM"},
    {NE_SPLINE_COEFF_CONV, "NE_SPLINE_COEFF_CONV"},
    {NE_REAL_ARG_LT, "NE_REAL_ARG_LT"},
    {NE_REAL_ARG_LE, "NE_REAL_ARG_LE"},
    {NE_SF_D_K_CONS, "NE_SF_D_K_CONS"},
    {NE_NUM_KNOTS_1D_GT, "NE_NUM_KNOTS_1D_GT"},
    {NE_NUM_KNOTS_2D_GT_RECT, "NE_NUM_KNOTS_2D_GT_RECT"},
    {NE_NUM_KNOTS_2D_GT_SCAT, "NE_NUM_KNOTS_2D_GT_SCAT"},
    {NE_NON_ZERO_WEIGHTS, "NE_NON_ZERO_WEIGHTS"},
    {NE_ALL_ELEMENTS_EQUAL, "NE_ALL_ELEMENTS_EQUAL"},
    {NE_NUM_COEFF_GT, "NE_NUM_COEFF_GT"},
    {NE_NO_ADDITIONAL_KNOTS, "NE_NO_ADDITIONAL_KNOTS"},
    /* clang-format on */
    /* End of the names. */
};

const char *chebport_name_of_code(int code) {
    const char *name = "NE_UNLISTED_CODE";
    for (size_t i = 0; i < sizeof codes / sizeof *codes; i++)
        if (codes[i].code == code)
            name = codes[i].name;
    return name;
}
