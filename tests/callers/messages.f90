! Messages must land on the chosen unit, between the program's own lines.
program messages
  use nag_library, only: e02aff, nag_wp, x04aaf
  implicit none
  real(nag_wp) :: f(1) = 0, a(1)
  integer :: ifail, unit

  call x04aaf(1, 6)
  print "(a)", "before"
  ifail = -1
  call e02aff(1, f, a, ifail)
  print "(a)", "after"

  open (17, file="unit17.txt", status="replace")
  call x04aaf(1, 17)
  call x04aaf(0, unit)
  write (17, "(a, i0)") "unit ", unit
  ifail = 0
  call e02aff(1, f, a, ifail)
  print "(a)", "not reached"
end program messages
