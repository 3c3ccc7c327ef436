# The look of the pictures in docs/. The colours stay distinct under colour blindness.
set terminal svg size 820,440 font "sans,13" background "white" noenhanced
colours = "#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #000000 #56b4e9 #777777"
do for [i = 1:8] {
    set linetype i linecolor rgb word(colours, i) linewidth 2 pointtype 3 + 2 * i - 9 * (i > 5) pointsize 0.7
}
set grid linecolor rgb "#cccccc"
set autoscale fix
