! Interpolates a table of x^3 by a cubic spline, which reproduces it. It needs no module.
!
!     gfortran spline.f90 $(pkg-config --libs chebport) && ./a.out
!
! It prints:
!     at 2.5: value 15.625
program spline
  implicit none
  integer, parameter :: m = 6, knots = m + 4, lwrk = 6*m + 16
  double precision, parameter :: x(m) = [0, 1, 2, 3, 5, 6], y(m) = x**3
  double precision :: lamda(knots), c(knots), wrk(lwrk), s
  integer :: ifail
  external :: e01baf, e02bbf

  ifail = 0 ! on an error, print a message and stop
  call e01baf(m, x, y, lamda, c, knots, wrk, lwrk, ifail)
  call e02bbf(knots, lamda, c, 2.5d0, s, ifail)
  print "(a, f7.3)", "at 2.5: value", s
end program spline
