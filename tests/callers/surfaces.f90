! The bicubic and smoothing splines, minimax and Aitken, through the module with keywords and long
! names. The data are x**2 y.
program surfaces
  use nag_library
  implicit none
  real(nag_wp), parameter :: x(4) = [0, 1, 2, 4], at(1) = 3, w(16) = 1
  real(nag_wp) :: px(16), py(16), f(16), t(8), u(8), c(16), dl(16), wrk(2000), got(9), a(4), b(4), fp
  integer :: point(17), iwrk(40), nx, ny, rank, ifail

  py = [x, x, x, x]
  px = reshape(transpose(reshape(py, [4, 4])), [16])
  f = px**2*py
  ifail = 0
  call nagf_interp_dim2_spline_grid(mx=4, my=4, x=x, y=x, f=f, px=nx, py=ny, lamda=t, mu=u, c=c, &
                                    wrk=wrk, ifail=ifail)
  call nagf_fit_2dspline_evalm(mx=1, my=1, px=nx, py=ny, x=at, y=x(2:2), lamda=t, mu=u, c=c, &
                               ff=got(1), wrk=wrk, lwrk=12, iwrk=iwrk, liwrk=5, ifail=ifail)
  call nagf_fit_dim2_spline_sort(px=8, py=8, lamda=t, mu=u, m=16, x=px, y=py, point=point, &
                                 npoint=17, adres=iwrk, nadres=1, ifail=ifail)
  call nagf_fit_2dspline_panel(m=16, px=8, py=8, x=px, y=py, f=f, w=w, lamda=t, mu=u, point=point, &
                               npoint=17, dl=dl, c=c, nc=16, ws=wrk, nws=2000, eps=x02ajf(), &
                               sigma=fp, rank=rank, ifail=ifail)
  call nagf_fit_dim2_spline_derivm(mx=1, my=1, px=8, py=8, x=at, y=at, lamda=t, mu=u, c=c, nux=1, &
                                   nuy=0, z=got(2), ifail=ifail)
  call nagf_fit_dim2_spline_grid(start="C", mx=4, x=x, my=4, y=x, f=f, s=w(1), nxest=8, nyest=8, &
                                 nx=nx, lamda=t, ny=ny, mu=u, c=c, fp=fp, wrk=wrk, lwrk=2000, &
                                 iwrk=iwrk, liwrk=40, ifail=ifail)
  got(3) = c(16)
  call nagf_fit_2dspline_sctr(start="Cold", m=16, x=px, y=py, f=2*f, w=w, s=w(1), nxest=8, nyest=8, &
                              nx=nx, lamda=t, ny=ny, mu=u, c=c, fp=fp, rank=rank, wrk=wrk, &
                              lwrk=2000, iwrk=iwrk, liwrk=40, ifail=ifail)
  call nagf_fit_dim2_spline_evalv(m=1, px=nx, py=ny, x=at, y=at, lamda=t, mu=u, c=c, ff=got(4), &
                                  wrk=wrk, iwrk=iwrk, ifail=ifail)
  call nagf_fit_1dspline_auto(start="c", m=4, x=x, y=x**2, w=w, s=w(1), nest=8, n=nx, lamda=t, c=c, &
                              fp=fp, wrk=wrk, lwrk=2000, iwrk=iwrk, ifail=ifail)
  got(5) = c(4)
  call nagf_1d_minimax_polynomial(n=4, x=x, y=x**2, m=1, a=a, ref=got(6), ifail=ifail)
  got(7) = a(2)
  call nagf_fit_1dmmax(x=x, y=x**2, n=4, a=a, m1=1, ref=got(8))
  a = x
  b = x**3
  call nagf_interp_dim1_aitken(a=a, b=b, c=c, n1=4, n2=6, n=3, x=at(1))
  got(9) = c(6)
  if (all(abs(got - [9, 18, 64, 54, 16, 2, 4, 8, 27]) < 1e-11_nag_wp)) then
    print "(a)", "ok"
  else
    print *, got
  end if
end program surfaces
