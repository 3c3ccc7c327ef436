# What the library is made of. The files in cmake/ say how it is built.
set(by_reference e01aef e02adf e02aef e02aff e02agf e02ahf e02ajf e02akf e02caf e02cbf
                 e01baf e02baf e02bbf e02bcf e02bdf e01bef e01bff e01bgf e01bhf
                 f16dnf x01aaf x02ajf x04aaf)
set(by_value e01aec e01bac e01bec e01bfc e01bgc e01bhc e02adc e02aec e02afc e02agc
             e02ahc e02ajc e02akc e02bac e02bbc e02bcc e02bdc e02cac e02cbc)
set(own_files api/own/eval_many.c api/own/sensitivity.c api/own/settings.c)
set(own_functions chebport_backend chebport_eval_many chebport_sensitivity
                  chebport_set_message_handler chebport_version)

set(compiled_once
    api/rules/call.c api/rules/checks.c api/rules/fits.c api/rules/interpolation.c
    api/rules/monotone.c api/rules/points.c api/rules/series.c api/rules/splines.c
    api/rules/surfaces.c
    cubic/hermite_integral.c cubic/spline_fit.c cubic/spline_integral.c
    fit/constrained_curve.c fit/constraint_factor.c fit/curve.c fit/least_squares.c
    fit/recurrence.c fit/rotations.c fit/surface.c fit/true_residuals.c
    interp/sensitivity.c
    series/product.c series/scaled.c
    base/backend.c base/message.c)

set(compiled_per_backend
    cubic/hermite_values.c cubic/monotone_slopes.c cubic/spline_interpolant.c
    cubic/spline_values.c
    fit/forsythe.c fit/precise_residuals.c
    interp/divided_differences.c interp/newton_to_chebyshev.c interp/nodes.c interp/refine.c
    interp/residuals.c interp/unpadded_differences.c interp/nested_product.c interp/residual_update.c
    transform/cosine_sum.c transform/fast_cosine_transform.c transform/fft.c
    transform/short_cosine_sum.c
    series/derivative.c series/evaluate.c series/evaluate_many.c series/integral.c
    series/precise_values.c)

include(cmake/backends.cmake)
include(cmake/floating_point.cmake)
include(cmake/objects.cmake)
include(cmake/spellings.cmake)
include(cmake/libraries.cmake)
if(WIN32)
  include(cmake/windows_exports.cmake)
endif()
