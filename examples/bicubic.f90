! Interpolates a table of x^2 y by a bicubic spline, which reproduces it. It needs no module.
!
!     gfortran bicubic.f90 $(pkg-config --libs chebport) && ./a.out
!
! It prints:
!     at (1.5, 25): value 56.25
program bicubic
  implicit none
  integer, parameter :: mx = 4, my = 5
  double precision, parameter :: x(mx) = [0, 1, 2, 4], y(my) = [10, 20, 30, 40, 50]
  double precision :: f(my, mx) ! y varies fastest, so its index comes first
  double precision :: lamda(mx + 4), mu(my + 4), c(mx*my), wrk((mx + 6)*(my + 6)), value(1)
  integer :: iwrk(my), px, py, i, ifail
  external :: e01daf, e02def

  do i = 1, mx
    f(:, i) = x(i)**2*y
  end do

  ifail = 0 ! on an error, print a message and stop
  call e01daf(mx, my, x, y, f, px, py, lamda, mu, c, wrk, ifail)
  call e02def(1, px, py, [1.5d0], [25d0], lamda, mu, c, value, wrk, iwrk, ifail)
  print "(a, f6.2)", "at (1.5, 25): value", value
end program bicubic
