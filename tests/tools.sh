#!/bin/sh
# Usage: tools.sh FIT INTERPOLATE C_COMPILER [GFORTRAN]
# Tests what the table tools warn of and what they write, for every method. It compiles the
# functions that they write, so it runs only where the build is native.
set -eu
fit=$1 interpolate=$2 cc=$3 fortran=${4:-}
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "$*"
    head -n 30 out err
    exit 1
}

# run STATUS TOOL [ARGUMENT...] leaves the two outputs of fit or interpolate in `out` and `err`.
run() {
    want=$1 tool=$2 status=0
    shift 2
    last="$tool $*"
    if [ "$tool" = fit ]; then tool=$fit; else tool=$interpolate; fi
    "$tool" "$@" >out 2>err || status=$?
    [ "$status" = "$want" ] || fail "$last: wanted status $want, got $status"
}

# has FILE PATTERN, where the lines of the file are joined by single blanks.
has() { tr -s ' \n' ' ' <"$1" | grep -Eq -e "$2" || fail "$last: $1 lacks /$2/"; }

# refuses PATTERN TOOL [ARGUMENT...]
refuses() {
    pattern=$1
    shift
    run 1 "$@"
    has err "$pattern"
}

# same FILE FILE: the same words, and the same numbers to 12 digits or to within 1e-12.
same() {
    for file in "$1" "$2"; do tr -s ', ' '\n\n' <"$file" | grep . >"$file.words"; done
    paste "$1.words" "$2.words" | awk '
        NF != 2 || ($1 "" != $2 "" && ($0 ~ /[^-+.0-9eE\t]/ || ($1 - $2) ^ 2 > 1e-24 * (1 + $1 ^ 2))) {
            print "differ:", $0; wrong = 1
        }
        END { exit wrong || NR == 0 }' || fail "$last: $1 and $2 differ"
}

# table ROWS X Y prints rows by formulas in i, which counts from 0, and in x.
table() { awk "BEGIN { for (i = 0; i < $1; i++) { x = $2; printf \"%.17g %.17g\\n\", x, $3 } }"; }

methods='interpolate:polynomial interpolate:spline interpolate:monotone
    fit:polynomial fit:spline fit:minimax'

# Every method reproduces a straight line, here y = 2x + 1 at uneven x.
table 8 'i * i' '2 * x + 1' >line
printf 'x\n49\n# a comment\n0.1\n\n7\n0.1\n' >places
printf '49 99 0.1 1.2 7 15 0.1 1.2\n' >values
awk 'BEGIN { print "=cmd|a,\"<b>&\"\"\265;@c\",err" } { print $1 "," $2 ",0.5" } END { print "50,NA,1" }' line >headed
table 8 'i + 25' '2 * i' | awk '{ printf "%02d/%d/2024,%d\n", ($1 - 1) % 29 + 1, 2 + ($1 > 29), $2 }' >dated
for method in $methods; do
    set -- "${method%:*}" --method "${method#*:}"
    for at in '--at 49,0.1,7,0.1' '--at-file places'; do
        run 0 "$@" $at line
        tail -n 4 out | awk '{ print $1, $2 }' >got
        same values got
    done
    refuses 'x = 49.5 is outside the data, which run from 0 to 49' "$@" --at 1,49.5 line

    run 0 "$@" --skip-missing --format csv --at 0.30000000000000004 --plot plot.svg headed
    has out "^'=cmd.a,\"<b>&\"\"µ;'@c\",derivative[a-z, ]* 0.30000000000000004,1.[56][-+.,0-9e]* $"
    has err 'dropped 1 row .*column 3 .*standard deviations'
    [ "$1" = interpolate ] || has err 'chi-squared is [-.0-9e]+ with [46] degrees of freedom'
    has plot.svg '>&lt;b&gt;&amp;"µ;@c</text>.*<polyline.*>=cmd.a</text> </svg> $'
    [ "$(grep -c '<circle' plot.svg)" = "$([ "$1" = fit ] && echo 16 || echo 8)" ] || fail "$last: points"
    refuses 'line 10: "NA" .* column 2; --skip-missing' "$@" headed

    run 0 "$@" --at 2024-03-01T12:00 --format csv dated
    has err 'day-first; its unit is the day'
    tail -n 1 out | cut -d , -f 1-3 >got
    echo 2024-03-01T12:00:00 11 2 >wanted
    same wanted got
    refuses 'x = 2024-03-04 is outside .* 2024-02-25 to 2024-03-03' "$@" --at 2024-03-04 dated
done

# The mean of 0 +- 1 and 10 +- 2 is 2, and its chi-squared is 2^2 + 4^2. As weights they give 8.
printf '0 0 1\n1 10 2\n' >pair
run 0 fit --degree 0 --sigma --at 0 pair
has out 'as standard deviations.*chi-squared is 20 with 1 degree of freedom.* 0 (2|1.9999+[0-9]) 0 0 $'
! grep -q chance out || fail "$last: 20 is below the bound of 1 + 2 sqrt(7) + 14"
printf '0 0 1\n1 11 2\n' | run 0 fit --degree 0 --sigma
has out 'chi-squared is 24.2 .* too large for chance'
run 0 fit --degree 0 --at 0 pair
has out 'as weights.* 0 (8|7.9999+[0-9]) 0 0 $'
run 0 interpolate --sigma --at 0.5 pair
has out 'column 3 is left out.* 0.5 5 10 0 $'
printf 'x y sigma dy\n0 0 ? 0\n2 8 ? 12\n' | run 0 interpolate --at 1
has out 'column 4 as derivatives.*column 3 is left out.* 1 1 3 6 $'
printf 'x,y,sigma\n0,0,1\n1,1,\n2,2,1\n' >short
refuses 'line 3: .* column 3; --skip-missing' fit short
run 0 fit --skip-missing short
has err 'dropped 1 row .* kept 2'
printf 'x,y,variance\n0,0,1\n1,1,1\n' | refuses 'headed like a variance' fit
printf 'x,y,sigma\n0,0,1\n1,1,0\n' | refuses 'line 3: the standard deviation is 0' fit
refuses '--sigma needs a third column' fit --sigma line

# A trend rounded to two decimals, a step between close rows, and a gap after noisy rows.
table 30 '1990 + i' 'int(100 * (354 + 1.5 * i + 0.013 * i * i + 0.3 * sin(i * i))) / 100' >yearly
printf '0 0\n1 0\n2 0\n2.01 1\n3 1\n4 1\n' >step
table 21 'i < 20 ? i : 90' 'sin(i * i)' >gap
refuses 'swings.*--method monotone' interpolate yearly
refuses 'swings.*--method monotone' interpolate --method spline step
refuses 'swings.*--method monotone' fit --method spline --noise 0 step
refuses 'swings.*--method spline' fit --degree 8 gap
refuses 'swings.*--method spline' fit --method minimax --degree 8 gap
run 1 interpolate --format c yearly
has out WARNING
run 0 interpolate --method spline yearly
run 0 interpolate --method monotone step

# Through (0, 0), (h, 1) and (1, 0) the parabola peaks at 1/(4h(1 - h)), which is 2 at h = 0.14645.
printf '0 0\n0.146 1\n1 0\n' | refuses 'reaches 2.005' interpolate
printf '0 1e9\n0.146 1000000001\n1 1e9\n' | refuses 'reaches 1000000002.005' interpolate
table 2000 i 'sin(i * i)' | refuses 'reaches an overflow' interpolate
printf '0 0\n0.147 1\n1 0\n' | run 0 interpolate

# Exact data get no warning, even where they are constant or have a true peak in a gap.
table 12 'i' '0.1' >constant
table 12 'i / 2' 'sin(x)' >sine
table 8 'i < 4 ? i : i + 20' 'x * (27 - x)' >arch
for method in $methods; do
    for file in constant sine arch; do run 0 "${method%:*}" --method "${method#*:}" $file; done
done

printf '=1+1,@SUM(A1)\n0,0\n1,1\n' | run 0 interpolate --format csv
has out "^'=1.1,'@SUM.A1.,"
printf 'TRUE,50%%\n0,0\n1,1\n' | run 0 interpolate --format csv
has out "^'TRUE,'50%,"

printf 'about 1\n2\n' | run 0 fit --at-file - line
has err 'line 1: "about 1" is taken as a heading'
refuses 'only one of' fit --at 1 --grid 3 line
refuses '--at only once' fit --at 1 --at 2 line
refuses '"one" is not a finite number' fit --at one line
refuses '"7" is not a date' fit --at 7 dated
refuses 'ends in .svg' fit --plot line line
refuses 'cannot write' fit --plot absent/plot.svg line
refuses 'from 0 to 500' fit --degree 501 line
refuses 'from 2 to 1000000' interpolate --grid 1000001 line
for name in '' 2f 'f(x)' 'a b' sin; do
    refuses 'must be an identifier' fit --format c --name "$name" line
    refuses 'must be an identifier' fit --format fortran --name "$name" line
done
refuses 'must be an identifier' fit --format c --name double line
refuses 'must be an identifier' fit --format c --name FP_NAN line
refuses 'must be an identifier' fit --format fortran --name dexp line

# Each function is compiled with strict warnings, and must agree with the tool's own table and give
# NaN outside it. Their names are among those of their own variables. The zeros of the long table
# make a spline's coefficients decay until they are subnormal.
table 5000 '-cos(i * 3.141592653589793 / 4999)' 'exp(x) * sin(9 * x)' >smooth
table 5000 'i / 2499.5 - 1' 'i < 4000 ? sin(i / 40) + sin(i * i) / 10 : 0' >rough
echo '-1 -0.99999 -0.7 -0.0001 0.3 0.6001 0.9 1' | tr ' ' '\n' >places
: >wanted
set -- a b i k x y
for method in $methods; do
    case $method in *polynomial | *minimax) file=smooth ;; *) file=rough ;; esac
    [ "$method" = fit:spline ] && more='--noise 0.001' || more=
    options="${method%:*} --method ${method#*:} $more $file"
    run 0 $options --at-file places --format csv
    { sed 1d out | cut -d , -f 2 && echo NaN NaN; } >>wanted
    run 0 $options --format c --name "$1"
    has out 'Method: [a-z].*Range: -1 <= x <= 1'
    cat out >>functions.c
    run 0 $options --format fortran --name "$1"
    cat out >>functions.f90
    shift
done
cat >main.c <<'END'
#include <stdio.h>
double a(double), b(double), i(double), k(double), x(double), y(double);
int main(void) {
    double (*const f[])(double) = {a, b, i, k, x, y};
    const double at[] = {-1, -0.99999, -0.7, -0.0001, 0.3, 0.6001, 0.9, 1, -1.000001, 1.000001};
    for (int n = 0; n < 60; n++) {
        const double value = f[n / 10](at[n % 10]);
        printf(value == value ? "%.17g\n" : "NaN\n", value);
    }
    return 0;
}
END
last='the C functions'
"$cc" -std=c99 -pedantic -Wall -Wextra -Wconversion -Wshadow -Wmissing-prototypes -Wdouble-promotion \
    -Werror -c functions.c
"$cc" main.c functions.o -o main
./main >got
same wanted got
if [ -n "$fortran" ]; then
    cat >main.f90 <<'END'
double precision, external :: a, b, i, k, x, y
double precision :: at(10) = [-1d0, -0.99999d0, -0.7d0, -1d-4, 0.3d0, 0.6001d0, 0.9d0, 1d0, -1.000001d0, 1.000001d0]
print '(es26.17e3)', [(a(at(n)), n = 1, 10), (b(at(n)), n = 1, 10), (i(at(n)), n = 1, 10), &
                      (k(at(n)), n = 1, 10), (x(at(n)), n = 1, 10), (y(at(n)), n = 1, 10)]
end
END
    last='the Fortran functions'
    "$fortran" -std=f2003 -pedantic -Wall -Wextra -Werror -c functions.f90
    "$fortran" main.f90 functions.o -o main
    ./main >got
    same wanted got
fi

# Noise that fills both panels is the worst case for the size of a picture.
table 100000 i '(i * i * 0.6180339887) % 1' >long
run 0 fit --degree 1 --max-degree 1 --plot plot.svg long
[ "$(wc -c <plot.svg)" -lt 1000000 ] || fail "$last: the picture is too large"
has plot.svg '>y</text>.*>residual</text>.*>x</text>'

# On logarithmic axes, y = 1/x at x = 1, 10, ..., 100000 lies on a line, at equal steps. A curve that
# falls below zero, as the straight fit does, needs a linear y axis.
table 6 '10 ^ i' '1 / x' >powers
run 0 interpolate --method monotone --plot plot.svg powers
has plot.svg '>0.001</text>.*>y, log scale</text>.*>1000</text>.*>x, log scale</text>'
awk -F '"' '/^<circle/ { n++; x[n] = $2; y[n] = $4 }
    END { for (i = 3; i <= n; i++) bend += (x[i] - 2 * x[i - 1] + x[i - 2]) ^ 2 + (y[i] - 2 * y[i - 1] + y[i - 2]) ^ 2
          exit n != 6 || bend > 0.32 }' plot.svg || fail "$last: the steps are uneven"
run 0 fit --degree 1 --plot plot.svg powers
has plot.svg '>y</text>.*>x, log scale</text>'

# A page's first ```sh block that runs a table tool must print the ```text block after it, and any
# picture that it draws must be the one in docs/.
check_page() {
    mkdir page && cd page && ln -s "$root/examples" .
    awk '/^```/ { kind = $0; ended += (found && $0 == "```"); next }
         kind == "```sh" && !found && /^chebport-(fit|interpolate) / { found = 1; print substr($0, 10) >"command" }
         kind == "```text" && found && ended == 1 { print >"wanted" }' "$root/$1"
    [ -s command ] || fail "$1 has no run of a table tool"
    run 0 $(cat command)
    same wanted out
    for picture in *.svg; do
        [ ! -e "$picture" ] || cmp "$picture" "$root/docs/$picture" || fail "$1: draw docs/$picture again"
    done
    cd .. && rm -r page
}
check_page docs/tools.md
check_page README.md
