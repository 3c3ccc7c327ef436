! Tabulates a series and its first two derivatives. The series is close to exp((2x - 2)/3).
program e02ahf_example
  use nag_library, only: chebport_int, chebport_version, e02ahf, e02akf, nag_wp
  implicit none
  integer(chebport_int), parameter :: terms = 7, stride = 1
  integer, parameter :: points = 4
  real(nag_wp), parameter :: xmin = -0.5_nag_wp, xmax = 2.5_nag_wp
  real(nag_wp) :: a(terms, 0:2), at_xmin, x, values(0:2)
  integer(chebport_int) :: ifail
  integer :: i, k
  character(len=20) :: argument

  call get_command_argument(1, argument)
  if (argument == "--version") then
    print "(2a)", "e02ahf_fortran (chebport) ", chebport_version()
  else if (argument == "-h" .or. argument == "--help") then
    print "(a)", "usage: e02ahf_fortran", "", &
      "Tabulates a built-in series for exp((2x - 2)/3) on [-0.5, 2.5], and its first two", &
      "derivatives. It reads no input.", "", &
      "  -h, --help   print this help", "  --version    print the version"
  else
    call tabulate()
  end if

contains

  subroutine tabulate()
    a(:, 0) = [2.53213_nag_wp, 1.13032_nag_wp, 0.27150_nag_wp, 0.04434_nag_wp, 0.00547_nag_wp, &
               0.00054_nag_wp, 0.00004_nag_wp]
    ifail = 0
    do k = 1, 2
      call e02ahf(terms, xmin, xmax, a(:, k - 1), stride, terms, at_xmin, a(:, k), stride, &
                  terms, ifail)
    end do

    print "('#', a8, 3a10)", "x", "p", "p'", "p''"
    do i = 0, points - 1
      x = xmin + (xmax - xmin)*i/(points - 1)
      do k = 0, 2
        call e02akf(terms, xmin, xmax, a(:, k), stride, terms, x, values(k), ifail)
      end do
      print "(f9.4, 3f10.4)", x, values
    end do
  end subroutine tabulate
end program e02ahf_example
