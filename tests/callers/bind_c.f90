! A program with its own bind(C) interface, which names the bare symbol.
program bind_c
  use, intrinsic :: iso_c_binding, only: c_double, c_int
  implicit none
  interface
    subroutine e02aff(nplus1, f, a, ifail) bind(C)
      import :: c_double, c_int
      implicit none
      integer(c_int), intent(in) :: nplus1
      real(c_double), intent(in) :: f(*)
      real(c_double), intent(out) :: a(*)
      integer(c_int), intent(inout) :: ifail
    end subroutine e02aff
  end interface
  real(c_double) :: a(2)
  integer(c_int) :: ifail = 0
  call e02aff(2_c_int, [3.0_c_double, 1.0_c_double], a, ifail)
  if (all(abs(a - [4, 1]) < 1e-15_c_double)) print "(a)", "ok"
end program bind_c
