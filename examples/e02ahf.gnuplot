# From the top folder, after a build: gnuplot examples/e02ahf.gnuplot
set terminal svg size 640,400 font "sans,13" background "white"
set output "docs/e02ahf.svg"
set xlabel "x"
set key top left
set grid
table = "< build/examples/e02ahf --grid 61"
plot for [column = 2:4] table using 1:column with lines linewidth 2 dashtype column - 1 \
     title word("p p' p''", column - 1)
