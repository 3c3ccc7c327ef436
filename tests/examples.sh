#!/bin/sh
# Usage: examples.sh FOLDER [LAUNCHER [SUFFIX]]
# Runs the example programs in the folder against published and exact figures.
set -eu
folder=$1 launcher=${2:-} suffix=${3:-}
data=$(cd "$(dirname "$0")/../examples/data" && pwd)
name=chebport
[ -e "$folder/$name-fit$suffix" ] || name=chebport64
fit=$name-fit interpolate=$name-interpolate
out=$(mktemp)
trap 'rm -f "$out"' EXIT

# expect STATUS PATTERN PROGRAM [ARGUMENT...], with the program's input on standard input.
expect() {
    want=$1 pattern=$2 program=$3 status=0
    shift 3
    $launcher "$folder/$program$suffix" "$@" >"$out" 2>&1 || status=$?
    if [ "$status" != "$want" ] || ! tr -d '\r' <"$out" | tr -s ' \n' ' ' | grep -Eq -e "$pattern"; then
        echo "$program $*: wanted status $want and /$pattern/, got status $status and:"
        cat "$out"
        exit 1
    fi
}

exact='0 9.125 1 -4.578125 2 0.4609375 3 2.8515625 4 -2.8125 5 2.2265625 6 -0.7109375'
table='-0.5000 0.3679 0.2453 0.1637 0.5000 0.7165 0.4777 0.3185 1.5000 1.3956 0.9304 0.6203'
table="$table 2.5000 2.7183 1.8119 1.2056"

expect 0 "$exact .* value is 2 and the derivative is -1" e01aef "$data/e01aef.d"
printf 't\n1 0 1\n0\n0.5\n3\n2 0 2\n0\n0\n0 2\n1\n5\n' | expect 0 '0 6 .*set 2.* 0 6 1 2 ' e01aef
printf 't\n2 0 2\n0 0\n0 1 2\n1 5\n' | expect 1 'line 4: expected 2 numbers for x' e01aef
printf 't\n2 0 2\n0 0\n0 1\n' | expect 1 'for y, but found 0' e01aef
printf 't\n2 0 2\n0 0.5\n0 1\n1 5\n' | expect 1 'line 3: ip = 0.5' e01aef
printf 't\n2 0 2\n0 0\n1 1\n1 5\n' | expect 1 'must be distinct.*line 2: .*ifail = 3' e01aef
expect 1 'cannot open' e01aef "$data/absent"
expect 0 "$table" e02ahf
expect 1 'whole number' e02ahf --grid 1

printf '2 1\n4 2 -1\n5 1\n6 2 4 -2\n' | expect 0 "$exact" $interpolate
printf '2;8;12\n0;0;0\n' | expect 0 ' 0 0 0 0 1 1 3 6 2 8 12 12' $interpolate --grid 3
expect 0 '0 1.1875 ' $interpolate "$data/hermite.csv"
printf '1 2\n3 4\n1 5\n' | expect 1 'line 3: x = 1 is already on line 1' $interpolate

cubes='3 27\n0 0\n4 64\n1 1\n2 8\n'
printf "$cubes" | expect 0 ' 0 0 0 [-0-9.e]+ 2 8 12 12 4 64 48 24 ' $interpolate --method spline --grid 3
printf '0 1\n3 1\n1 1\n2 1\n' | expect 0 'there 0 1 0 1 0 1 0 1 3 3 3 3 $' $interpolate --method spline
printf '2 1\n0 0\n1 1\n' | expect 0 " 0 0 1.5 1 1 0 2 1 0 $" $interpolate --method monotone
printf '2 8 12\n0 0 0\n' | expect 0 'as slopes.* 1 1 3 2 8 12 $' $interpolate --method monotone --grid 3
expect 1 'line 3: a spline cannot use derivatives' $interpolate --method spline "$data/hermite.csv"
expect 1 'line 5: .* cannot use second' $interpolate --method monotone "$data/hermite.csv"
printf '0 0\n1 1 3\n' | expect 1 'line 2 has a slope but line 1 has none' $interpolate --method monotone
printf '0 0\n1 1\n' | expect 1 'at least four rows' $interpolate --method spline
printf '0 0\n1e-300 1e300\n' | expect 1 'overflow' $interpolate --method monotone
expect 1 'one of polynomial' $interpolate --method cubic
for method in spline monotone; do
    awk 'BEGIN { for (i = 30000; i >= 0; i--) print i, 2 * i }' |
        expect 0 ' 15000 30000 (2|2.0000000000|1.9999999999)' $interpolate --method $method --grid 3
done

# exp(x) at so many points: equispaced if the second argument is 1, and otherwise Chebyshev.
exp_table() {
    awk -v m="$1" -v even="$2" 'BEGIN { for (i = 0; i < m; i++) {
        x = even ? i / (m - 1) : (1 - cos(3.141592653589793 * i / (m - 1))) / 2
        printf "%.17g %.17g\n", x, exp(x) } }'
}
as_data_set() {
    awk '{ ip = ip " 0"; x = x " " $1; y = y " " $2 } END { print "t\n" NR " 0 1\n" ip "\n" x "\n" y }'
}
exp_table 80 1 | expect 1 'ill-conditioned.*six digits.*--method spline or --method monotone' $interpolate
exp_table 80 1 | expect 0 ' 0.005 1.0050125' $interpolate --method spline --grid 201
printf '0 1\n0.3 2\n0.30000000000000004 2\n1 3\n2 1\n' |
    expect 1 'ill-conditioned.* spline by .*nearly repeated' $interpolate --method spline
exp_table 80 1 | as_data_set | expect 1 'ill-conditioned.*e01baf' e01aef
exp_table 100 0 | expect 0 'grow by a factor of [1-4]' $interpolate
printf '0 0 1\n1 1e-17 -1\n' | expect 0 'grow by a factor of' $interpolate

awk 'BEGIN { for (i = 0; i < 30; i++) print i, sin(i / 4); print 9999, 0 }' |
    expect 1 'swings.* 9999 (0|-?[0-9.]+e-[0-9]+|-?0\.[0-9]+) ' $fit --grid 2
expect 0 'column 3 as weights.* 3 6.823e-02 # chosen.* 0 24.1429.* 3 3.058[89]' $fit --degree 3 "$data/measurements.csv"
printf '3 9\n0 0\n1 1\n4 16\n2 4\n5 25\n6 36\n' |
    expect 0 '2 [^ ]+ # chosen.* 6 36 12 72' $fit --grid 2
printf '1 2 1\n2 3\n' | expect 1 'line 2: found 2 numbers' $fit

# Tables as they come.
printf ',energy,mu\n0,1.5,10\n1,2.5,30\n' | expect 0 'counts the rows.*column 2 is taken as x, column 3 as y .* 2 20 20 0 ' $interpolate --grid 3
printf 'Iron, annealed\n1,2,1\n2,4,1\n' | expect 0 'column 1 is taken as x' $fit
wide='name,mu,T,energy\nFe,10,n/a,1.5\n"Cu, pure",30,,2.5\n'
for columns in 4,2 energy,mu; do
    printf "$wide" | expect 0 'column 4 is taken as x, column 2 as y .* 2 20 20 0 ' $interpolate --columns $columns --grid 3
    printf "$wide" | expect 0 ' 2.5 30 20 20 $' $fit --columns $columns
done
printf '"a" "b" "c"\n"r" 3 9 1\n"s" 5 9 2\n' | expect 0 'column 4 is taken as x, column 2 as y' $fit --columns c,a
printf "$wide" | expect 1 '"Fe" is not a finite number; --columns|alone; --columns' $fit
printf "$wide" | expect 1 '"rho" is not the heading' $fit --columns energy,rho
for method in spline monotone; do
    printf '1 2 3 4\n' | expect 1 'has 4 numbers; .*--columns' $interpolate --method $method
done
printf '1 2 3 4\n' | expect 1 'has 4 numbers; .*--columns' $fit
printf '1499170001.5 1\n1499170001.5 2\n' | expect 1 'x = 1499170001.5 is already' $interpolate
printf '1600000000000001 1\n1600000000000003 3\n' | expect 0 ' 1600000000000002 2 ' $interpolate --grid 3

# The best line for x^2 on [0, 2] is 2x - 1/2.
printf '0 0\n0.5 0.25\n1 1\n2 4\n' | expect 0 ' 1 5.000e-01 # chosen.*t = .x - 1./1 .* 0 1.5 1 2 .* 0 -0.5 2 0 2 3.5 2 3 $' $fit --method minimax --degree 1 --grid 2
printf '0 0\n1 1\n1 2\n' | expect 1 'x = 1 is already' $fit --method minimax
printf '0 0 1\n1 1 1\n' | expect 1 'only x and y.*--columns' $fit --method minimax
printf '0 0\n1 1\n' | expect 1 'degree 1 needs more' $fit --method minimax --degree 1

# Ordinates that alternate by 0.1 lie 1.6/6 from the cubic through their neighbours, and noise of 1
# would give sqrt(70)/6.
zigzag() { awk -v w="${1:-}" 'BEGIN { for (i = 0; i <= 200; i++) print i, i + (i % 2 ? 0.1 : -0.1), w }'; }
zigzag | expect 0 'estimated as 0.191 .* 8 knots.* 200 199.99[0-9]* [0-9.]+ 19999.9' $fit --method spline
zigzag | expect 0 'taken as 0.05 .* residual is (1|0.999) times' $fit --method spline --noise 0.05
zigzag 20 | expect 0 '1 over the weight.* residual is (1|0.999) times' $fit --method spline
printf "$cubes"'5 124\n5 126\n' | expect 0 'merged.* 5 125 75 156.25 $' $fit --method spline --noise 0 --grid 2
expect 1 '--noise goes with' $fit --noise 1 </dev/null
expect 1 '--noise takes a number' $fit --method spline --noise -1 </dev/null

# One run of each feature that could depend on the platform. tools.sh has the rest.
printf 'day,y,sigma\n28/02/2024,0,1\n29/02/2024,NA,1\n01/03/2024,4,2\n' |
    expect 0 'dropped 1 row .* 2024-02-29T12:00:00,3,2,0 2024-02-28T00:00:00,0,2,0 ' \
        $interpolate --skip-missing --at 2024-02-29T12:00,2024-02-28 --format csv
printf '0 1 0.5\n1 3 0.5\n' | expect 0 'chi-squared is 8 with 1 degree' $fit --sigma --degree 0
printf '0 0\n2 1e-7\n' | expect 0 'data a.0:1. / & 0d0, 1d-0*7 /' $interpolate --method monotone --format fortran

if [ -e "$folder/e01aef_fortran$suffix" ]; then
    expect 0 '0 9.1250+E\+000 .* 6 -7.1093750+E-001' e01aef_fortran <"$data/e01aef.d"
    printf 't\n2 0 2\n0 0\n0,,1\n1 5\n' | expect 1 'data set 1: cannot read x' e01aef_fortran
    printf 't\n20001 0 1\n' | expect 1 'at most 20000' e01aef_fortran
    printf 't\n2 0 1\n20000 0\n' | expect 1 'at most 20000' e01aef_fortran
    printf 't\r1 0 1\r0\r0\r1\r' | expect 1 'carriage return' e01aef_fortran
    printf '\377\376t\0\n\0' | expect 1 'UTF-16' e01aef_fortran
    expect 0 '0 9.1250+E' e01aef_fortran "$data/e01aef.d" </dev/null
    expect 1 'cannot open' e01aef_fortran "$data/absent"
    exp_table 80 1 | as_data_set | expect 1 'ill-conditioned' e01aef_fortran
    exp_table 100 0 | as_data_set | expect 0 'grow by a factor of' e01aef_fortran
    expect 0 "$table" e02ahf_fortran
fi

for tool in e01aef e02ahf $fit $interpolate fit_table interpolate_table e01aef_fortran e02ahf_fortran; do
    [ -e "$folder/$tool$suffix" ] || [ "${tool%_fortran}" = "$tool" ] || continue
    expect 0 "^usage: $tool.*--version" $tool -h
    expect 0 "^usage: $tool.*input" $tool --help
    expect 0 "^$tool .chebport. [0-9.]+ $" $tool --version
done
