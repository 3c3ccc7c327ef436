load "examples/style.gnuplot"
set datafile separator "|"
set logscale xy
set key outside right top Left reverse
set style data linespoints
results = "build/benchmark/results.md"
rows(pattern) = sprintf("< grep -E '^. %s ' %s", pattern, results)
backend = system("awk 'NR == 1 { print $3 }' ".results)

set output "docs/speed.svg"
set title "Speed beside a peer, ".backend." back end: above the dashed line chebport is faster"
set xlabel "size"
set ylabel "peer's time over ours"
set ytics (0.5, 1, 2, 5, 10, 20, 50)
set offsets graph 0.02, graph 0.02, graph 0.03, graph 0.03
plot rows("e01aef . [0-9]+ . dgesv") using 3:7 title "e01aef, dgesv", \
     for [name in "e02akf chebport_eval_many e01baf e02bbf e01bff"] rows(name." . [0-9]+ . GSL") \
         using 3:7 title name.", GSL", \
     rows("e02aff . [0-9]+ . FFTW . [0-9.]+") using 3:7 title "e02aff, FFTW", \
     rows("e02aff . [0-9]+ . FFTW with") using 3:7 title "e02aff, FFTW's kept plan", \
     1 with lines linecolor "black" linewidth 1 dashtype 2 notitle

set output "docs/accuracy.svg"
set title "Error of interpolation from values and slopes: lower is better"
set xlabel "conditions n"
set ylabel "coefficient error in units"
set xtics (8, 16, 32, 64, 256, 1000)
set ytics autofreq 1000
set format y "1e%L"
unset mytics
spacings = "Chebyshev equispaced"
infinite = 1e20
plot for [dash = 1:2] for [who = 1:4] rows(word(spacings, dash)." . [0-9]+") \
         using 3:(strstrt(strcol(who + 3), "inf") ? NaN : column(who + 3)) linetype who dashtype dash \
         title word("chebport dgesv dgesvx GSL", who).", ".word(spacings, dash), \
     for [who = 2:4] rows("Chebyshev") using 3:(strstrt(strcol(who + 3), "inf") ? infinite : NaN) \
         with points linetype who pointtype 2 pointsize 1.5 notitle, \
     keyentry with points linecolor "black" linewidth 2 pointtype 2 pointsize 1.5 title "infinite error"
