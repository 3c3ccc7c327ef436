! Interpolates each data set of a file in NAG's layout. Fortran's list-directed input reads it, so
! the file must be plain: see docs/examples.md.
program e01aef_example
  use, intrinsic :: iso_c_binding, only: c_int, c_size_t
  use, intrinsic :: iso_fortran_env, only: error_unit
  use nag_library, only: chebport_int, chebport_sensitivity, chebport_version, e01aef, f16dnf, &
    nag_wp, x02ajf, x04aaf
  implicit none
  integer(chebport_int), parameter :: one = 1, use_default = 0, most_conditions = 20000
  integer, parameter :: named_file = 10, text = 11
  integer(chebport_int) :: m
  real(nag_wp) :: xmin, xmax
  integer :: set, status
  logical :: has_work, is_named, all_sound
  character(len=200) :: line

  call x04aaf(one, int(error_unit, chebport_int))
  call read_arguments()
  if (has_work) call solve_each_set()

contains

  subroutine solve_each_set()
    call copy_input()
    set = 0
    all_sound = .true.
    read (text, "(a)", iostat=status) line
    do while (status == 0)
      read (text, "(a)", iostat=status) line
      if (status /= 0 .or. line == "") cycle
      set = set + 1
      m = 0
      xmin = huge(xmin)
      xmax = huge(xmax)
      read (line, *, iostat=status) m, xmin, xmax
      call require(status == 0 .and. m >= 1 .and. max(xmin, xmax) < huge(xmin), "m, xmin and xmax")
      call require_within_limit(m)
      call solve_data_set()
    end do
    call require(set > 0, "any data")
    if (.not. all_sound) stop 1
  end subroutine solve_each_set

  subroutine refuse(cause)
    character(len=*), intent(in) :: cause
    write (error_unit, "(a)") cause
    stop 1
  end subroutine refuse

  subroutine require(holds, what)
    logical, intent(in) :: holds
    character(len=*), intent(in) :: what
    if (holds) return
    write (error_unit, "(a, i0, 2a)") "data set ", max(set, 1), ": cannot read ", what
    stop 1
  end subroutine require

  subroutine require_within_limit(conditions)
    integer(chebport_int), intent(in) :: conditions
    if (conditions <= most_conditions) return
    write (error_unit, "(a, i0, a, i0, a)") "data set ", set, ": this program takes at most ", &
      most_conditions, " values and derivatives"
    stop 1
  end subroutine require_within_limit

  subroutine read_arguments()
    character(len=4096) :: argument
    call get_command_argument(1, argument)
    has_work = .true.
    is_named = argument /= "" .and. argument /= "-"
    if (argument == "-h" .or. argument == "--help") then
      print "(a)", "usage: e01aef_fortran [FILE]", "", &
        "Interpolates each data set of FILE, or of standard input. After a title line, a", &
        "set is four lists, each starting on a new line: m, xmin and xmax; the number of", &
        "derivatives at each of the m points; the points; the values and derivatives.", "", &
        "  -h, --help   print this help", "  --version    print the version"
      has_work = .false.
    else if (argument == "--version") then
      print "(2a)", "e01aef_fortran (chebport) ", chebport_version()
      has_work = .false.
    else if (command_argument_count() > 1) then
      call refuse("usage: e01aef_fortran [FILE]")
    else if (is_named) then
      open (named_file, file=argument, access="stream", action="read", status="old", iostat=status)
      if (status /= 0) call refuse("cannot open "//trim(argument))
    end if
  end subroutine read_arguments

  ! -1 at the end. Fortran has no way to read the bytes of standard input, so C does it.
  integer function next_byte()
    interface
      integer(c_int) function getchar() bind(C)
        import :: c_int
        implicit none
      end function getchar
    end interface
    character :: byte
    if (is_named) then
      read (named_file, iostat=status) byte
      next_byte = -1
      if (status == 0) next_byte = iand(ichar(byte), 255)
    else
      next_byte = max(-1, int(getchar()))
    end if
  end function next_byte

  ! Copies the input to the unit text, refusing what list-directed input would misread.
  subroutine copy_input()
    integer, parameter :: line_feed = 10, carriage_return = 13
    integer :: byte, previous
    open (text, status="scratch")
    previous = line_feed
    do
      byte = next_byte()
      if (byte == -1) exit
      if (byte == 0) call refuse("the file is UTF-16 or binary; save it as UTF-8 or ASCII text")
      if (previous == carriage_return .and. byte /= line_feed .and. byte /= carriage_return) &
        call refuse("lines end in a carriage return (CR) alone; save the file with LF or CRLF")
      if (byte == line_feed) then
        write (text, "(a)") ""
      else if (byte /= carriage_return) then
        write (text, "(a)", advance="no") char(byte)
      end if
      previous = byte
    end do
    write (text, "(a)") ""
    rewind (text)
  end subroutine copy_input

  ! An empty field leaves its element as it was, so each starts with a value that is refused.
  subroutine read_reals(values, what)
    real(nag_wp), intent(out) :: values(:)
    character(len=*), intent(in) :: what
    values = huge(values)
    read (text, *, iostat=status) values
    call require(status == 0 .and. all(values < huge(values)), what)
  end subroutine read_reals

  subroutine solve_data_set()
    integer(chebport_int) :: ip(m), iwrk(2*m + 2), n, ipmax, position, ifail, i, j, k
    real(nag_wp) :: x(m), data_size, factor
    real(nag_wp), allocatable :: y(:), a(:), wrk(:)

    ip = -1
    read (text, *, iostat=status) ip
    call require(status == 0 .and. all(ip >= 0), "ip")
    n = m + sum(min(ip, most_conditions))
    call require_within_limit(n)
    call f16dnf(m, ip, one, position, ipmax)
    allocate (y(n), a(n), wrk(7*n + 5*ipmax + m + 7))
    call read_reals(x, "x")
    call read_reals(y, "y")

    ifail = -1
    call e01aef(m, xmin, xmax, x, y, ip, n, use_default, use_default, a, wrk, &
                size(wrk, kind=chebport_int), iwrk, size(iwrk, kind=chebport_int), ifail)
    if (ifail /= 0 .and. ifail < 4) stop 1
    if (ifail /= 0) all_sound = .false.

    print "(a, i0, a, i0, a)", "Data set ", set, ": ", n, " conditions"
    print "(/a/a5, a25)", "Chebyshev coefficients", "i", "a(i)"
    print "(i5, es25.16e3)", (i - 1, a(i), i = 1, n)
    print "(/a/a25, a7, 2a14)", "Residuals", "x", "order", "given", "residual"
    j = 0
    data_size = 0
    do i = 1, m
      factor = 1
      do k = 0, ip(i)
        j = j + 1
        print "(es25.16e3, i7, es14.5, es14.2)", x(i), k, y(j), wrk(ipmax + 1 + j)
        data_size = max(data_size, abs(y(j))*factor)
        factor = factor*(xmax/2 - xmin/2)/(k + 1)
      end do
    end do
    call report_sensitivity(x, ip, y, min(data_size, sum(abs(a)) - abs(a(1))/2))
  end subroutine solve_data_set

  ! The change is proportional to the errors, so errors as large as the data give the growth.
  subroutine report_sensitivity(x, ip, y, curve_size)
    real(nag_wp), intent(in) :: x(:), y(:), curve_size
    integer(chebport_int), intent(in) :: ip(:)
    real(nag_wp) :: change, growth
    if (chebport_sensitivity(size(x, kind=c_size_t), xmin, xmax, x, ip, y, change) /= 0) &
      call refuse("the sensitivity cannot be found")
    growth = change/max(curve_size, tiny(change))
    print "(/a, es10.1e3)", "# relative errors in the data can grow by a factor of", growth
    if (growth*x02ajf() <= 1e-6_nag_wp) return
    all_sound = .false.
    write (error_unit, "(a)") &
      "warning: the problem is ill-conditioned. Rounding of the data alone can spoil the", &
      "first six digits of the polynomial. Move the points towards Chebyshev spacing,", &
      "use a spline (e01baf), or fit a lower degree (e02adf)."
  end subroutine report_sensitivity
end program e01aef_example
