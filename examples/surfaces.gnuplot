# From the top folder: gnuplot examples/surfaces.gnuplot
load "examples/style.gnuplot"
set terminal svg size 820,300 font "sans,13" background "white" noenhanced
set output "docs/surfaces.svg"
set multiplot layout 1,3
set xrange [-0.05:1.05]
set yrange [-0.05:1.05]
set xlabel "x" offset 0,0.8
set ylabel "y" offset 1.5,0
unset tics
unset key
unset grid
fraction(z) = z - floor(z)
set title "A full grid\ne01daf; e02dcf if noisy"
plot sample [i = 0:47:1] "+" using ((floor(i / 6) / 7.) ** 1.4):(int(i) % 6 / 5.) with points linetype 1 pointtype 7
set title "Any x along lines of y\ne02caf"
plot sample [i = 0:47:1] "+" using (fraction(0.618 * i)):(floor(i / 12) / 3.) with points linetype 2 pointtype 7
set title "Scattered\ne01saf or e01sgf; e02ddf if noisy"
plot sample [i = 0:47:1] "+" using (fraction(sin(i + 1) * 437.5)):(fraction(0.618 * i)) with points linetype 3 pointtype 7
unset multiplot
