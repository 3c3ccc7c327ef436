! Interpolates each data set on standard input, which is in NAG's layout. Fortran's list-directed
! input reads it, so the file must be plain: see docs/examples.md.
program e01aef_example
  use, intrinsic :: iso_fortran_env, only: error_unit
  use nag_library, only: chebport_int, e01aef, f16dnf, nag_wp, x04aaf
  implicit none
  integer(chebport_int), parameter :: one = 1, use_default = 0, most_conditions = 20000
  integer(chebport_int) :: m
  real(nag_wp) :: xmin, xmax
  integer :: set, status
  character(len=200) :: line

  call x04aaf(one, int(error_unit, chebport_int))
  set = 0
  read (*, "(a)", iostat=status) line
  do while (status == 0)
    read (*, "(a)", iostat=status) line
    if (status /= 0 .or. line == "") cycle
    set = set + 1
    m = 0
    xmin = huge(xmin)
    xmax = huge(xmax)
    read (line, *, iostat=status) m, xmin, xmax
    call require(status == 0 .and. m >= 1 .and. m <= most_conditions .and. &
                 max(xmin, xmax) < huge(xmin), "m, xmin and xmax")
    call solve_data_set()
  end do
  call require(set > 0, "any data")

contains

  subroutine require(holds, what)
    logical, intent(in) :: holds
    character(len=*), intent(in) :: what
    if (holds) return
    write (error_unit, "(a, i0, 2a)") "data set ", max(set, 1), ": cannot read ", what
    stop 1
  end subroutine require

  ! An empty field leaves its element as it was, so each starts with a value that is refused.
  subroutine read_reals(values, what)
    real(nag_wp), intent(out) :: values(:)
    character(len=*), intent(in) :: what
    values = huge(values)
    read (*, *, iostat=status) values
    call require(status == 0 .and. all(values < huge(values)), what)
  end subroutine read_reals

  subroutine solve_data_set()
    integer(chebport_int) :: ip(m), iwrk(2*m + 2), n, ipmax, position, ifail, i, j, k
    real(nag_wp) :: x(m)
    real(nag_wp), allocatable :: y(:), a(:), wrk(:)

    ip = -1
    read (*, *, iostat=status) ip
    call require(status == 0 .and. all(ip >= 0 .and. ip <= most_conditions), "ip")
    n = m + sum(ip)
    call require(n <= most_conditions, "more than 20000 conditions")
    call f16dnf(m, ip, one, position, ipmax)
    allocate (y(n), a(n), wrk(7*n + 5*ipmax + m + 7))
    call read_reals(x, "x")
    call read_reals(y, "y")

    ifail = -1
    call e01aef(m, xmin, xmax, x, y, ip, n, use_default, use_default, a, wrk, &
                size(wrk, kind=chebport_int), iwrk, size(iwrk, kind=chebport_int), ifail)
    if (ifail /= 0) stop 1

    print "(a, i0, a, i0, a)", "Data set ", set, ": ", n, " conditions"
    print "(/a/a5, a25)", "Chebyshev coefficients", "i", "a(i)"
    print "(i5, es25.16e3)", (i - 1, a(i), i = 1, n)
    print "(/a/a14, a7, 2a14)", "Residuals", "x", "order", "given", "residual"
    j = 0
    do i = 1, m
      do k = 0, ip(i)
        j = j + 1
        print "(es14.5, i7, es14.5, es14.2)", x(i), k, y(j), wrk(ipmax + 1 + j)
      end do
    end do
  end subroutine solve_data_set
end program e01aef_example
