! Calls everything in the module with keywords, on data that lie on y = 1 + 2x for x in [0, 2].
program with_module
  use, intrinsic :: iso_c_binding, only: c_size_t
  use nag_library
  use nag_library, only: nagf_interp_1d_cheb, nagf_fit_1dcheb_arb, nagf_fit_1dcheb_eval, &
    nagf_fit_1dcheb_glp, nagf_fit_1dcheb_con, nagf_fit_1dcheb_deriv, nagf_fit_1dcheb_integ, &
    nagf_fit_1dcheb_eval2, nagf_fit_2dcheb_lines, nagf_fit_2dcheb_eval, e01aef, e02adf, e02aef, &
    e02aff, e02agf, e02ahf, e02ajf, e02akf, e02caf, e02cbf, f16dnf, x01aaf, x02ajf, x04aaf
  implicit none
  real(nag_wp), parameter :: x(3) = [0, 1, 2], y(3) = [1, 3, 5], w(3) = 1, zero = 0, two = 2
  real(nag_wp) :: a(3), b(3), table(2, 2), s(2), work(99), more(4), value
  integer :: iwrk(10), ifail, np1, k, i

  ifail = 0
  call nagf_interp_dim1_cheb(m=2, xmin=zero, xmax=two, x=x, y=y, ip=[0, 0], n=2, itmin=0, itmax=0, &
                             a=a, wrk=work, lwrk=99, iwrk=iwrk, liwrk=10, ifail=ifail)
  call expect(a(1:2), [6, 2])
  call nagf_fit_dim1_cheb_arb(m=3, kplus1=2, lda=2, x=x, y=y, w=w, work1=work, work2=more, &
                              a=table, s=s, ifail=ifail)
  call expect(table(2, :), [6, 2])
  call nagf_fit_dim1_cheb_con(m=3, kplus1=2, lda=2, xmin=zero, xmax=two, x=x, y=y, w=w, mf=1, &
                              xf=x, yf=y, lyf=1, ip=[0], a=table, s=s, np1=np1, wrk=work, lwrk=99, &
                              iwrk=iwrk, liwrk=10, ifail=ifail)
  call expect(table(2, :), [6, np1])
  call nagf_fit_dim1_cheb_glp(nplus1=3, f=y(3:1:-1), a=b, ifail=ifail)
  call expect(b, [6, 2, 0])
  call nagf_fit_dim1_cheb_eval(nplus1=2, a=a(1), xcap=zero, p=value, ifail=ifail)
  call expect([value], [3])
  call nagf_fit_dim1_cheb_eval2(np1=2, xmin=zero, xmax=two, a=a, ia1=1, la=2, x=two, result=value, &
                                ifail=ifail)
  call expect([value], [5])
  call nagf_fit_dim1_cheb_deriv(np1=2, xmin=zero, xmax=two, a=a, ia1=1, la=2, patm1=value, adif=b, &
                                iadif1=1, ladif=2, ifail=ifail)
  call expect([b(1:2), value], [4, 0, 1])
  call nagf_fit_dim1_cheb_integ(np1=1, xmin=zero, xmax=two, a=b, ia1=1, la=1, qatm1=value, &
                                aintc=a, iaint1=1, laint=2, ifail=ifail)
  call expect(a(1:2), [6, 2])
  if (chebport_eval_many(2_c_size_t, a, zero, two, 3_c_size_t, x, b) /= 0) stop 1
  call expect(b, [1, 3, 5])
  call nagf_fit_dim2_cheb_lines(m=[3, 3], n=2, k=1, l=0, x=[x, x], y=x, f=[y, y], w=[w, w], &
                                mtot=6, a=a, na=2, xmin=[zero, zero], xmax=[two, two], nux=w, &
                                inuxp1=1, nuy=w, inuyp1=1, work=work, nwork=99, ifail=ifail)
  call nagf_fit_dim2_cheb_eval(mfirst=1, mlast=3, k=1, l=0, x=x, xmin=zero, xmax=two, y=zero, &
                               ymin=zero, ymax=two, ff=b, a=a, na=2, work=work, nwork=2, &
                               ifail=ifail)
  call expect([a(1:2), b], [12, 4, 1, 3, 5])
  call nagf_blast_imax_val(n=3, x=[4, 9, 9], incx=1, k=k, i=i)
  call expect([nagf_machine_precision()*two**53], [k*i - 17])
  call expect([cos(nagf_math_pi(x=zero))], [-1])
  call nagf_file_set_unit_error(iflag=0, nerr=k)
  if (chebport_sensitivity(2_c_size_t, zero, two, x, [0, 0], w, value) /= 0) stop 1
  call expect([2*value], [k])
  if (verify(chebport_version(), "0123456789.") /= 0 .or. len(chebport_backend()) < 4) stop 1
  print "(a)", "ok"

contains

  subroutine expect(got, want)
    real(nag_wp), intent(in) :: got(:)
    integer, intent(in) :: want(:)
    if (all(abs(got - want) < 1e-14_nag_wp)) return
    print *, "got", got, "but wanted", want
    stop 1
  end subroutine expect
end program with_module
