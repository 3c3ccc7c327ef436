# From the top folder, after a build: gnuplot examples/awkward.gnuplot
load "examples/style.gnuplot"
set output "docs/awkward.svg"
data = "examples/data/awkward.csv"
set multiplot layout 2,2 title "One table with a step, under each method"
set yrange [-2:7]
set ytics 2
unset key
do for [i = 1:4] {
    set title word("Polynomial Spline Monotone Fit", i) offset 0,-0.8
    tool = i < 4 ? "interpolate_table --method ".word("polynomial spline monotone", i) : "fit_table"
    plot sprintf("< build/examples/%s --grid 181 %s | grep -E '^ *\\S+( +[-0-9]\\S*){2,}$'", tool, data) \
             with lines linetype i, \
         "< tr , ' ' <".data skip 1 with points linetype 6 pointtype 7
}
unset multiplot
