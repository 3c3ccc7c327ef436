! Interpolation on triangles, through the module with keywords and long names of both kinds. The
! data come from the plane 1 + 2x + 3y.
program triangles
  use nag_library
  implicit none
  real(nag_wp), parameter :: x(5) = [0, 4, 4, 0, 1], y(5) = [0, 0, 4, 4, 2], f(5) = 1 + 2*x + 3*y
  real(nag_wp), parameter :: px(2) = [3, 2], py(2) = [1, 4]
  real(nag_wp) :: grads(2, 5), got(5)
  integer :: triang(35), ifail

  ifail = 0
  call nagf_interp_dim2_scat(m=5, x=x, y=y, f=f, triang=triang, grads=grads, ifail=ifail)
  got(1:2) = grads(:, 5)
  call nagf_interp_2d_scat_eval(m=5, x=x, y=y, f=f, triang=triang, grads=grads, px=px(1), &
                                py=py(1), pf=got(3), ifail=ifail)
  call nagf_interp_2d_triangulate(n=5, x=x, y=y, triang=triang, ifail=ifail)
  call nagf_interp_dim2_triang_bary_eval(m=2, n=5, x=x, y=y, f=f, triang=triang, px=px, py=py, &
                                         pf=got(4:5), ifail=ifail)
  if (all(abs(got - [2, 3, 10, 10, 17]) < 1e-12_nag_wp)) then
    print "(a)", "ok"
  else
    print *, got
  end if
end program triangles
