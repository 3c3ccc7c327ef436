! A negative unit silences Fortran-style messages. By-value ones must still reach standard error.
program negative_unit
  use, intrinsic :: iso_c_binding, only: c_double, c_null_ptr, c_ptr
  use nag_library, only: chebport_int, e02aff, x04aaf
  implicit none
  interface
    subroutine e02afc(nplus1, f, a, fail) bind(C)
      import :: c_double, c_ptr, chebport_int
      implicit none
      integer(chebport_int), value, intent(in) :: nplus1
      real(c_double), intent(in) :: f(*)
      real(c_double), intent(out) :: a(*)
      type(c_ptr), value, intent(in) :: fail
    end subroutine e02afc
  end interface
  real(c_double) :: f(1) = 0, a(1)
  integer :: ifail, unit

  read *, unit
  call x04aaf(1, unit)
  ifail = -1
  call e02aff(1, f, a, ifail)
  call e02afc(1, f, a, c_null_ptr)
end program negative_unit
