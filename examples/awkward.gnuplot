# From the top folder, after a build: gnuplot examples/awkward.gnuplot
load "examples/style.gnuplot"
set output "docs/awkward.svg"
data = "examples/data/awkward.csv"
set multiplot layout 2,3 title "One table with a step, under each method"
set yrange [-2:7]
set xtics 3
set ytics 2
unset key
array titles = ["Polynomial", "Spline", "Monotone cubic", "Least squares", "Smoothing spline", "Minimax"]
methods = "polynomial spline monotone polynomial spline minimax"
do for [i = 1:6] {
    set title titles[i] offset 0,-0.8
    tool = "chebport-".(i < 4 ? "interpolate" : "fit")." --method ".word(methods, i).(i == 5 ? " --noise 0.2" : "")
    plot sprintf("< build/examples/%s --grid 181 %s | grep -E '^ *\\S+( +[-0-9]\\S*){2,}$'", tool, data) \
             with lines linetype (i < 6 ? i : 7), \
         "< tr , ' ' <".data skip 1 with points linetype 6 pointtype 7
}
unset multiplot
