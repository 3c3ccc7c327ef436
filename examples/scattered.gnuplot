# From the top folder, after a build: gnuplot examples/scattered.gnuplot
load "examples/style.gnuplot"
system "cc -Iinclude examples/pictures/scattered.c build/libchebport.a -lm -o build/scattered"
data = "< build/scattered"
set contour
unset surface
set cntrparam levels incremental -0.8, 0.2, 1.2
set terminal svg size 820,320 font "sans,13" background "white" noenhanced
set output "docs/scattered.svg"
set multiplot layout 1,3
set xrange [-0.03:1.03]
set yrange [-0.03:1.03]
set size ratio 1
unset tics
unset key
unset grid
array titles = ["Exact values, interpolated\ne01saf", "Noisy values, interpolated\ne01saf follows the noise", \
                "Noisy values, smoothed\ne02ddf"]
do for [i = 1:3] {
    set table $contours
    splot data index i + 1 with lines
    unset table
    set title titles[i]
    plot data index 1 using 1:(i < 3 ? $2 : NaN) with lines linecolor rgb "#dddddd" linewidth 1, \
         $contours with lines linetype i, data index 0 with points linetype 6 pointtype 7 pointsize 0.3
}
unset multiplot
