! Shepard's method, through the module with keywords and long names of both kinds. The data are
! quadratics on lattices, which the method reproduces.
program shepard
  use nag_library
  implicit none
  integer, parameter :: m = 27, liq = 2*m + 1, lrq = 10*m + 7
  real(nag_wp), parameter :: at(3, 1) = reshape([0.5_nag_wp, 1.25_nag_wp, 1.5_nag_wp], [3, 1])
  real(nag_wp) :: x(m), y(m), z(m), points(3, m), f(m), rq(lrq), gradient(3, 1), got(11)
  integer :: iq(liq), i, j, k, ifail

  points = reshape([(((i, j, k, i=0, 2), j=0, 2), k=0, 2)], [3, m])
  x = points(1, :)
  y = points(2, :)
  z = points(3, :)
  f = x*y + z**2

  ! The first nine points are the layer z = 0.
  ifail = 0
  call e01sgf(9, x, y, f, 0, 0, iq, liq, rq, lrq, ifail)
  call nagf_interp_2d_scat_shep_eval(m=9, x=x, y=y, f=f, iq=iq, liq=liq, rq=rq, lrq=lrq, n=1, &
                                     u=at(1, :), v=at(2, :), q=got(1:1), qx=got(2:2), &
                                     qy=got(3:3), ifail=ifail)
  call nagf_interp_dim3_scat_shep(m=m, x=x, y=y, z=z, f=f, nw=0, nq=0, iq=iq, liq=liq, rq=rq, &
                                  lrq=lrq, ifail=ifail)
  call e01thf(m, x, y, z, f, iq, liq, rq, lrq, 1, at(1, :), at(2, :), at(3, :), got(4:4), &
              got(5:5), got(6:6), got(7:7), ifail)
  call nagf_interp_nd_scat_shep(d=3, m=m, x=points, f=f, nw=-1, nq=-1, iq=iq, rq=rq, ifail=ifail)
  call nagf_interp_dimn_scat_shep_eval(d=3, m=m, x=points, f=f, iq=iq, rq=rq, n=1, xe=at, &
                                       q=got(8:8), qx=gradient, ifail=ifail)
  got(9:11) = gradient(:, 1)

  ! Without z, the layers coincide.
  ifail = 1
  call e01sgf(m, x, y, f, 0, 0, iq, liq, rq, lrq, ifail)
  if (ifail == 2 .and. all(abs(8*got - [5, 10, 4, 23, 10, 4, 24, 23, 10, 4, 24]) < 1e-11_nag_wp)) then
    print "(a)", "ok"
  else
    print *, ifail, got
  end if
end program shepard
