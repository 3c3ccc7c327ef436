C     COLD AND WARM STARTS OF THE THREE SMOOTHING SPLINES, AND MINIMAX
C     AND AITKEN, FROM FIXED FORM. THE DATA ARE ABS(X - 3) TIMES (1 + Y).
      PROGRAM WARM
      IMPLICIT NONE
      DOUBLE PRECISION X(8), F(64), PX(64), PY(64), W(64), T(12), U(12)
      DOUBLE PRECISION C(64), WRK(8000), FP, S, A(3), B(3)
      INTEGER IWRK(200), N, NY, RANK, IFAIL, I, K
      CHARACTER*4 START(2)
      EXTERNAL E02BEF, E02DCF, E02DDF, E02ACF, E01AAF, EXPECT
      DATA START /'Cold', 'warm'/, W /64*1D0/
      DATA A /0D0, 1D0, 2D0/, B /0D0, 1D0, 4D0/
      DO 10 I = 1, 64
         PX(I) = (I - 1)/8
         PY(I) = MOD(I - 1, 8)
         X(MOD(I - 1, 8) + 1) = PY(I)
         F(I) = ABS(PY(I) - 3)*(1 + PX(I))
   10 CONTINUE
      IFAIL = 0
      DO 30 K = 1, 3
         DO 20 I = 1, 2
            S = 0.2D0/I
            IF (K.GT.1) S = 200*S
            IF (K.EQ.1) CALL E02BEF(START(I), 8, X, F, W, S, 12, N, T,
     +         C, FP, WRK, 8000, IWRK, IFAIL)
            IF (K.EQ.2) CALL E02DCF(START(I), 8, X, 8, X, F, S, 12, 12,
     +         N, T, NY, U, C, FP, WRK, 8000, IWRK, 200, IFAIL)
            IF (K.EQ.3) CALL E02DDF(START(I), 64, PX, PY, F, W, S, 12,
     +         12, N, T, NY, U, C, FP, RANK, WRK, 8000, IWRK, 200,
     +         IFAIL)
            CALL EXPECT(FP, S, S/1000)
   20    CONTINUE
   30 CONTINUE
      CALL E02ACF(A, B, 3, C, 2, FP)
      CALL EXPECT(C(1) + 10*C(2) + 100*FP, 69.5D0, 0D0)
      CALL E01AAF(A, B, C, 3, 3, 2, 1.5D0)
      CALL EXPECT(C(3), 2.25D0, 1D-15)
      WRITE (6, '(A)') 'ok'
      END

      SUBROUTINE EXPECT(GOT, WANT, WITHIN)
      IMPLICIT NONE
      DOUBLE PRECISION, INTENT(IN) :: GOT, WANT, WITHIN
      IF (ABS(GOT - WANT).LE.WITHIN) RETURN
      WRITE (6, *) 'GOT', GOT, 'BUT WANTED', WANT
      STOP 1
      END
