# From the top folder, after a build: gnuplot examples/e02ahf.gnuplot
load "examples/style.gnuplot"
set output "docs/e02ahf.svg"
set title "The series of the e02ahf example and its first two derivatives"
set xlabel "x"
set key top left
table = "< build/examples/e02ahf --grid 61"
plot for [column = 2:4] table using 1:column with lines title word("p p' p''", column - 1)
