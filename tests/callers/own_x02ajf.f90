! A program's own x02ajf is the one that the module calls.
program own_x02ajf
  use nag_library, only: x02ajf
  implicit none
  if (x02ajf() > 1) print "(a)", "ok"
end program own_x02ajf

pure function x02ajf()
  implicit none
  double precision :: x02ajf
  x02ajf = 2
end function x02ajf
