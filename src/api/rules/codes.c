#include "api/rules/call.h"

#define NAME_OF(code)                                                                              \
    { code, #code }

const char *chebport_name_of_code(int code) {
    static const struct {
        int code;
        const char *name;
    } codes[] = {NAME_OF(NE_BAD_PARAM),
                 NAME_OF(NE_NOT_MONOTONIC),
                 NAME_OF(NE_ALLOC_FAIL),
                 NAME_OF(NE_INTERNAL_ERROR),
                 NAME_OF(NE_INT),
                 NAME_OF(NE_INT_2),
                 NAME_OF(NE_INT_ARRAY),
                 NAME_OF(NE_INT_ARG_LT),
                 NAME_OF(NE_2_INT_ARG_LT),
                 NAME_OF(NE_2_INT_ARG_GT),
                 NAME_OF(NE_REAL_2),
                 NAME_OF(NE_REAL_3),
                 NAME_OF(NE_REAL_ARRAY),
                 NAME_OF(NE_INVALID_XCAP),
                 NAME_OF(NE_NOT_ACC),
                 NAME_OF(NE_ITER_FAIL),
                 NAME_OF(NE_ILL_CONDITIONED),
                 NAME_OF(NE_WEIGHTS_NOT_POSITIVE),
                 NAME_OF(NE_NOT_NON_DECREASING),
                 NAME_OF(NE_NO_NORMALISATION),
                 NAME_OF(NE_NOT_STRICTLY_INCREASING),
                 NAME_OF(NE_NOT_INCREASING),
                 NAME_OF(NE_KNOTS_OUTSIDE_DATA_INTVL),
                 NAME_OF(NE_KNOTS_DISTINCT_ABSCI_CONS),
                 NAME_OF(NE_SW_COND_FAIL),
                 NAME_OF(NE_ABSCI_OUTSIDE_KNOT_INTVL),
                 NAME_OF(NE_SPLINE_RANGE_INVALID),
                 NAME_OF(NE_END_KNOTS_CONS),
                 NAME_OF(NW_EXTRAPOLATE),
                 NAME_OF(NW_INTERVAL_EXTRAPOLATE),
                 NAME_OF(NE_DATA_ILL_CONDITIONED),
                 NAME_OF(NE_POINT_OUTSIDE_RECT),
                 NAME_OF(NE_KNOTS_COORD_CONS),
                 NAME_OF(NE_KNOTS_CONS),
                 NAME_OF(NE_KNOTS_COINCIDE),
                 NAME_OF(NE_PANEL_ORDER),
                 NAME_OF(NE_WEIGHT_ZERO),
                 NAME_OF(NE_ENUMTYPE_WARM),
                 NAME_OF(NE_SPLINE_COEFF_CONV),
                 NAME_OF(NE_REAL_ARG_LT),
                 NAME_OF(NE_REAL_ARG_LE),
                 NAME_OF(NE_SF_D_K_CONS),
                 NAME_OF(NE_NUM_KNOTS_1D_GT),
                 NAME_OF(NE_NUM_KNOTS_2D_GT_RECT),
                 NAME_OF(NE_NUM_KNOTS_2D_GT_SCAT),
                 NAME_OF(NE_NON_ZERO_WEIGHTS),
                 NAME_OF(NE_ALL_ELEMENTS_EQUAL),
                 NAME_OF(NE_NUM_COEFF_GT),
                 NAME_OF(NE_NO_ADDITIONAL_KNOTS)};
    size_t i = 0;
    while (codes[i].code != code)
        i++;
    return codes[i].name;
}
