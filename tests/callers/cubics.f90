! Every piecewise cubic routine, through the module with keywords and long names of both kinds. The
! splines are of x**3, and the monotone cubic is of a step.
program cubics
  use, intrinsic :: iso_c_binding, only: c_int, c_size_t
  use nag_library
  implicit none
  real(nag_wp), parameter :: x(5) = [0, 1, 2, 3, 4], step(5) = [0, 0, 1, 1, 1], w(5) = 1
  real(nag_wp) :: t(9), c(9), wrk(46), d(5), got(12), pf(1)
  integer :: ifail

  ifail = 0
  call nagf_interp_dim1_spline(m=5, x=x, y=x**3, lamda=t, c=c, lck=9, wrk=wrk, lwrk=46, ifail=ifail)
  call nagf_fit_1dspline_eval(ncap7=9, lamda=t, c=c, x=x(4), s=got(1), ifail=ifail)
  call nagf_fit_dim1_spline_knots(m=5, ncap7=8, x=x, y=x**3, w=w, lamda=t, work1=d, work2=wrk, c=c, &
                                  ss=got(2), ifail=ifail)
  call nagf_fit_1dspline_deriv(ncap7=8, lamda=t, c=c, x=x(2), left=1, s=got(3:6), ifail=ifail)
  call nagf_fit_dim1_spline_integ(ncap7=8, lamda=t, c=c, dint=got(7), ifail=ifail)
  if (chebport_spline_eval_many(8_c_size_t, t, c, 2_c_int, 1_c_size_t, x(2:2), got(11:11)) /= 0) stop 1
  if (chebport_spline_integral(8_c_size_t, t, c, x(1), x(3), got(12)) /= 0) stop 1
  call nagf_interp_1d_monotonic(n=5, x=x, f=step, d=d, ifail=ifail)
  call nagf_interp_dim1_monotonic_eval(n=5, x=x, f=step, d=d, m=1, px=[1.5_nag_wp], pf=got(8:8), &
                                       ifail=ifail)
  call nagf_interp_1d_monotonic_deriv(n=5, x=x, f=step, d=d, m=1, px=[1.5_nag_wp], pf=pf, &
                                      pd=got(9:9), ifail=ifail)
  call nagf_interp_dim1_monotonic_intg(n=5, x=x, f=step, d=d, a=x(1), b=x(5), pint=got(10), &
                                       ifail=ifail)
  if (all(abs(2*got - [54, 0, 2, 6, 12, 12, 128, 1, 3, 5, 12, 8]) < 1e-12_nag_wp)) then
    print "(a)", "ok"
  else
    print *, got
  end if
end program cubics
