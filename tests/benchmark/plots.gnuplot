# Draws the pictures of docs/benchmark.md. tests/benchmark/run --plots calls it, and sets `backends`.
load "examples/style.gnuplot"
set datafile separator "|"
set logscale xy
set key outside right top Left reverse
set style data linespoints
set offsets graph 0.02, graph 0.02, graph 0.03, graph 0.03
rows(pattern) = sprintf("< grep -E '^. %s ' build/benchmark/tables.md", pattern)

set output "docs/accuracy.svg"
set title "Error of interpolation from values and slopes: lower is better"
set xlabel "number of values and slopes"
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

# One line for each row of the table of ratios, and one mark for each size and back end.
reset
load "examples/style.gnuplot"
set datafile separator "|"
ratios = "build/benchmark/speed.dat"
stats ratios using 1 nooutput
set terminal svg size 900, 130 + 19 * STATS_max font "sans,12" background "white" noenhanced
set output "docs/speed.svg"
set logscale x
set xrange [0.1:200]
set yrange [STATS_max + 0.7:-0.7]
set xtics (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100)
set xlabel "the peer's time over chebport's: in the shaded part chebport is slower"
set key above right horizontal
set object rectangle from graph 0, graph 0 to first 1, graph 1 behind fillcolor rgb "#fbe3d6" fillstyle solid noborder
plot for [b = 1:words(backends)] ratios using (column(b + 2)):($1 + 0.2 * (b - (words(backends) + 1) / 2.0)) with points \
     linetype b pointtype 3 + 2 * b pointsize 0.55 title word(backends, b), \
     ratios using (NaN):1:ytic(2) notitle
