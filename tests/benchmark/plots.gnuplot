set terminal svg size 760,420 font "sans,13" background "white"
set datafile separator "|"
set logscale xy
set grid
set key outside right top
set style data linespoints
rows(pattern) = sprintf("< grep -E '^. %s ' build/benchmark/results.md", pattern)

set output "docs/speed.svg"
set xlabel "size"
set ylabel "peer's time over ours"
set key noenhanced
plot rows("e01aef . [0-9]+ . LAPACK") using 3:7 title "e01aef, LAPACK", \
     for [name in "e02akf e02ahf e02ajf chebport_eval_many"] rows(name) using 3:7 title name.", GSL", \
     rows("e02aff . [0-9]+ . FFTW . [0-9.]+") using 3:7 title "e02aff, FFTW", \
     rows("e02aff . [0-9]+ . FFTW with") using 3:7 title "e02aff, FFTW's kept plan", \
     1 with lines linecolor "black" dashtype 2 notitle

set output "docs/accuracy.svg"
set xlabel "conditions n"
set ylabel "coefficient error in units"
set format y "10^{%L}"
set yrange [0.1:1e18]
spacings = "Chebyshev equispaced"
plot for [dash = 1:2] for [who = 1:3] rows(word(spacings, dash)) using 3:(column(who + 3)) \
     linecolor who pointtype who dashtype dash \
     title word("chebport LAPACK GSL", who).", ".word(spacings, dash)
